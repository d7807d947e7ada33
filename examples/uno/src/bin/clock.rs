//! Shows "↑AB↓", and then a clock with a blinking colon that starts at 12:34.

#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use scdq5544::font::{Narrow, Standard};
use scdq5544::{Frame, InputError, Number};

fn draw(
    frame: &mut Frame<'_>,
    hours: u8,
    minutes: u8,
    colon: &'static str,
) -> Result<(), InputError> {
    let mut frame = frame.with_font(&Narrow(Standard));
    frame
        .field(..2)?
        .draw_number(Number::from(hours).zero_padded().unit(colon))?;
    frame
        .field(2..)?
        .draw_number(Number::from(minutes).zero_padded())
}

// The pins cannot fail and everything fits. An `unwrap` would cost RAM for its message.
#[avr_device::entry]
fn main() -> ! {
    let mut display = scdq5544_uno::display();
    let _ = display.init();
    let _ = display.show("↑AB↓");
    display.delay_ms(500);

    let (mut hours, mut minutes): (u8, u8) = (12, 34);
    loop {
        for half_second in 0..120 {
            let colon = if half_second % 2 == 0 { ":" } else { "" };
            let _ = draw(&mut display.frame(), hours, minutes, colon);
            let _ = display.flush();
            display.delay_ms(500);
        }
        minutes = (minutes + 1) % 60;
        if minutes == 0 {
            hours = (hours + 1) % 24;
        }
    }
}
