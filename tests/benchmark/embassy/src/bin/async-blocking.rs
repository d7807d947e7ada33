//! The blocking display with `SpinDelay`, in a task that awaits only between its steps.

#![no_std]
#![no_main]

#[path = "../../../../../examples/rp2040/src/delay.rs"]
mod delay;

use speed_async::{marked, scroll_blocking, three_pins};

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let (marker, pins) = three_pins(delay::SpinDelay::<125>);
    marked(marker, scroll_blocking(pins)).await;
}
