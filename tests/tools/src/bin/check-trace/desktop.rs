//! Runs the Embassy example's `scroll` on the desktop, from the source that the board runs.

#[path = "../../../../../examples/embassy-rp2040/src/scroll.rs"]
mod example;
#[rustfmt::skip]
#[path = "../../../../embassy/time_driver.rs"]
mod time_driver;

use embassy_futures::select::select;
use embassy_time::{Delay, Timer};
use scdq5544::AsyncScdq5544;
use scdq5544::sim::Simulator;

const STEP_NS: u64 = 50_000_000;

/// Asserts that the desktop shows the pictures of `board` in order, each within one step of the scroll.
pub fn assert_same_pictures(board: &Simulator) {
    let sim = time_driver::SIM.with(Simulator::clone);
    let display = AsyncScdq5544::new(sim.data(), sim.clk(), sim.load(0), Delay);
    // The trace may end in the middle of a step, so its last picture does not count.
    let mut expected = board.pictures();
    let end_ns = expected.pop().expect("a picture").at_ns;
    // A board shows the random dots of power-up while it starts.
    expected.retain(|picture| picture.at_ns > 0);

    let end = Timer::after_nanos(end_ns - STEP_NS / 2);
    sim.block_on(select(example::scroll(display), end));
    assert_eq!(sim.violations(), []);
    let seen = sim.pictures();
    assert_eq!(seen.len(), expected.len(), "pictures on the desktop");
    let mut most_ns = 0;
    for (index, (seen, expected)) in seen.iter().zip(&expected).enumerate() {
        assert_eq!(seen.lines(), expected.lines(), "picture {index}");
        assert_eq!(seen.caption(), expected.caption(), "picture {index}");
        most_ns = most_ns.max(seen.at_ns.abs_diff(expected.at_ns));
    }
    assert!(most_ns < STEP_NS, "a picture is {most_ns} ns off");
    let (count, most_us) = (seen.len(), most_ns.div_ceil(1_000));
    println!("the desktop shows the same {count} pictures, each within {most_us} µs");
}
