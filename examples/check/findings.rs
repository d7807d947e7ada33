//! What a capture has shown, in tallies that do not grow with its length.

use std::collections::BTreeMap;

use scdq5544::sim::{Violation, ViolationKind};

use crate::sampling::Sampling;

/// Fewer clocks lose no whole byte: a driver that recovers from an error pushes stray bits out.
const CLOCKS_OF_TWO_BYTES: u64 = 16;

/// One stretch of a module's LOAD being low.
#[derive(Clone, Default)]
pub struct Pulse {
    start_ns: i64,
    pub clocks: u64,
    pub data_rises: u64,
    pub has_undefined_bit: bool,
    /// SDATA and SDCLK changed in one sample, in an order that nobody knows.
    pub has_doubtful_bit: bool,
}

impl Pulse {
    pub fn new(start_ns: i64) -> Self {
        Self {
            start_ns,
            ..Self::default()
        }
    }
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rule {
    /// The simulator's words for it, its minimum in ns, and whether sampling explains these cases.
    Time {
        text: String,
        minimum_ns: u64,
        is_explained: bool,
    },
    LoadHold,
    PartialByte,
    ManyBytes,
    UndefinedByte,
    UndefinedBit,
}

pub struct Tally {
    pub count: u64,
    pub first_ns: i64,
    pub first_module: usize,
    /// Nanoseconds, clocks or a byte, as the rule has it.
    pub first: u64,
    pub least: u64,
    pub most: u64,
}

pub enum Verdict {
    Broken,
    /// The times may well keep the rule.
    WithinSampling,
    /// Sampling may have lost or changed bits, so the bytes cannot be trusted.
    CannotJudge,
}

pub struct Findings {
    sampling: Sampling,
    pub rules: BTreeMap<Rule, Tally>,
    /// How often each byte came.
    pub bytes: [u64; 256],
    /// Each module's last control word.
    pub controls: Vec<Option<u8>>,
    pub pulses: u64,
    /// The pulses in which SDATA rose eight times and SDCLK did not.
    pub pulses_clocked_by_data: u64,
    has_doubtful_bit: bool,
}

impl Findings {
    pub fn new(sampling: Sampling, modules: usize) -> Self {
        Self {
            sampling,
            rules: BTreeMap::new(),
            bytes: [0; 256],
            controls: vec![None; modules],
            pulses: 0,
            pulses_clocked_by_data: 0,
            has_doubtful_bit: false,
        }
    }

    pub fn note_byte(&mut self, module: usize, byte: u8) {
        self.bytes[usize::from(byte)] += 1;
        if matches!(byte, 0xF0..=0xF6 | 0xF8 | 0xFF) {
            self.controls[module] = Some(byte);
        }
    }

    pub fn note_reset(&mut self) {
        self.controls.fill(Some(0xF0));
    }

    /// A pulse that has ended.
    pub fn note_pulse(&mut self, module: usize, pulse: &Pulse) {
        self.pulses += 1;
        self.pulses_clocked_by_data += u64::from(pulse.data_rises == 8 && pulse.clocks != 8);
        self.has_doubtful_bit |= pulse.has_doubtful_bit;
        if pulse.has_undefined_bit {
            self.tally(Rule::UndefinedBit, pulse.start_ns, module, 0);
        }
        self.note_length(module, pulse);
    }

    /// A pulse that may have outlasted the capture.
    pub fn note_length(&mut self, module: usize, pulse: &Pulse) {
        if pulse.clocks >= CLOCKS_OF_TWO_BYTES {
            self.tally(Rule::ManyBytes, pulse.start_ns, module, pulse.clocks);
        }
    }

    pub fn note_violation(&mut self, ns: i64, violation: &Violation) {
        let (rule, value) = match (
            violation.kind,
            violation.measured_ns.zip(violation.minimum_ns),
        ) {
            (kind, Some((measured_ns, minimum_ns))) => {
                let is_explained = self.sampling.explains(measured_ns, minimum_ns);
                (
                    Rule::Time {
                        text: kind.to_string(),
                        minimum_ns,
                        is_explained,
                    },
                    measured_ns,
                )
            }
            (ViolationKind::PartialByte(clocks), _) => (Rule::PartialByte, clocks.into()),
            (ViolationKind::UndefinedByte(byte), _) => (Rule::UndefinedByte, byte.into()),
            _ => (Rule::LoadHold, 0),
        };
        self.tally(rule, ns, violation.module, value);
    }

    fn tally(&mut self, rule: Rule, ns: i64, module: usize, value: u64) {
        let tally = self.rules.entry(rule).or_insert(Tally {
            count: 0,
            first_ns: ns,
            first_module: module,
            first: value,
            least: value,
            most: value,
        });
        tally.count += 1;
        (tally.least, tally.most) = (tally.least.min(value), tally.most.max(value));
    }

    pub fn verdict(&self, rule: &Rule) -> Verdict {
        let has_lost_clocks =
            self.sampling.can_miss_a_clock() && self.rules.contains_key(&Rule::PartialByte);
        match rule {
            Rule::Time {
                is_explained: true, ..
            } => Verdict::WithinSampling,
            Rule::PartialByte | Rule::LoadHold if has_lost_clocks => Verdict::CannotJudge,
            Rule::UndefinedByte if has_lost_clocks || self.has_doubtful_bit => Verdict::CannotJudge,
            Rule::ManyBytes if self.sampling.can_miss_a_gap() => Verdict::CannotJudge,
            _ => Verdict::Broken,
        }
    }
}
