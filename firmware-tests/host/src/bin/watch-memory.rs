//! Watches the endless loop of `examples/watch` at full speed, and reports its peak memory on Linux.
//! Send its standard output, the pictures, elsewhere.

#[path = "../../../../examples/watch/app.rs"]
mod app;

use std::time::Duration;
use std::{fs, thread};

use scdq5544::Scdq5544;
use scdq5544::font::{Readout, Standard};
use scdq5544::sim::{Part, Simulator};

fn peak_kib() -> u64 {
    let status = fs::read_to_string("/proc/self/status").expect("this is Linux");
    let mut words = status
        .split_whitespace()
        .skip_while(|&word| word != "VmHWM:");
    words
        .nth(1)
        .and_then(|kib| kib.parse().ok())
        .expect("it has the peak")
}

fn main() {
    let sim = Simulator::new(Part::Scdq);
    sim.watch_at_speed(f64::INFINITY);
    let display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    thread::spawn(|| app::run(&mut display.with_font(Readout(Standard))));

    eprintln!("| simulated time | peak memory |");
    eprintln!("|---|---|");
    let [short, long] = [10, 100].map(|minutes: u64| {
        while sim.now_ns() < minutes * 60_000_000_000 {
            thread::sleep(Duration::from_millis(1));
        }
        let peak = peak_kib();
        eprintln!("| {minutes} minutes | {peak} KiB |");
        peak
    });
    assert!(long < short + short / 4, "the memory grows with the time");
}
