//! The ways to drive the display from an Embassy task: the time of a frame, and how long they hold the executor.

use std::path::Path;

use scdq5544::AsyncDisplay;
use scdq5544::model::Scdq;
use scdq5544::sim::{Part, Simulator};
use scdq5544::transport::{AsyncTransport, BitBang, Spi};
use scdq5544_host::WORKED_EXAMPLE;

use crate::programs::sizes;
use crate::speed::{micros, read, wire_ns};

/// "↑AB↓" on a simulated timer, where the code between the waits takes no time.
fn simulated_ns(sim: &Simulator, transport: impl AsyncTransport) -> u64 {
    let mut display = AsyncDisplay::from_transport(Scdq, transport);
    sim.block_on(display.init())
        .expect("no write is set to fail");
    let start = sim.now_ns();
    sim.block_on(display.show("↑AB↓")).expect("it fits");
    sim.now_ns() - start
}

pub fn report(traces: &Path) {
    println!("| in an Embassy task | a full frame | the longest poll | flash |");
    println!("|---|---|---|---|");
    for (name, program) in [
        (
            "three pins, blocking, `embassy_time::Delay`",
            "async-blocking-timer",
        ),
        (
            "three pins, blocking, `SpinDelay` and `Timing::DATASHEET`",
            "async-blocking",
        ),
        ("three pins, async, `embassy_time::Delay`", "async-timer"),
        ("SPI with DMA, async, `embassy_time::Delay`", "async-spi"),
    ] {
        let trace = read(traces, program);
        assert!(trace.replay().bytes(0).starts_with(&WORKED_EXAMPLE));
        let longest_poll = trace.marked().into_iter().max().expect("a poll");
        let [frame, poll] = [wire_ns(&trace), longest_poll].map(micros);
        let flash = sizes(traces, program)[0];
        println!("| {name} | {frame} µs | {poll} µs | {flash} B |");
    }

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
