//! Draws a level bar with `embedded-graphics`.
//!
//!     cargo run --features sim,graphics --example level_bar

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use scdq5544::Scdq5544;
use scdq5544::sim::{Part, Simulator};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Simulator::new(Part::Scdq);
    let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    display.init()?;

    let percent: u32 = 35;
    let mut frame = display.frame();
    let outline = frame.bounding_box();
    let level = Rectangle::new(
        Point::zero(),
        Size::new(outline.size.width * percent / 100, 5),
    );
    outline
        .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1))
        .draw(&mut frame)?;
    level
        .into_styled(PrimitiveStyle::with_fill(BinaryColor::On))
        .draw(&mut frame)?;
    display.flush()?;

    print!("{}", sim.render(false));
    Ok(())
}
