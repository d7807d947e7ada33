//! One round of the `watch` example, as the simulator records it.

#[path = "../../examples/watch/app.rs"]
mod app;

use scdq5544::Scdq5544;
use scdq5544::font::{Readout, Standard};
use scdq5544::sim::{Part, Simulator, write_svg};

pub fn picture() -> String {
    let sim = Simulator::new(Part::Scdq);
    sim.set_font(Readout(Standard));
    let display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    // The loop ends only with an error. This one comes in its second round.
    sim.fail_write(40_000);
    app::run(&mut display.with_font(Readout(Standard))).unwrap_err();

    let pictures = sim.pictures();
    let round = pictures.iter().position(|picture| picture.text == "13:00");
    let mut svg = Vec::new();
    write_svg(&pictures[..round.unwrap()], &mut svg).unwrap();
    String::from_utf8(svg).unwrap()
}
