//! The simulator's waveform as text.

use scdq5544::sim::Simulator;

pub fn vcd(sim: &Simulator) -> String {
    let mut text = Vec::new();
    sim.write_vcd(&mut text).unwrap();
    String::from_utf8(text).unwrap()
}
