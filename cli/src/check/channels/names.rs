//! The lines of a display, and the channels that have their names.

use crate::check::capture::{Channel, Result, quote};
use crate::check::scan::summary::{CaptureSummary, list};

/// The datasheet's name for each line, and then others that people give it.
const DATA_NAMES: [&str; 6] = ["SDATA", "DATA", "MOSI", "COPI", "SDI", "DIN"];
const CLOCK_NAMES: [&str; 3] = ["SDCLK", "SCLK", "SCK"];
pub const LOAD_WORDS: [&str; 1] = ["load"];
pub const RESET_WORDS: [&str; 2] = ["rst", "reset"];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Line {
    Data,
    Clk,
    Rst,
    Load(usize),
}

impl Line {
    pub fn name(self, modules: usize) -> String {
        match self {
            Self::Data => "SDATA".into(),
            Self::Clk => "SDCLK".into(),
            Self::Rst => "RST".into(),
            Self::Load(_) if modules == 1 => "LOAD".into(),
            Self::Load(module) => format!("LOAD{module}"),
        }
    }
}

/// The channels that the command line names.
#[derive(Default)]
pub struct Names {
    pub data: Option<String>,
    pub clk: Option<String>,
    pub rst: Option<String>,
    pub loads: Vec<String>,
}

/// The signals of the lines that have a name.
pub struct Lines {
    pub loads: Vec<usize>,
    /// The command line has given them, so no other channel is one.
    pub has_all_loads: bool,
    pub data: Option<usize>,
    pub clk: Option<usize>,
    pub rst: Option<usize>,
}

impl Names {
    /// The lines that the command line names, or else that have one of their usual names.
    pub fn find(&self, summary: &CaptureSummary, has_rst: bool) -> Result<Lines> {
        let all = || summary.channels.iter().map(|channel| channel.name.as_str());
        let find = |given: &Option<String>, usual: &[&str]| {
            let is_there = |usual: &&str| all().any(|name| name.eq_ignore_ascii_case(usual));
            let name = given.as_deref().or(usual.iter().copied().find(is_there));
            name.map(|name| signal(summary, name)).transpose()
        };
        // LOAD, LOAD2 and LOAD10, in that order.
        let called = |words: &[&str]| {
            let mut names =
                Vec::from_iter(all().filter(|name| other_words(name, words) == Some(0)));
            names.sort_by_key(|name| (name.len(), name.to_lowercase()));
            names.dedup_by_key(|name| name.to_lowercase());
            names
        };

        let loads = match &self.loads[..] {
            [] => Vec::from_iter(called(&LOAD_WORDS).iter().map(|name| name.to_uppercase())),
            given => given.into(),
        };
        if self.rst.is_some() && !has_rst {
            return Err("this part has no RST pin; leave --rst out, or give --model".into());
        }
        let loads = loads.iter().map(|name| signal(summary, name));
        Ok(Lines {
            loads: loads.collect::<Result<_>>()?,
            has_all_loads: !self.loads.is_empty(),
            data: find(&self.data, &DATA_NAMES)?,
            clk: find(&self.clk, &CLOCK_NAMES)?,
            rst: if has_rst {
                find(&self.rst, &called(&RESET_WORDS))?
            } else {
                None
            },
        })
    }
}

/// If `name` has one of `words`, how many other words it has. A number, a single letter and the `n` of an
/// active-low line do not count, so `nRESET` and `LOAD_B` have none.
pub fn other_words(name: &str, words: &[&str]) -> Option<usize> {
    let name = name.to_lowercase();
    let own = Vec::from_iter(
        name.split(|c: char| !c.is_alphabetic())
            .filter(|own| own.len() > 1),
    );
    let is_one = |own: &&str| {
        let forms = [Some(*own), own.strip_prefix('n'), own.strip_suffix('n')];
        words.iter().any(|&word| forms.contains(&Some(word)))
    };
    own.iter().any(is_one).then(|| own.len() - 1)
}

/// `name` may begin with scopes. A digital channel wins, then the exact spelling, and then the outermost
/// scope.
fn signal(summary: &CaptureSummary, name: &str) -> Result<usize> {
    let ending = format!(".{name}").to_lowercase();
    let is_named = |channel: &&Channel| {
        format!(".{}", channel.path())
            .to_lowercase()
            .ends_with(&ending)
    };
    let rank = |channel: &Channel| {
        let is_analog = summary.problems[channel.signal].is_some();
        (
            is_analog,
            !channel.path().ends_with(name),
            channel.scope.matches('.').count(),
        )
    };
    let mut found = Vec::from_iter(summary.channels.iter().filter(is_named));
    let best = found.iter().map(|channel| rank(channel)).min();
    found.retain(|channel| Some(rank(channel)) == best);

    let name = quote(name);
    match found[..] {
        [first, ..] if found.iter().all(|other| other.signal == first.signal) => {
            let problem = summary.problems[first.signal].clone();
            problem.map_or(Ok(first.signal), Err)
        }
        [] => Err(format!(
            "no channel is called {name}. The file has {}; name its lines with --load, --data, --clk and --rst",
            list(summary.channels.iter().map(|channel| quote(&channel.name)))
        )),
        _ => Err(format!(
            "several channels are called {name}: {}; give one of these to --load, --data, --clk or --rst",
            list(found.iter().map(|channel| quote(&channel.path())))
        )),
    }
}
