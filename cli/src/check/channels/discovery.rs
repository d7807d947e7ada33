//! Finds the lines that have no name. It takes a channel only if it is certain.

use std::collections::BTreeSet;

use super::certainty::{Trial, frames_bytes, nearly_all};
use crate::check::capture::Result;
use crate::check::scan::summary::CaptureSummary;

/// The signals of LOAD, SDATA and SDCLK, as far as they are named.
pub type Named = [Option<usize>; 3];

/// The signals that each of the three lines can be.
fn candidates(summary: &CaptureSummary, named: Named) -> [Vec<usize>; 3] {
    let mut free = Vec::from_iter(summary.digital());
    free.retain(|&signal| summary.activity.index(signal).is_some());
    named.map(|name| name.map_or(free.clone(), |signal| vec![signal]))
}

/// Each choice of the three that is certain and agrees with the names, in the order of the file. Where the bytes
/// prove some, the others are another device.
pub fn certain(summary: &CaptureSummary, named: Named) -> Vec<[usize; 3]> {
    let [loads, datas, clks] = candidates(summary, named);
    let (mut proven, mut plain) = (Vec::new(), Vec::new());
    for &load in &loads {
        for &clk in &clks {
            for &data in datas.iter().filter(|data| ![load, clk].contains(data)) {
                let trial = Trial::new(&summary.activity, [load, data, clk]);
                if trial.is_proven() {
                    proven.push([load, data, clk]);
                } else if trial.is_plain(named[0].is_some(), named[1].is_some()) {
                    plain.push([load, data, clk]);
                }
            }
        }
    }
    if proven.is_empty() { plain } else { proven }
}

/// The first module's lines, or why they are not certain.
pub fn first_module(summary: &CaptureSummary, named: Named) -> Result<[usize; 3]> {
    let found = certain(summary, named);
    let all = |line: usize| found.iter().map(move |lines| lines[line]).collect();
    only_one(summary, "SDCLK", "--clk", all(2))?;
    only_one(summary, "SDATA", "--data", all(1))?;
    let [mut loads, _, clks] = candidates(summary, named);
    loads.retain(|&load| {
        clks.iter()
            .any(|&clk| frames_bytes(summary.activity.framing(load, clk)))
    });
    match (found.first(), summary.too_many_channels()) {
        (Some(&lines), _) => Ok(lines),
        (None, Some(limit)) => Err(limit),
        _ if loads.is_empty() => Err("no channel frames eight clocks of another, so a wire may be loose, or the sample rate is too low, or the sender has a fault".into()),
        _ => Err(format!("eight clocks are framed by {}, but no channel is sure to carry this part's commands there. SDATA or another wire may be loose, or the bytes or --model may be wrong", summary.names(loads))),
    }
}

/// Each further module that its bytes prove follows the `loads`. A second probe on a LOAD that `is_named` is left out.
pub fn add_modules(
    summary: &CaptureSummary,
    loads: &mut Vec<usize>,
    [data, clk]: [usize; 2],
    is_named: bool,
) -> Result<()> {
    // A channel that has hardly a byte of its own may be a second probe on the other's wire.
    let repeats = |load: usize, other: usize| {
        let trial = Trial::new(&summary.activity, [load, other, clk]);
        nearly_all(trial.data.zeros, trial.framing.bytes.max(1))
    };
    let flag = "--load, or for a cascade each in turn";
    let is_proven = |&load: &usize| Trial::new(&summary.activity, [load, data, clk]).is_proven();
    for other in summary.digital().filter(is_proven) {
        let is_twin =
            |&&load: &&usize| load == other || repeats(load, other) || repeats(other, load);
        match loads.iter().find(is_twin) {
            None => loads.push(other),
            Some(_) if is_named => {}
            Some(&twin) => only_one(summary, "LOAD", flag, [twin, other].into())?,
        }
    }
    Ok(())
}

fn only_one(
    summary: &CaptureSummary,
    line: &str,
    flag: &str,
    signals: BTreeSet<usize>,
) -> Result<()> {
    let (count, names) = (signals.len(), summary.names(signals));
    let problem = format!("{line} could be any of {names}; name it with {flag}");
    if count > 1 { Err(problem) } else { Ok(()) }
}
