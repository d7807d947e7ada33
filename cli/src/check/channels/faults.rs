//! What is wrong with named lines that fail the test of certainty.

use super::certainty::{Trial, frames_words, nearly_all};
use super::discovery::{Named, certain};
use super::names::Line;
use crate::check::scan::sampling::Verdict::{self, Broken, CannotJudge};
use crate::check::scan::summary::CaptureSummary;

#[derive(Clone, Copy, PartialEq)]
pub enum Fault {
    /// Of this LOAD, SDATA and SDCLK: the index of the line that carries the signal of each.
    Swapped(Line, [usize; 3]),
    InvertedLoad,
    /// The line takes no part in the traffic, and changes this many times in all.
    Idle(Line, u64, Verdict),
    /// The pulses of this LOAD have nothing to do with SDCLK.
    Unframed(Line),
    /// SDATA does not keep step with SDCLK.
    OutOfStep,
}

/// Another order of the `named` lines that is certain, with the signals in that order.
pub fn swap(summary: &CaptureSummary, named: Named) -> Option<([usize; 3], [usize; 3])> {
    let mut orders = [[1, 0, 2], [2, 1, 0], [0, 2, 1], [1, 2, 0], [2, 0, 1]].into_iter();
    orders.find_map(|order| {
        let moves_names = (0..3).all(|line| order[line] == line || named[line].is_some());
        let found = *certain(summary, order.map(|line| named[line])).first()?;
        let has_data = Trial::new(&summary.activity, found).has_data();
        (moves_names && has_data).then_some((order, found))
    })
}

/// The first fault of a display with these lines. An idle module is none if another has the bytes.
pub fn find(summary: &CaptureSummary, loads: &[usize], [data, clk]: [usize; 2]) -> Option<Fault> {
    let (activity, edges) = (&summary.activity, &summary.edges);
    let is_known = |&signal: &usize| edges[signal] == 0 || activity.index(signal).is_some();
    let pulses: u64 = loads.iter().map(|&load| edges[load].div_ceil(2)).sum();
    // The edges of one byte are too few to tell: power-down needs no change of SDATA.
    let idle = |line: Line, signal: usize, bytes: u64| match bytes {
        2.. => Some(Fault::Idle(line, edges[signal], Broken)),
        _ => (bytes == 1 && edges[signal] == 0).then_some(Fault::Idle(line, 0, CannotJudge)),
    };
    // A pin changes once or twice as it powers up.
    if !loads.iter().chain(&[data, clk]).all(is_known) {
        return None;
    } else if edges[clk] <= 2 {
        return idle(Line::Clk, clk, pulses);
    }

    let trial = |&load: &usize| Trial::new(activity, [load, data, clk]);
    let mut trials = Vec::from_iter(loads.iter().map(trial));
    let has_bytes = trials.iter().any(|trial| trial.framing.bytes > 0);
    for (module, (trial, &load)) in trials.iter().zip(loads).enumerate() {
        let (framing, line) = (trial.framing, Line::Load(module));
        if trial.is_proven() || trial.is_plain(true, false) {
            continue;
        } else if let Some((order, _)) = swap(summary, [load, data, clk].map(Some)) {
            return Some(Fault::Swapped(line, order));
        } else if 2 * framing.bytes > framing.pulses || has_bytes && edges[load] <= 1 {
            continue;
        } else if framing.gaps > 0 && nearly_all(framing.gaps_of_eight, framing.gaps) {
            return Some(Fault::InvertedLoad);
        } else if edges[load] <= 2 {
            return idle(line, load, edges[clk].div_ceil(32));
        } else if !trial.is_alone || !frames_words(framing) {
            // Whole words of another size would be the sender's doing.
            return Some(Fault::Unframed(line));
        }
    }
    trials.retain(|trial| 2 * trial.framing.bytes > trial.framing.pulses);
    if edges[data] > 0 && (trials.is_empty() || trials.iter().any(Trial::has_data)) {
        None
    } else if trials.iter().all(|trial| trial.data.moved == 0) {
        idle(Line::Data, data, pulses).or(has_bytes.then_some(Fault::OutOfStep))
    } else {
        Some(Fault::OutOfStep)
    }
}
