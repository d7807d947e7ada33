//! What a capture has shown, in tallies that do not grow with its length.

use std::collections::BTreeMap;

use scdq5544::sim::{Part, ViolationKind};

use super::sums::Run;
use crate::check::channels::names::Line;
use crate::check::scan::sampling::Verdict;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rule {
    /// The line takes no part in the traffic. The value is its number of edges.
    Stuck(Line),
    /// SDATA does not keep step with SDCLK.
    OutOfStep,
    /// A byte came while RST was low.
    InReset,
    /// The simulator's words for it, and its minimum in ns.
    Time(String, u64),
    /// The times of several rules in a row.
    Sum,
    LoadHold,
    /// SDATA and SDCLK changed in one sample, in an order that nobody knows.
    DoubtfulBit,
    /// A LOAD pulse had no clock, fewer than eight, or more.
    NoClock,
    FewClocks,
    ManyClocks,
    Glitch(Line),
    UndefinedByte,
    UndefinedBit,
    /// The bytes are defined, but are Clear and 100% with their bits reversed or inverted.
    ReversedOrInvertedInit,
    /// Too many dots at 100%, and the limit.
    Heat(u32),
    /// What Clear has made up for, and whether that was only pulses without a clock.
    StartUp(bool),
}

impl Rule {
    pub fn time(part: Part, kind: ViolationKind) -> Self {
        Self::Time(kind.to_string(), part.minimum_ns(kind).unwrap_or(0))
    }
}

/// The time and the module.
pub type Location = (i64, usize);

/// The cases of a rule that have its worst verdict.
#[derive(Clone, Copy)]
pub struct Tally {
    pub verdict: Verdict,
    pub count: u64,
    pub first_at: Location,
    /// Nanoseconds, clocks, dots or a byte, as the rule has it.
    pub first: u64,
    pub least: u64,
    pub most: u64,
    /// The times in a row that fall the furthest short.
    pub run: Option<Run>,
}

impl Tally {
    pub fn one(verdict: Verdict, first_at: Location, value: u64) -> Self {
        Self {
            verdict,
            count: 1,
            first_at,
            first: value,
            least: value,
            most: value,
            run: None,
        }
    }

    /// A run adds no case. Its verdict counts once the capture has ended.
    pub fn of_run(run: Run, module: usize) -> Self {
        let none = Self::one(Verdict::WithinSampling, (run.start_ns, module), 0);
        Self {
            count: 0,
            least: u64::MAX,
            run: Some(run),
            ..none
        }
    }

    /// The verdict on its cases and its run together.
    pub fn worst(&self) -> Verdict {
        self.run
            .map_or(self.verdict, |run| run.verdict.max(self.verdict))
    }
}

#[derive(Clone, Default)]
pub struct Findings(pub BTreeMap<Rule, Tally>);

impl Findings {
    pub fn add(&mut self, rule: Rule, new: Tally) {
        let merge = |old: &mut Tally| {
            let runs = old.run.into_iter().chain(new.run);
            let run = runs.reduce(|old, new| {
                if new.shortfall_ns() > old.shortfall_ns() {
                    new
                } else {
                    old
                }
            });
            if new.verdict > old.verdict {
                *old = new;
            } else if new.verdict == old.verdict && new.count > 0 {
                old.count += new.count;
                (old.least, old.most) = (old.least.min(new.least), old.most.max(new.most));
                (old.first_at, old.first) =
                    (old.first_at, old.first).min((new.first_at, new.first));
            }
            old.run = run;
        };
        self.0.entry(rule).and_modify(merge).or_insert(new);
    }

    /// Moves everything in `other` here.
    pub fn take(&mut self, other: &mut Self) {
        std::mem::take(&mut other.0)
            .into_iter()
            .for_each(|(rule, tally)| self.add(rule, tally));
    }

    pub fn has(&self, rule: &Rule) -> bool {
        self.0.contains_key(rule)
    }

    pub fn verdict(&self, rule: &Rule) -> Verdict {
        self.0
            .get(rule)
            .map_or(Verdict::WithinSampling, Tally::worst)
    }

    pub fn worst(&self) -> Verdict {
        self.0
            .values()
            .map(Tally::worst)
            .max()
            .unwrap_or(Verdict::WithinSampling)
    }
}
