//! An application that knows nothing of its board. The `watch` example runs it on the desktop, and
//! the Pico's `clock` program runs an exact copy.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use scdq5544::font::Readout;
use scdq5544::model::Model;
use scdq5544::transport::Transport;
use scdq5544::{Brightness, Display, Error, Progress, TextTicker};

/// Shows a clock that gains a minute each round, and then a message. It returns only with an error.
pub fn run<T: Transport, M: Model>(
    display: &mut Display<T, M, 1, Readout>,
) -> Result<Infallible, Error<T::Error>> {
    let mut ticker = TextTicker::new().with_rests(12, 12);
    let mut time: u16 = 12 * 60 + 59;
    display.init()?;
    loop {
        let (hours, minutes) = (time / 60, time % 60);
        for colon in [":", ""].into_iter().cycle().take(6) {
            write!(display, "{hours:2}{colon}{minutes:02}")?;
            display.delay_ms(500);
        }
        time = (time + 1) % (24 * 60);

        display.set_brightness(Brightness::Percent53)?;
        loop {
            let progress = display.tick(&mut ticker, "HELLO 21.5°C")?;
            display.delay_ms(60);
            if progress == Progress::PassEnded {
                break;
            }
        }
        display.set_brightness(Brightness::Percent100)?;
    }
}
