//! What the programs share. Each runs the Embassy example's display task in another way.

#![no_std]

use core::future::poll_fn;
use core::pin::pin;

use embassy_rp::gpio::{Level, Output};
use embassy_rp::{Peri, peripherals::PIN_16};
use scdq5544::transport::BitBang;

/// Runs `task` with the marker pin high during each poll.
pub async fn marked(marker: Peri<'_, PIN_16>, task: impl Future<Output = ()>) {
    let mut marker = Output::new(marker, Level::Low);
    let mut task = pin!(task);
    poll_fn(|context| {
        marker.set_high();
        let poll = task.as_mut().poll(context);
        marker.set_low();
        poll
    })
    .await;
}

type Pin = Output<'static>;

/// Starts the chip, and returns the marker and the example's three pins.
pub fn three_pins<D>(delay: D) -> (Peri<'static, PIN_16>, BitBang<Pin, Pin, Pin, D>) {
    let p = embassy_rp::init(Default::default());
    let data = Output::new(p.PIN_19, Level::Low);
    let clk = Output::new(p.PIN_18, Level::Low);
    let load = Output::new(p.PIN_17, Level::High);
    (p.PIN_16, BitBang::new(data, clk, load, delay))
}
