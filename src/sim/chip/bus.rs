//! The modules of a cascade, with the lines and the clock that they share.

use std::vec;
use std::vec::Vec;

use super::part::Part;
use super::random::Rng;
use super::registers::Chip;
use super::timing::TimingChecker;
use super::violation::{Violation, ViolationKind};
use super::waveform::{Line, Waveform};

#[derive(Debug)]
pub struct Bus {
    pub part: Part,
    pub chips: Vec<Chip>,
    checkers: Vec<TimingChecker>,
    rng: Rng,
    pub now_ns: u64,
    pub waveform: Waveform,
    /// The bytes that each module has decoded.
    pub received: Vec<Vec<u8>>,
    pub violations: Vec<Violation>,
}

impl Bus {
    pub fn new(part: Part, modules: usize) -> Self {
        Self {
            part,
            chips: (0..modules).map(|_| Chip::new(part)).collect(),
            checkers: (0..modules).map(|_| TimingChecker::default()).collect(),
            rng: Rng::default(),
            now_ns: 0,
            waveform: Waveform::new(modules as u8, part.datasheet().has_rst),
            received: vec![Vec::new(); modules],
            violations: Vec::new(),
        }
    }

    pub fn power_cycle(&mut self) {
        for chip in &mut self.chips {
            chip.scramble(&mut self.rng);
        }
    }

    pub fn mark_unknown(&mut self) {
        self.clear_log();
        self.violations.clear();
        self.checkers.fill_with(TimingChecker::default);
        let is_in_reset = !self.waveform.is_high(Line::Rst);
        self.chips.iter_mut().for_each(if is_in_reset {
            Chip::reset
        } else {
            Chip::mark_unknown
        });
    }

    pub fn clear_log(&mut self) {
        self.received.fill(Vec::new());
        self.waveform.restart(self.now_ns);
    }

    /// Turns the clock back to `ns`, but not past an edge.
    #[cfg(feature = "async")]
    pub fn rewind_to(&mut self, ns: u64) {
        self.now_ns = ns.max(self.waveform.end_ns());
    }

    /// Sets the level of a line, and returns whether that made an edge.
    pub fn drive(&mut self, line: Line, high: bool) -> bool {
        if self.waveform.is_high(line) == high {
            return false;
        }
        self.waveform.record(self.now_ns, line, high);
        match line {
            Line::Load(module) => self.edge(module.into(), line, high),
            _ => (0..self.chips.len()).for_each(|module| self.edge(module, line, high)),
        }
        true
    }

    fn edge(&mut self, module: usize, line: Line, high: bool) {
        let listening = !self.waveform.is_high(Line::Load(module as u8));
        let mut broken = self.checkers[module].edge(self.part, self.now_ns, line, high, listening);

        let chip = &mut self.chips[module];
        chip.has_had_a_byte |= matches!((line, high), (Line::Load(_), true));
        match (line, high) {
            _ if !self.waveform.is_high(Line::Rst) => chip.reset(),
            (Line::Clk, true) if listening => chip.shift(self.waveform.is_high(Line::Data)),
            (Line::Load(_), true) if !self.checkers[module].has_missed_bits() => {
                let (byte, is_defined) = chip.decode();
                self.received[module].push(byte);
                if !is_defined {
                    broken.push((ViolationKind::UndefinedByte(byte), None));
                }
            }
            _ => {}
        }

        let at_ns = self.now_ns;
        self.violations
            .extend(broken.into_iter().map(|(kind, times)| Violation {
                kind,
                at_ns,
                module,
                measured_ns: times.map(|(measured, _)| measured),
                minimum_ns: times.map(|(_, minimum)| minimum),
            }));
    }
}
