//! The blocking display with `SpinDelay`, in a task that awaits only between its steps.

#![no_std]
#![no_main]

#[path = "../../../../../examples/rp2040/src/delay.rs"]
mod delay;

use scdq5544::{Display, Timing, model::Scdq};
use scdq5544_embassy_rp2040::scroll_blocking;
use speed_async::{marked, three_pins};

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let (marker, pins) = three_pins(delay::SpinDelay::<125>);
    let pins = pins.with_timing(Timing::DATASHEET);
    marked(marker, scroll_blocking(Display::from_transport(Scdq, pins))).await;
}
