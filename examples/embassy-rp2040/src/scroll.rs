//! The body of the display's task. It names no chip, so a test can run it on the simulator.

use embassy_time::{Duration, Ticker, Timer};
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
