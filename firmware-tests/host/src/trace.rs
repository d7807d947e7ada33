//! Reads the traces of the emulators, and plays them to the simulator.

use std::path::Path;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use scdq5544::sim::{Part, Simulator};

use crate::capture::{Event, Source};

struct Edge {
    ns: u64,
    signal: String,
    high: bool,
}

pub struct Trace(Vec<Edge>);

impl Trace {
    /// Reads a VCD as `check` does, without the levels at time 0.
    pub fn read(path: &Path) -> Self {
        let source = Source::open(path, None);
        let mut capture = source
            .and_then(|mut source| source.read())
            .expect("the trace opens");
        let mut edges = Vec::new();
        while let Some(event) = capture.events.next().expect("the trace is well formed") {
            if let Event::Change {
                ns: ns @ 1..,
                signal,
                level,
            } = event
            {
                edges.push(Edge {
                    ns: ns.unsigned_abs(),
                    signal: capture.channels[signal].name.clone(),
                    high: level.expect("every line is driven"),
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

    /// How long each timed call took.
    pub fn marked(&self) -> Vec<u64> {
        let calls = self
            .times("MARK", true)
            .into_iter()
            .zip(self.times("MARK", false));
        calls.map(|(start, end)| end - start).collect()
    }

    /// Plays the trace to an SCDQ, whose timing is the strictest, and panics on a violation.
    pub fn replay(&self) -> Simulator {
        self.replay_with(|_| {})
    }

    /// As `replay`, with a look at the simulator after each byte.
    pub fn replay_with(&self, mut after_byte: impl FnMut(&Simulator)) -> Simulator {
        let sim = Simulator::new(Part::Scdq);
        for edge in &self.0 {
            let mut pin = match edge.signal.as_str() {
                "LOAD" => sim.load(0),
                "SDATA" => sim.data(),
                "SDCLK" => sim.clk(),
                _ => continue,
            };
            while sim.now_ns() < edge.ns {
                let wait = (edge.ns - sim.now_ns()).try_into().unwrap_or(u32::MAX);
                sim.delay().delay_ns(wait);
            }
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
