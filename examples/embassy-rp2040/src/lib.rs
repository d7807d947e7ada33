//! What the programs share: they differ only in their transport.

#![no_std]

mod delay;
mod scroll;

use embassy_rp::gpio::Output;
use embassy_time::Timer;
use panic_halt as _;

pub use delay::SpinOrSleep;
pub use scroll::scroll;

#[embassy_executor::task]
pub async fn blink(mut led: Output<'static>) {
    loop {
        led.toggle();
        Timer::after_millis(250).await;
    }
}
