//! The body of the display's task. It takes any transport, so two of the programs share it.

use embassy_sync::{blocking_mutex::raw::CriticalSectionRawMutex, signal::Signal};
use embassy_time::{Duration, Ticker, Timer};
use scdq5544::model::Scdq;
use scdq5544::transport::AsyncTransport;
use scdq5544::{AsyncDisplay, Marquee};

/// The next text to scroll. Any task can send one.
pub static MESSAGE: Signal<CriticalSectionRawMutex, &str> = Signal::new();

/// Shows "↑AB↓", and then scrolls the latest message for ever.
pub async fn scroll(mut display: AsyncDisplay<impl AsyncTransport, Scdq>) {
    display.init().await.unwrap();
    display.show("↑AB↓").await.unwrap();
    Timer::after_millis(500).await;

    let looping = |text| Marquee::new(text).looping(2);
    let mut marquee = looping("Hello from Embassy");
    let mut period = Ticker::every(Duration::from_millis(50));
    loop {
        if let Some(text) = MESSAGE.try_take() {
            marquee = looping(text);
        }
        display.scroll(&mut marquee).await.unwrap();
        period.next().await;
    }
}
