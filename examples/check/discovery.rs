//! Finds the lines that have no name from what the channels do: LOAD frames eight clocks, and SDATA
//! carries bytes on them.

use std::collections::BTreeMap;

use crate::capture::{Event, Result, Source};
use crate::commands::{PARTS, name};
use crate::survey::Survey;
use crate::wiring::{ask_for_names, list_signals};

/// Each is a bit of a word.
const MOST_CANDIDATES: usize = 64;

/// The signals of the lines that have a name.
pub struct Known {
    pub loads: Vec<usize>,
    pub data: Option<usize>,
    pub clk: Option<usize>,
}

/// How a channel frames another's rises, from the likeliest. The others are mistakes, to be reported.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Framing {
    Byte,
    Inverted,
    ManyBytes,
}

/// What one channel as LOAD and another as SDCLK make of the rest.
#[derive(Clone)]
struct Frames {
    count: u64,
    /// For each channel as SDATA: the bytes in which it changes, and those that no part defines.
    varied: Vec<u64>,
    undefined: Vec<u64>,
}

/// Channels are known here by their index among the candidates.
struct Activity {
    /// Before the present moment, and with it.
    levels: u64,
    next: u64,
    rises: Vec<u64>,
    /// The levels at each channel's last eight rises, the latest last.
    sampled: Vec<[u64; 8]>,
    /// For each channel, `rises` as they stood at its last edge.
    rises_at_edge: Vec<Vec<u64>>,
    /// By LOAD and SDCLK: the stretches of low and of high with any rise in them.
    stretches: Vec<Vec<[u64; 2]>>,
    frames: BTreeMap<(Framing, usize, usize), Frames>,
    is_defined: Vec<bool>,
}

/// The signals of each LOAD, of SDATA and of SDCLK.
pub fn complete(
    source: &mut Source,
    survey: &Survey,
    known: Known,
) -> Result<(Vec<usize>, usize, usize)> {
    if let (false, Some(data), Some(clk)) = (known.loads.is_empty(), known.data, known.clk) {
        return Ok((known.loads, data, clk));
    }
    let is_digital = |&signal: &usize| survey.problems[signal].is_none();
    let signals = Vec::from_iter(
        (0..survey.edges.len())
            .filter(is_digital)
            .filter(|&signal| survey.edges[signal] > 0),
    );
    let not_found = |why: &str| {
        format!(
            "not every line has a name, and {why}. {}",
            ask_for_names(survey)
        )
    };
    if signals.len() > MOST_CANDIDATES {
        return Err(not_found(&format!(
            "over {MOST_CANDIDATES} channels change"
        )));
    }
    let activity = Activity::read(source, &signals, survey.edges.len())?;

    let is_free = |signal: usize| {
        !known.loads.contains(&signal) && ![known.data, known.clk].contains(&Some(signal))
    };
    // Two named wires may be swapped, and LOAD has to be found for that to be reported.
    let clocks = Vec::from_iter(known.clk.into_iter().chain(known.clk.and(known.data)));
    let may_be = |named: &[usize], index: usize| {
        named.contains(&signals[index]) || named.is_empty() && is_free(signals[index])
    };
    let mut pairs = Vec::from_iter(
        activity
            .pairs()
            .filter(|&(_, load, clk, _)| may_be(&known.loads, load) && may_be(&clocks, clk)),
    );
    let framing = pairs
        .first()
        .ok_or_else(|| not_found("no channel frames eight clocks of another"))?
        .0;
    pairs.retain(|pair| pair.0 == framing);
    // A slow signal may span eight edges of a fast one by chance, but not for as many bytes.
    let most = pairs.iter().map(|pair| pair.3.count).max().unwrap_or(0);
    let busy_clocks = Vec::from_iter(
        pairs
            .iter()
            .filter(|pair| 2 * pair.3.count > most)
            .map(|pair| pair.2),
    );
    pairs.retain(|pair| busy_clocks.contains(&pair.2) && (pair.3.count > 1 || most < 4));

    let only = |line: &str, flag: &str, mut found: Vec<usize>| {
        found.sort_unstable();
        found.dedup();
        match found[..] {
            [signal] => Ok(signal),
            _ => Err(format!(
                "{line} could be any of {}; name it with {flag}",
                list_signals(survey, &found)
            )),
        }
    };
    let clk = match known.clk {
        Some(clk) => clk,
        None => only(
            "SDCLK",
            "--clk",
            pairs.iter().map(|pair| signals[pair.2]).collect(),
        )?,
    };
    let loads = match known.loads.is_empty() {
        true => {
            let flag = "--load, or for a cascade each in turn";
            vec![only(
                "LOAD",
                flag,
                pairs.iter().map(|pair| signals[pair.1]).collect(),
            )?]
        }
        false => known.loads.clone(),
    };
    if let Some(data) = known.data {
        return Ok((loads, data, clk));
    }

    // Each candidate with the bytes in which it changes, and whether all of its bytes are defined.
    let is_left = |signal: usize| signal != clk && !loads.contains(&signal);
    let score = |index: usize| {
        let varied: u64 = pairs.iter().map(|pair| pair.3.varied[index]).sum();
        (
            signals[index],
            varied,
            pairs.iter().all(|pair| pair.3.undefined[index] == 0),
        )
    };
    let mut scores = Vec::from_iter((0..signals.len()).map(score));
    scores.retain(|&(signal, ..)| is_left(signal) && survey.edges[signal] <= survey.edges[clk]);
    let most = scores.iter().map(|score| score.1).max().unwrap_or(0);
    scores.retain(|score| 2 * score.1 > most);
    if scores.iter().any(|score| score.2) {
        scores.retain(|score| score.2);
    }
    let mut found = Vec::from_iter(scores.iter().map(|score| score.0));
    if found.is_empty() {
        found.extend(
            survey
                .channels
                .iter()
                .map(|channel| channel.signal)
                .filter(is_digital)
                .filter(|&signal| is_left(signal)),
        );
    }
    match only("SDATA", "--data", found) {
        Err(_) if scores.is_empty() => Err(format!(
            "took {} for LOAD and {} for SDCLK, but SDATA never changes on any other channel. Look for a loose wire or probe",
            list_signals(survey, &loads),
            list_signals(survey, &[clk])
        )),
        data => Ok((loads, data?, clk)),
    }
}

impl Activity {
    /// `signals` are the candidates, among `count` in all.
    fn read(source: &mut Source, signals: &[usize], count: usize) -> Result<Self> {
        let len = signals.len();
        let mut activity = Self {
            levels: 0,
            next: 0,
            rises: vec![0; len],
            sampled: vec![[0; 8]; len],
            rises_at_edge: vec![vec![0; len]; len],
            stretches: vec![vec![[0; 2]; len]; len],
            frames: BTreeMap::new(),
            is_defined: (0..=u8::MAX)
                .map(|byte| PARTS.iter().any(|&part| name(part, byte).is_some()))
                .collect(),
        };
        let mut masks = vec![0_u64; count];
        (0..len).for_each(|index| masks[signals[index]] = 1 << index);

        let (mut capture, mut first_ns, mut now) = (source.read()?, None, i64::MIN);
        while let Some(event) = capture.events.next()? {
            let Event::Change {
                ns,
                signal,
                level: Some(is_high),
            } = event
            else {
                continue;
            };
            if ns > now {
                activity.end_moment();
                now = ns;
            }
            activity.next =
                activity.next & !masks[signal] | if is_high { masks[signal] } else { 0 };
            if *first_ns.get_or_insert(ns) == ns {
                activity.levels = activity.next;
            }
        }
        activity.end_moment();
        Ok(activity)
    }

    /// A rise in the sample of another channel's edge counts as coming after it.
    fn end_moment(&mut self) {
        let (before, after) = (self.levels, self.next);
        let changed = (0..self.rises.len()).filter(|index| (before ^ after) >> index & 1 == 1);
        for load in changed.clone() {
            self.end_stretch(load, before >> load & 1 == 1);
        }
        for clk in changed.filter(|index| after >> index & 1 == 1) {
            self.rises[clk] += 1;
            self.sampled[clk].rotate_left(1);
            self.sampled[clk][7] = before;
        }
        self.levels = after;
    }

    fn end_stretch(&mut self, load: usize, was_high: bool) {
        let len = self.rises.len();
        for clk in 0..len {
            let rises = self.rises[clk]
                - std::mem::replace(&mut self.rises_at_edge[load][clk], self.rises[clk]);
            self.stretches[load][clk][usize::from(was_high)] += u64::from(rises > 0);
            let framing = match (rises, was_high) {
                (8, false) => Framing::Byte,
                (8, true) => Framing::Inverted,
                (16.., false) if rises % 8 == 0 => Framing::ManyBytes,
                _ => continue,
            };
            let none = || Frames {
                count: 0,
                varied: vec![0; len],
                undefined: vec![0; len],
            };
            let frames = self.frames.entry((framing, load, clk)).or_insert_with(none);
            frames.count += 1;
            for data in 0..len {
                let byte = self.sampled[clk]
                    .iter()
                    .rev()
                    .fold(0, |byte, levels| byte * 2 + (levels >> data & 1) as usize);
                frames.varied[data] += u64::from(byte != 0 && byte != 0xFF);
                frames.undefined[data] += u64::from(!self.is_defined[byte]);
            }
        }
    }

    /// Each LOAD and SDCLK of which most stretches are frames, from the likeliest framing.
    fn pairs(&self) -> impl Iterator<Item = (Framing, usize, usize, &Frames)> {
        let pairs = self
            .frames
            .iter()
            .map(|(&(framing, load, clk), frames)| (framing, load, clk, frames));
        pairs.filter(|&(framing, load, clk, frames)| {
            2 * frames.count >= self.stretches[load][clk][usize::from(framing == Framing::Inverted)]
        })
    }
}
