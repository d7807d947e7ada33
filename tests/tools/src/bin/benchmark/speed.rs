//! The time of a full frame, from the emulator's traces.

use std::path::Path;

use scdq5544_tools::{Trace, WORKED_EXAMPLE};

/// 24 bytes of 2250 ns.
const LIMIT_NS: u64 = 54_000;
const GAP_NS: u64 = 600;

fn cell(ns: u64) -> String {
    format!(
        "{:.1} µs, {:.2} x",
        ns as f64 / 1000.0,
        ns as f64 / LIMIT_NS as f64
    )
}

pub fn report(traces: &Path) {
    println!("| a full frame | on the wire | goal | `flush` call | `show` call |");
    println!("|---|---|---|---|---|");
    for (name, program, goal) in [
        ("bit-banged, default timing", "speed-default", "1.6"),
        ("bit-banged, tuned timing", "speed-tuned", "1.25"),
        ("SPI", "speed-spi", "1.4"),
    ] {
        let trace = Trace::read(&traces.join(program).with_extension("vcd"));
        assert_eq!(trace.replay(|_| {}).bytes(0), WORKED_EXAMPLE.repeat(2));

        // The first frame is bytes 2 to 25. Its last byte needs a gap too.
        let wire = trace.times("LOAD", true)[25] + GAP_NS - trace.times("LOAD", false)[2];
        let call =
            |index: usize| trace.times("MARK", false)[index] - trace.times("MARK", true)[index];
        println!(
            "| {name} | {} | {goal} x | {} | {} |",
            cell(wire),
            cell(call(0)),
            cell(call(1))
        );
    }
}
