//! What the two programs share: they differ only in their transport.

#![no_std]

use embassy_rp::gpio::Output;
use embassy_time::{Duration, Ticker, Timer};
use panic_halt as _;
use scdq5544::model::Scdq;
use scdq5544::transport::AsyncTransport;
use scdq5544::{AsyncDisplay, Marquee};

/// Shows "↑AB↓", and then scrolls a message for ever.
pub async fn scroll(mut display: AsyncDisplay<impl AsyncTransport, Scdq>) {
    display.init().await.unwrap();
    display.show("↑AB↓").await.unwrap();
    Timer::after_millis(500).await;

    let mut marquee = Marquee::new("Hello from Embassy").smooth().looping(2);
    let mut period = Ticker::every(Duration::from_millis(50));
    loop {
        display.scroll(&mut marquee).await.unwrap();
        period.next().await;
    }
}

#[embassy_executor::task]
pub async fn blink(mut led: Output<'static>) {
    loop {
        led.toggle();
        Timer::after_millis(250).await;
    }
}
