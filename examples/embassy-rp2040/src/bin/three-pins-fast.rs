//! The same as `three-pins`, with the blocking display. A write is much faster, but no other task runs during it.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_time::Delay;
use scdq5544::Scdq5544;
use scdq5544_embassy_rp2040::{blink, message_task, scroll_blocking};

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let p = embassy_rp::init(Default::default());
    spawner.spawn(blink(Output::new(p.PIN_25, Level::Low)).unwrap());
    spawner.spawn(message_task().unwrap());

    let data = Output::new(p.PIN_19, Level::Low);
    let clk = Output::new(p.PIN_18, Level::Low);
    let load = Output::new(p.PIN_17, Level::High);
    scroll_blocking(Scdq5544::new(data, clk, load, Delay)).await;
}
