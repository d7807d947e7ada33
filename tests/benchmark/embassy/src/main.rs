//! The Embassy example on three pins, with a marker pin high during each poll of the display's task.

#![no_std]
#![no_main]

use core::future::poll_fn;
use core::pin::pin;

use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_time::Delay;
use scdq5544::{AsyncDisplay, model::Scdq, transport::BitBang};

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let p = embassy_rp::init(Default::default());
    let mut marker = Output::new(p.PIN_16, Level::Low);
    let [data, clk] = [
        Output::new(p.PIN_19, Level::Low),
        Output::new(p.PIN_18, Level::Low),
    ];
    let pins = BitBang::new(data, clk, Output::new(p.PIN_17, Level::High), Delay);

    let display = AsyncDisplay::from_transport(Scdq, pins);
    let mut task = pin!(scdq5544_embassy_rp2040::scroll(display));
    poll_fn(|context| {
        marker.set_high();
        let poll = task.as_mut().poll(context);
        marker.set_low();
        poll
    })
    .await;
}
