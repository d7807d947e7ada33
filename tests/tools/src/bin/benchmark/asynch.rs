//! Async on three pins: the time of a frame, and how long a poll holds the executor.

use std::path::Path;

use embassy_futures::block_on;
use scdq5544::AsyncDisplay;
use scdq5544::model::Scdq;
use scdq5544::sim::{Part, Simulator};
use scdq5544::transport::{AsyncTransport, BitBang, Spi};

use crate::speed::{micros, read, wire_ns};

/// "↑AB↓" on a simulated timer, where the code between the waits takes no time.
fn simulated_ns(sim: &Simulator, transport: impl AsyncTransport) -> u64 {
    let mut display = AsyncDisplay::from_transport(Scdq, transport);
    block_on(display.init()).expect("no write is set to fail");
    let start = sim.now_ns();
    block_on(display.show("↑AB↓")).expect("it fits");
    sim.now_ns() - start
}

pub fn report(traces: &Path) {
    let trace = read(traces, "speed-async");
    trace.replay();
    let mut polls = trace.marked();
    polls.sort_unstable();
    println!("| Embassy on three pins | time |");
    println!("|---|---|");
    println!(
        "| a full frame, on the wire | {} µs |",
        micros(wire_ns(&trace))
    );
    println!(
        "| the median poll | {} µs |",
        micros(polls[polls.len() / 2])
    );
    println!(
        "| the longest of {} polls | {} µs |",
        polls.len(),
        micros(polls[polls.len() - 1])
    );

    println!("\n| a full frame, waits alone | three pins | SPI |");
    println!("|---|---|---|");
    for (name, tick_ns) in [("1 MHz", 1_000), ("32,768 Hz", 30_518)] {
        let sim = &Simulator::new(Part::Scdq);
        let timer = || sim.delay().counting_ticks(tick_ns);
        let pins = simulated_ns(
            sim,
            BitBang::new(sim.data(), sim.clk(), sim.load(0), timer()),
        );
        let spi = simulated_ns(sim, Spi::new(sim.spi_device(0), timer()));
        println!("| {name} | {} µs | {} µs |", micros(pins), micros(spi));
    }
}
