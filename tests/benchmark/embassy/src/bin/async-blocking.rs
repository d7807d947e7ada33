//! The blocking display with `SpinDelay`, in a task that awaits only between its steps.

#![no_std]
#![no_main]

#[path = "../../../../../examples/rp2040/src/delay.rs"]
mod delay;

use embassy_time::{Duration, Ticker, Timer};
use scdq5544::{Display, Marquee, model::Scdq, transport::Transport};
use speed_async::{marked, three_pins};

/// The example's `scroll`, without the `.await` on the display's calls.
async fn scroll(mut display: Display<impl Transport, Scdq>) {
    display.init().unwrap();
    display.show("↑AB↓").unwrap();
    Timer::after_millis(500).await;

    let mut marquee = Marquee::new("Hello from Embassy").smooth().looping(2);
    let mut period = Ticker::every(Duration::from_millis(50));
    loop {
        display.scroll(&mut marquee).unwrap();
        period.next().await;
    }
}

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let (marker, pins) = three_pins(delay::SpinDelay::<125>);
    marked(marker, scroll(Display::from_transport(Scdq, pins))).await;
}
