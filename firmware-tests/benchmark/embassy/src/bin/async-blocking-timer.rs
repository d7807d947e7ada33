//! The blocking display on Embassy's own delay.

#![no_std]
#![no_main]

use scdq5544::{Display, model::Scdq};
use scdq5544_embassy_rp2040::scroll_blocking;
use speed_async::{marked, three_pins};

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let (marker, pins) = three_pins(embassy_time::Delay);
    marked(marker, scroll_blocking(Display::from_transport(Scdq, pins))).await;
}
