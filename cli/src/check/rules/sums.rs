//! Times in a row. Each may be short by no more than a sample's error, but so may their sum.

use scdq5544::sim::{Part, ViolationKind, ViolationKind::*};

use crate::check::channels::names::Line;
use crate::check::scan::sampling::{DRIFT, Sampling, Verdict};

/// Minimums that follow one another, from one edge to another.
#[derive(Clone, Copy)]
pub struct Run {
    pub start_ns: i64,
    pub measured_ns: u64,
    pub minimum_ns: u64,
    pub count: u64,
    /// `None` if the minimums are those of several rules.
    pub rule: Option<ViolationKind>,
    pub verdict: Verdict,
}

impl Run {
    fn start(start_ns: i64) -> Self {
        Self {
            start_ns,
            measured_ns: 0,
            minimum_ns: 0,
            count: 0,
            rule: None,
            verdict: Verdict::WithinSampling,
        }
    }

    /// What is missing, even with drift. Below zero, the run has time to spare.
    pub fn shortfall_ns(self) -> f64 {
        self.minimum_ns as f64 * DRIFT - self.measured_ns as f64
    }

    /// Goes on to an edge at `ns`. A run that is too short already goes on only under its own rule, so
    /// that no other takes the blame.
    fn extended(self, rule: ViolationKind, minimum_ns: u64, ns: i64) -> Self {
        let is_same = self.count == 0 || self.rule == Some(rule);
        if !is_same && self.verdict == Verdict::Broken {
            return Self::start(self.start_ns + self.measured_ns as i64)
                .extended(rule, minimum_ns, ns);
        }
        Self {
            measured_ns: ns.abs_diff(self.start_ns),
            minimum_ns: self.minimum_ns + minimum_ns,
            count: self.count + 1,
            rule: is_same.then_some(rule),
            ..self
        }
    }
}

/// For the last edge of each kind at one module, the run up to it that falls the furthest short.
#[derive(Clone, Default)]
pub struct Sums {
    load_fell: Option<Run>,
    load_rose: Option<Run>,
    data_changed: Option<Run>,
    clk_fell: Option<Run>,
    bit_taken: Option<Run>,
}

impl Sums {
    /// Takes an edge that the module sees, and gives the run up to it. A clock counts only under LOAD.
    pub fn edge(
        &mut self,
        part: Part,
        sampling: Sampling,
        ns: i64,
        line: Line,
        is_high: bool,
    ) -> Run {
        let before: &[(Option<Run>, ViolationKind)] = match (line, is_high) {
            (Line::Data, _) => &[(self.bit_taken, DataHold)],
            (Line::Clk, true) => &[
                (self.bit_taken, ClockPeriod),
                (self.load_fell, LoadSetup),
                (self.data_changed, DataSetup),
                (self.clk_fell, ClockLow),
            ],
            (Line::Clk, false) => &[(self.bit_taken, ClockHigh)],
            (Line::Load(_), false) => &[(self.load_fell, WriteCycle), (self.load_rose, ByteGap)],
            (Line::Load(_), true) => &[(self.clk_fell, LoadHold)],
            (Line::Rst, _) => &[],
        };
        let mut worst = Run::start(ns);
        for &(run, rule) in before {
            let run = run.map(|run| run.extended(rule, part.minimum_ns(rule).unwrap_or(0), ns));
            worst = run
                .filter(|run| run.shortfall_ns() > worst.shortfall_ns())
                .unwrap_or(worst);
        }
        if worst.count > 0 {
            worst.verdict = sampling.judge(worst.measured_ns, worst.minimum_ns);
        }
        match (line, is_high) {
            (Line::Data, _) => self.data_changed = Some(worst),
            (Line::Clk, true) => self.bit_taken = Some(worst),
            (Line::Clk, false) => self.clk_fell = Some(worst),
            (Line::Load(_), false) => self.load_fell = Some(worst),
            (Line::Load(_), true) => self.load_rose = Some(worst),
            (Line::Rst, _) => {}
        }
        worst
    }
}
