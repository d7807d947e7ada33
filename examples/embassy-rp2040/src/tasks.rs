//! The tasks that run both on the board and in the tests.

use embassy_time::{Delay, Timer};
use scdq5544::{AsyncDisplay, model::Scdq, transport::Spi};

use super::SpiDevice;
use super::scroll::{MESSAGE, scroll};

#[embassy_executor::task]
pub async fn display_task(display: AsyncDisplay<Spi<SpiDevice, Delay>, Scdq>) {
    scroll(display).await;
}

/// Sends another message every seven seconds.
#[embassy_executor::task]
pub async fn message_task() {
    loop {
        for text in ["Sent by another task", "Hello again"] {
            Timer::after_secs(7).await;
            MESSAGE.signal(text);
        }
    }
}
