//! Plays a capture to the simulator.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use scdq5544::sim::{Part, Pin, Simulator};

use crate::capture::Event;
use crate::findings::{Findings, Pulse};
use crate::sampling::Sampling;
use crate::wiring::{Line, Wiring};

/// No rule looks back further, so a longer pause is played as this one.
const LONGEST_PAUSE_NS: u64 = 1_000_000;

struct Wire {
    line: Line,
    signal: usize,
    pin: Pin,
    /// As played. An undefined line keeps its last level.
    is_high: bool,
    is_defined: bool,
    /// Whether the capture has given it a level at `Replay::ns`, and which.
    next: Option<bool>,
}

/// Takes each byte as it is decoded: the time, the module and the byte.
pub type OnByte<'a> = &'a mut dyn FnMut(i64, usize, u8);

pub struct Replay<'a> {
    sim: Simulator,
    findings: Findings,
    sampling: Sampling,
    on_byte: OnByte<'a>,
    wires: Vec<Wire>,
    /// Each module's LOAD pulse, while it lasts.
    pulses: Vec<Option<Pulse>>,
    ns: i64,
    /// The lines have their first levels.
    has_begun: bool,
}

impl<'a> Replay<'a> {
    pub fn new(part: Part, wiring: &Wiring, sampling: Sampling, on_byte: OnByte<'a>) -> Self {
        let sim = Simulator::cascade(part, wiring.modules());
        sim.forget();
        let wire = |&(line, signal): &(Line, usize)| {
            let (pin, is_high) = match line {
                Line::Data => (sim.data(), false),
                Line::Clk => (sim.clk(), false),
                Line::Rst => (sim.rst(), true),
                Line::Load(module) => (sim.load(module), true),
            };
            Wire {
                line,
                signal,
                pin,
                is_high,
                is_defined: false,
                next: None,
            }
        };
        Self {
            wires: wiring.0.iter().map(wire).collect(),
            findings: Findings::new(sampling, wiring.modules()),
            pulses: vec![None; wiring.modules()],
            sim,
            sampling,
            on_byte,
            ns: i64::MIN,
            has_begun: false,
        }
    }

    pub fn take(&mut self, event: Event) {
        let Event::Change { ns, signal, level } = event else {
            self.play_sample();
            self.has_begun = false;
            self.wires
                .iter_mut()
                .for_each(|wire| wire.is_defined = false);
            return;
        };
        let Some(index) = self.wires.iter().position(|wire| wire.signal == signal) else {
            return;
        };
        // A line that changes twice at one time has a pulse of no length.
        if ns != self.ns || self.wires[index].next.is_some() {
            self.play_sample();
            self.sim
                .delay()
                .delay_ns(ns.abs_diff(self.ns).min(LONGEST_PAUSE_NS) as u32);
            self.ns = ns;
        }
        let wire = &mut self.wires[index];
        (wire.next, wire.is_defined) = (level, level.is_some());
    }

    pub fn finish(mut self) -> (Simulator, Findings) {
        self.play_sample();
        for (module, pulse) in self.pulses.iter().enumerate() {
            if let Some(pulse) = pulse {
                self.findings.note_length(module, pulse);
            }
        }
        (self.sim, self.findings)
    }

    /// Plays the edges of one moment. The capture does not say in which order they came, so this
    /// takes the one that keeps the rules.
    fn play_sample(&mut self) {
        let changes = |wire: &Wire| wire.next.filter(|&next| next != wire.is_high);
        let mut edges = Vec::from_iter(
            self.wires
                .iter()
                .enumerate()
                .filter_map(|(index, wire)| Some((index, wire.line, changes(wire)?))),
        );
        self.wires.iter_mut().for_each(|wire| wire.next = None);
        edges.sort_by_key(|&(_, line, is_high)| match (line, is_high) {
            (Line::Clk, false) | (Line::Rst, true) => 0,
            (Line::Load(_), true) => 1,
            (Line::Load(_) | Line::Rst, false) => 2,
            (Line::Data, _) if !self.sampling.puts_clock_first() => 3,
            (Line::Clk, true) => 4,
            (Line::Data, _) => 5,
        });

        let is_data_changing = edges.iter().any(|&(_, line, _)| line == Line::Data);
        for (index, line, is_high) in edges {
            let wire = &mut self.wires[index];
            wire.is_high = is_high;
            wire.pin
                .set_state(is_high.into())
                .expect("no write is set to fail");
            if self.has_begun {
                self.observe(line, is_high, is_data_changing);
            }
        }
        if !self.has_begun {
            self.try_to_begin();
        }
    }

    fn is_defined(&self, is_line: fn(Line) -> bool) -> bool {
        self.wires
            .iter()
            .any(|wire| is_line(wire.line) && wire.is_defined)
    }

    fn try_to_begin(&mut self) {
        self.has_begun = self.is_defined(|line| line == Line::Clk)
            && self.is_defined(|line| matches!(line, Line::Load(_)));
        if !self.has_begun {
            // Drops what the simulator made of lines that mean nothing yet.
            self.sim.clear_log();
            drop(self.sim.take_violations());
            return;
        }
        self.sim.forget();
        for wire in &self.wires {
            match wire.line {
                Line::Load(module) => {
                    self.pulses[module] = (!wire.is_high).then(|| Pulse::new(self.ns))
                }
                Line::Rst if !wire.is_high => self.findings.note_reset(),
                _ => {}
            }
        }
    }

    fn observe(&mut self, line: Line, is_high: bool, is_data_changing: bool) {
        let is_data_defined = self.is_defined(|line| line == Line::Data);
        match (line, is_high) {
            (Line::Load(module), false) => self.pulses[module] = Some(Pulse::new(self.ns)),
            (Line::Load(module), true) => {
                if let Some(pulse) = self.pulses[module].take() {
                    self.findings.note_pulse(module, &pulse);
                }
                for byte in self.sim.bytes(module) {
                    self.findings.note_byte(module, byte);
                    (self.on_byte)(self.ns, module, byte);
                }
            }
            (Line::Clk, true) => {
                for pulse in self.pulses.iter_mut().flatten() {
                    pulse.clocks += 1;
                    pulse.has_undefined_bit |= !is_data_defined;
                    pulse.has_doubtful_bit |= is_data_changing && self.sampling.hides_order();
                }
            }
            (Line::Data, true) => self
                .pulses
                .iter_mut()
                .flatten()
                .for_each(|pulse| pulse.data_rises += 1),
            (Line::Rst, false) => self.findings.note_reset(),
            _ => {}
        }
        for violation in self.sim.take_violations() {
            self.findings.note_violation(self.ns, &violation);
        }
        self.sim.clear_log();
    }
}
