//! The lines and the clock that the modules share.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::vec;
use std::vec::Vec;

use super::chip::Chip;
use super::noise::Noise;
use super::part::Part;
use super::port::Port;
use super::trace::{Line, Trace};
use super::violation::{Violation, ViolationKind};

#[derive(Clone, Debug)]
pub(super) struct Shared(Arc<Mutex<Bus>>);

impl Shared {
    pub fn new(bus: Bus) -> Self {
        Self(Arc::new(Mutex::new(bus)))
    }

    pub fn lock(&self) -> MutexGuard<'_, Bus> {
        // Only a read of a missing module panics under the lock, and that changes nothing.
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[derive(Debug)]
pub(super) struct Bus {
    pub part: Part,
    pub quarter_turns: u32,
    pub chips: Vec<Chip>,
    ports: Vec<Port>,
    noise: Noise,
    pub now_ns: u64,
    pub write_time_ns: u32,
    pub writes: u64,
    pub failing_write: Option<u64>,
    pub trace: Trace,
    pub received: Vec<Vec<u8>>,
    pub violations: Vec<Violation>,
}

impl Bus {
    pub fn new(part: Part, modules: usize) -> Self {
        let mut bus = Self {
            part,
            quarter_turns: 0,
            chips: (0..modules).map(|_| Chip::new(part)).collect(),
            ports: (0..modules).map(|_| Port::default()).collect(),
            noise: Noise::default(),
            now_ns: 0,
            write_time_ns: 0,
            writes: 0,
            failing_write: None,
            trace: Trace::new(modules as u8, part.facts().has_rst),
            received: vec![Vec::new(); modules],
            violations: Vec::new(),
        };
        bus.power_cycle();
        bus
    }

    pub fn power_cycle(&mut self) {
        for chip in &mut self.chips {
            chip.scramble(&mut self.noise);
        }
    }

    pub fn forget(&mut self) {
        self.clear_log();
        self.violations.clear();
        self.ports.fill_with(Port::default);
        let is_in_reset = !self.trace.is_high(Line::Rst);
        self.chips.iter_mut().for_each(if is_in_reset {
            Chip::reset
        } else {
            Chip::forget
        });
    }

    pub fn clear_log(&mut self) {
        self.received.fill(Vec::new());
        self.trace.restart(self.now_ns);
    }

    /// Drives a line, unless this is the write that has to fail. Returns whether it did.
    pub fn write(&mut self, line: Line, high: bool) -> bool {
        let fails = self.failing_write == Some(self.writes);
        self.writes += 1;
        self.now_ns += u64::from(self.write_time_ns);
        if !fails && self.trace.is_high(line) != high {
            self.trace.record(self.now_ns, line, high);
            match line {
                Line::Load(module) => self.edge(module.into(), line, high),
                _ => (0..self.chips.len()).for_each(|module| self.edge(module, line, high)),
            }
        }
        !fails
    }

    fn edge(&mut self, module: usize, line: Line, high: bool) {
        let listening = !self.trace.is_high(Line::Load(module as u8));
        let mut broken =
            self.ports[module].edge(self.part.facts(), self.now_ns, line, high, listening);

        let chip = &mut self.chips[module];
        match (line, high) {
            _ if !self.trace.is_high(Line::Rst) => chip.reset(),
            (Line::Clk, true) if listening => chip.shift(self.trace.is_high(Line::Data)),
            (Line::Load(_), true) if !self.ports[module].has_missed_bits() => {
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
