//! Runs firmware's own loop on the desktop, and shows the display in the terminal until Ctrl-C.
//!
//!     cargo run --features sim --example watch

mod app;

use scdq5544::Scdq5544;
use scdq5544::font::{Readout, Standard};
use scdq5544::sim::{Part, Simulator};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Simulator::new(Part::Scdq);
    sim.set_font(Readout(Standard));
    sim.watch();

    let display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    match app::run(&mut display.with_font(Readout(Standard)))? {}
}
