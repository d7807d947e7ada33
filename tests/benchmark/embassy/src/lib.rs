//! What the programs share. Each runs the Embassy example's `scroll` in another way.

#![no_std]

use core::future::poll_fn;
use core::pin::pin;

use embassy_rp::gpio::{Level, Output};
use embassy_rp::{Peri, peripherals::PIN_16};
use embassy_time::{Duration, Ticker, Timer};
use scdq5544::transport::{BitBang, Transport};
use scdq5544::{Display, Marquee, model::Scdq};
use scdq5544_embassy_rp2040::MESSAGE;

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

/// The example's `scroll`, without the `.await` on the display's calls.
pub async fn scroll_blocking(pins: impl Transport) {
    let mut display = Display::from_transport(Scdq, pins);
    display.init().unwrap();
    display.show("↑AB↓").unwrap();
    Timer::after_millis(500).await;

    let looping = |text| Marquee::new(text).smooth().looping(2);
    let mut marquee = looping("Hello from Embassy");
    let mut period = Ticker::every(Duration::from_millis(50));
    loop {
        if let Some(text) = MESSAGE.try_take() {
            marquee = looping(text);
        }
        display.scroll(&mut marquee).unwrap();
        period.next().await;
    }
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
