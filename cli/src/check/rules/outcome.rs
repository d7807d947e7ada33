//! Weighs the findings against each other and against the sampling, once the capture has ended.

use scdq5544::sim::{Part, ViolationKind};

use super::evidence::Evidence;
use super::findings::{Findings, Rule, Tally};
use crate::check::channels::faults::Fault;
use crate::check::channels::names::Line;
use crate::check::opcodes::is_defined;
use crate::check::scan::sampling::{Sampling, Verdict::*};

pub struct Outcome {
    pub part: Part,
    pub sampling: Sampling,
    pub modules: usize,
    pub fault: Option<Fault>,
    pub may_have_rst: bool,
    pub findings: Findings,
    pub evidence: Evidence,
    pub bytes: u64,
    /// Rules are broken before the first good byte, and only there.
    pub fails_in_start_up: bool,
}

impl Outcome {
    /// `early` is what no Clear has made up for, `has_started` whether any byte was good, and
    /// `drifted` the times that only drift excuses.
    pub fn conclude(&mut self, mut early: Findings, has_started: bool, mut drifted: Findings) {
        // Drift takes a whole sample from one time in hundreds, and never from one in every other byte.
        let most = (self.bytes / 2).max(1);
        drifted.0.retain(|_, tally| tally.count > most);
        self.findings.take(&mut drifted);
        let finding = match self.fault {
            // The samples may have missed the other edges.
            Some(Fault::Idle(Line::Clk | Line::Load(_), 1.., _)) if self.can_miss_a_clock() => None,
            Some(Fault::Idle(line, edges, verdict)) => Some((Rule::Stuck(line), verdict, edges)),
            Some(Fault::OutOfStep) => Some((Rule::OutOfStep, CannotJudge, 0)),
            _ => None,
        };
        if let Some((rule, verdict, edges)) = finding {
            self.findings.add(rule, Tally::one(verdict, (0, 0), edges));
        }
        let later = self.findings.clone();
        self.fails_in_start_up = has_started && early.worst() == Broken && later.worst() < Broken;
        self.findings.take(&mut early);
        if !self.are_bits_in_doubt() {
            self.findings.0.remove(&Rule::DoubtfulBit);
        }
        // A sum of several rules adds nothing if one of them has its verdict already.
        let times = self
            .findings
            .0
            .iter()
            .filter(|(rule, _)| matches!(rule, Rule::Time(..)));
        if times.map(|(_, tally)| tally.worst()).max() >= Some(self.findings.verdict(&Rule::Sum)) {
            self.findings.0.remove(&Rule::Sum);
        }

        // Sampling may have lost or changed bits, and then the bytes cannot be trusted.
        let is_short = self.findings.has(&Rule::FewClocks) || self.findings.has(&Rule::NoClock);
        let has_lost_clocks = self.can_miss_a_clock() && is_short;
        let (has_doubtful_bit, is_unreadable) =
            (self.findings.has(&Rule::DoubtfulBit), self.is_unreadable());
        let needs_rst = self.needs_rst();
        for (rule, tally) in &mut self.findings.0 {
            let is_in_doubt = match rule {
                Rule::FewClocks | Rule::NoClock | Rule::LoadHold | Rule::Stuck(_) => {
                    has_lost_clocks
                }
                Rule::UndefinedByte | Rule::Heat(_) => has_lost_clocks || has_doubtful_bit,
                Rule::ManyClocks => self.sampling.can_miss_a_gap(),
                _ => false,
            };
            // The Clear that makes up for the start-up may be among those bytes.
            let is_early = later.verdict(rule) < Broken;
            let may_be_cleared = has_lost_clocks || has_doubtful_bit && has_started || needs_rst;
            let is_excused = is_unreadable || is_early && may_be_cleared;
            tally.run = tally
                .run
                .filter(|run| run.verdict > tally.verdict && !is_excused);
            if is_in_doubt || is_excused {
                tally.verdict = tally.verdict.min(CannotJudge);
            }
        }
    }

    /// Whether the rate is so low that most bytes have lost several clocks. Nothing else can be told then.
    pub fn is_unreadable(&self) -> bool {
        let is_mostly_short = 2 * self.evidence.pulses_of_few_clocks > self.evidence.pulses;
        // Without any pulse of LOAD to count the clocks in, only the shortest pulses show it.
        let is_blurred = self.evidence.pulses == 0 && self.evidence.has_one_sample_pulses;
        self.can_miss_a_clock()
            && (is_mostly_short || is_blurred)
            && self.fault != Some(Fault::InvertedLoad)
    }

    /// A swap is found only where the samples show every clock.
    fn can_miss_a_clock(&self) -> bool {
        self.sampling.can_miss_a_clock() && !matches!(self.fault, Some(Fault::Swapped(..)))
    }

    /// Whether a pulse of RST, on a channel without a name, may have made up for the start-up.
    pub fn needs_rst(&self) -> bool {
        self.fails_in_start_up && self.may_have_rst
    }

    /// Whether SDATA, where it changes in the sample of a clock's rise, may have come first or second.
    fn are_bits_in_doubt(&self) -> bool {
        let hides = |rule| self.sampling.hides(self.part.minimum_ns(rule).unwrap_or(0));
        // 24 MHz only just hides the setup time of some parts, so there the sender's habits decide.
        let may_be_setup = self.sampling.hides_order()
            || hides(ViolationKind::DataSetup) && self.evidence.has_late_data;
        may_be_setup
            || hides(ViolationKind::DataHold)
                && self.evidence.changes_with_the_clock()
                && self.is_mode_1()
    }

    /// A short hold time in mode 0 looks much the same, but its bytes make sense as the module reads them.
    pub fn is_mode_1(&self) -> bool {
        let evidence = &self.evidence;
        let [early, late] = [&evidence.early, &evidence.late]
            .map(|seen| seen.iter().all(|&byte| is_defined(self.part, byte)));
        let is_shifted = late && (evidence.changes_after_last_bit > 0 || !early);
        let is_too_near =
            self.breaks(ViolationKind::DataSetup) && evidence.changes_with_the_clock();
        evidence.changes_under_the_clock() && (is_shifted || is_too_near)
    }

    pub fn breaks(&self, kind: ViolationKind) -> bool {
        self.findings.verdict(&Rule::time(self.part, kind)) == Broken
    }
}
