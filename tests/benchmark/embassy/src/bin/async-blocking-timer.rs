//! The blocking display on Embassy's own delay.

#![no_std]
#![no_main]

use speed_async::{marked, scroll_blocking, three_pins};

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let (marker, pins) = three_pins(embassy_time::Delay);
    marked(marker, scroll_blocking(pins)).await;
}
