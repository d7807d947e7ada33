//! Three pins, with every wait on Embassy's timer.

#![no_std]
#![no_main]

use scdq5544::{AsyncDisplay, model::Scdq};
use scdq5544_embassy_rp2040::scroll;
use speed_async::{marked, three_pins};

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let (marker, pins) = three_pins(embassy_time::Delay);
    marked(marker, scroll(AsyncDisplay::from_transport(Scdq, pins))).await;
}
