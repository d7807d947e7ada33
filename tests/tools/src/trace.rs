//! Reads the traces of the emulators, and plays them to the simulator.

use std::collections::HashMap;
use std::fs;
use std::path::Path;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use scdq5544::sim::{Part, Simulator};

struct Edge {
    ns: u64,
    signal: String,
    high: bool,
}

pub struct Trace(Vec<Edge>);

impl Trace {
    /// Reads a VCD as `tests/emulator/vcd.js` writes it, without the levels at time 0.
    pub fn read(path: &Path) -> Self {
        let text = fs::read_to_string(path).expect("the trace exists");
        let (mut names, mut ns, mut edges) = (HashMap::new(), 0, Vec::new());
        for line in text.lines() {
            if let ["$var", _, _, code, name, _] = Vec::from_iter(line.split(' '))[..] {
                names.insert(code, name);
            } else if let Some(time) = line.strip_prefix('#') {
                ns = time.parse().expect("a time is a number");
            } else if ns > 0 {
                let (level, code) = line.split_at(1);
                edges.push(Edge {
                    ns,
                    signal: names[code].into(),
                    high: level == "1",
                });
            }
        }
        Self(edges)
    }

    /// When `signal` rose, or fell.
    pub fn times(&self, signal: &str, high: bool) -> Vec<u64> {
        let edges = self
            .0
            .iter()
            .filter(|edge| edge.signal == signal && edge.high == high);
        edges.map(|edge| edge.ns).collect()
    }

    /// Plays the trace to an SCDQ, whose timing is the strictest, and panics on a violation.
    pub fn replay(&self, mut after_byte: impl FnMut(&Simulator)) -> Simulator {
        let sim = Simulator::new(Part::Scdq);
        for edge in &self.0 {
            let mut pin = match edge.signal.as_str() {
                "LOAD" => sim.load(0),
                "SDATA" => sim.data(),
                "SDCLK" => sim.clk(),
                _ => continue,
            };
            let wait = (edge.ns - sim.now_ns())
                .try_into()
                .expect("no pause lasts 4 s");
            sim.delay().delay_ns(wait);
            pin.set_state(edge.high.into())
                .expect("no write is set to fail");
            if edge.signal == "LOAD" && edge.high {
                after_byte(&sim);
            }
        }
        if let Some(violation) = sim.violations().first() {
            panic!("{violation}");
        }
        // The simulator forgives extra clocks, and the examples have the bus to themselves.
        assert_eq!(
            self.times("SDCLK", true).len(),
            8 * sim.bytes(0).len(),
            "eight clocks a byte"
        );
        sim
    }
}
