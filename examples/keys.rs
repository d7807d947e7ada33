//! Drives a menu from the keyboard, which stands in for a board's buttons.
//!
//!     cargo run --features sim --example keys

use scdq5544::sim::{Part, Simulator};
use scdq5544::{Align, Brightness, Frame, InputError, Scdq5544};

/// The menu's one entry: a label and a value.
fn draw(frame: &mut Frame<'_>, level: Brightness) -> Result<(), InputError> {
    frame.field(..1)?.draw_text("B", Align::Left)?;
    frame.field(1..)?.draw_number(level.percent())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("Type + or - and press Enter. Type q to quit.");
    let sim = Simulator::new(Part::Scdq);
    sim.watch();
    let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    draw(&mut display.frame(), Brightness::Percent100)?;
    display.flush()?;

    for line in std::io::stdin().lines() {
        for key in line?.chars() {
            let level = match key {
                '+' => display.brightness().brighter(),
                '-' => display.brightness().dimmer(),
                'q' => return Ok(()),
                _ => continue,
            };
            draw(&mut display.frame(), level)?;
            display.set_brightness(level)?;
        }
    }
    Ok(())
}
