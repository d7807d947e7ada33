//! Plays the boards' self-test in the terminal until Ctrl-C, so that you can compare it with a real display.
//!
//!     cargo run --features sim --example self-test

use scdq5544::Scdq5544;
use scdq5544::sim::{Part, Simulator};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Simulator::new(Part::Scdq);
    sim.watch();

    let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    loop {
        scdq5544::self_test(&mut display)?;
    }
}
