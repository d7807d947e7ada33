//! The bytes that everyday jobs send, counted at the simulator's pins.

use scdq5544::sim::{Delay, Part, Pin, Simulator};
use scdq5544::{Marquee, Number, Scdq5544};

type Display = Scdq5544<Pin, Pin, Pin, Delay>;

/// Four addresses and twenty rows.
const FULL_FRAME: usize = 24;

/// Draws frames 0 to `updates`, and counts what follows the first.
fn row(name: &str, updates: usize, mut draw: impl FnMut(&mut Display, usize)) {
    let sim = Simulator::new(Part::Scdq);
    let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    display.init().unwrap();
    draw(&mut display, 0);
    sim.clear_log();
    (1..=updates).for_each(|frame| draw(&mut display, frame));

    let (sent, redrawn) = (sim.bytes(0).len(), updates * FULL_FRAME);
    println!(
        "| {name} | {updates} | {sent} | {redrawn} | {:.1} |",
        sent as f64 / updates as f64
    );
}

fn show_padded(display: &mut Display, value: usize) {
    display
        .show_number(Number::from(value).zero_padded())
        .unwrap();
}

pub fn report() {
    println!("| traffic | updates | bytes sent | if redrawn | sent per update |");
    println!("|---|---|---|---|---|");
    row("counter, 0000 to 9999", 9_999, show_padded);
    row("clock, 0000 to 2359", 1_439, |display, minute| {
        show_padded(display, minute / 60 * 100 + minute % 60);
    });
    let mut marquee = Marquee::new("Hello, world");
    row("marquee, one pass of \"Hello, world\"", 93, |display, _| {
        display.scroll(&mut marquee).unwrap();
    });
}
