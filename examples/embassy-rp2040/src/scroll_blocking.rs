//! The same as `scroll.rs`, with the blocking display. The task awaits only between two steps.

use embassy_time::{Duration, Ticker, Timer};
use scdq5544::model::Scdq;
use scdq5544::transport::Transport;
use scdq5544::{Display, Marquee};

use super::MESSAGE;

/// Shows "↑AB↓", and then scrolls the latest message for ever.
pub async fn scroll_blocking(mut display: Display<impl Transport, Scdq>) {
    display.init().unwrap();
    display.show("↑AB↓").unwrap();
    Timer::after_millis(500).await;

    let looping = |text| Marquee::new(text).looping(2);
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
