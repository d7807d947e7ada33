//! Which channel of a capture is which line of the display, and why the others are none.

use super::certainty::frames_bytes;
use super::discovery::{add_modules, first_module};
use super::faults::{self, Fault};
use super::names::{LOAD_WORDS, Line, Lines, RESET_WORDS, other_words};
use crate::check::capture::Result;
use crate::check::scan::summary::CaptureSummary;

const MAX_MODULES: usize = 16;

const COMPARE: &str = "compare that with the display's pins: without names, a swap cannot be seen";
const NAME_RST: &str = "if one of the other channels is RST, name it with --rst";
const OTHER_LOAD: &str = "It could be another LOAD, but --load does not name it, or its bytes do not prove that it is a display. To use it, give --load once for each module";
const OTHER_RESET: &str = "It could be a reset, but nothing shows that it is connected to the display. To use it, give --rst";
const NO_RESET: &str = "It could be a reset, but an SCDQ has no RST pin. If yours is another part, name that with --model";

pub struct Wiring {
    /// Each with its signal.
    pub lines: Vec<(Line, usize)>,
    pub modules: usize,
    pub fault: Option<Fault>,
    /// The part has an RST pin, no channel has that name, and a spare one changes.
    pub may_have_rst: bool,
    /// Which channel was taken for which line, unless their names say so, and which were left out.
    pub remarks: Vec<String>,
}

impl Wiring {
    /// Completes the `named` lines, or says why the others are not certain.
    pub fn find(summary: &CaptureSummary, named: &Lines, has_rst: bool) -> Result<Self> {
        let first = [named.loads.first().copied(), named.data, named.clk];
        let found = match first {
            [Some(load), Some(data), Some(clk)] => [load, data, clk],
            // Two named wires may be swapped, and the third has to be found for that to be reported.
            _ => first_module(summary, first).or_else(|missing| {
                faults::swap(summary, first)
                    .map(|(_, found)| found)
                    .ok_or(missing)
            })?,
        };
        let [load, data, clk] = [0, 1, 2].map(|line| first[line].unwrap_or(found[line]));
        let mut loads = named.loads.clone();
        loads.extend(loads.is_empty().then_some(load));
        if !named.has_all_loads {
            add_modules(summary, &mut loads, [data, clk], first[0].is_some())?;
        }
        let modules = loads.len();
        if modules > MAX_MODULES {
            return Err(format!("a cascade has at most {MAX_MODULES} modules"));
        }

        let mut lines = Vec::from_iter((0..).map(Line::Load).zip(loads.clone()));
        lines.extend([(Line::Data, data), (Line::Clk, clk)]);
        lines.extend(named.rst.map(|rst| (Line::Rst, rst)));
        let (mut taken, mut remarks) = (Vec::new(), Vec::new());
        for (index, &(line, signal)) in lines.iter().enumerate() {
            let (channel, name) = (summary.names([signal]), line.name(modules));
            if lines[..index].iter().any(|&(_, other)| other == signal) {
                return Err(format!("the channel {channel} cannot be two lines"));
            } else if !channel.trim_matches('`').eq_ignore_ascii_case(&name) {
                taken.push(format!("{channel} for {name}"));
            }
            if modules > 1 && index < modules && summary.edges[signal] == 0 {
                remarks.push(format!("warning: {name} never changes"));
            }
        }
        remarks.extend((!taken.is_empty()).then(|| format!("took {}", taken.join(", "))));
        remarks
            .extend((modules > named.loads.len() || first.contains(&None)).then(|| COMPARE.into()));

        let mut spare = Vec::from_iter(summary.digital());
        spare.retain(|&signal| lines.iter().all(|line| line.1 != signal));
        remarks.extend(left_out(summary, &spare, clk, has_rst));
        spare.retain(|&signal| summary.edges[signal] > 0);
        let may_have_rst = has_rst && named.rst.is_none() && !spare.is_empty();
        remarks.extend(may_have_rst.then(|| NAME_RST.into()));
        Ok(Self {
            lines,
            modules,
            fault: faults::find(summary, &loads, [data, clk]),
            may_have_rst,
            remarks,
        })
    }
}

/// Says why each `spare` channel that looks like a LOAD, or is called a reset, is not used.
fn left_out(summary: &CaptureSummary, spare: &[usize], clk: usize, has_rst: bool) -> Vec<String> {
    let is_called =
        |signal: usize, words| other_words(&summary.channels[signal].name, words).is_some();
    let (loads, mut resets): (Vec<usize>, Vec<usize>) = spare.iter().partition(|&&signal| {
        is_called(signal, &LOAD_WORDS[..]) || frames_bytes(summary.activity.framing(signal, clk))
    });
    resets.retain(|&signal| is_called(signal, &RESET_WORDS));

    let about_resets = if has_rst { OTHER_RESET } else { NO_RESET };
    let mut remarks = Vec::new();
    for (signals, why) in [(loads, OTHER_LOAD), (resets, about_resets)] {
        if !signals.is_empty() {
            let names = summary.names(signals);
            remarks.push(format!("warning: not used: {names}. {why}"));
        }
    }
    remarks.extend(
        summary
            .too_many_channels()
            .map(|limit| format!("warning: {limit}")),
    );
    remarks
}
