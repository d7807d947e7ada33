//! Shows "↑AB↓", and then a clock with a blinking colon that starts at 12:34.
//!
//! To save flash it has one font, and it draws the time as characters, without a `Number` or `write!`.

#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use scdq5544::Align;
use scdq5544::font::{Narrow, Standard};

fn two_digits(value: u8) -> [char; 2] {
    [value / 10, value % 10].map(|digit| char::from(b'0' + digit))
}

// The pins cannot fail and everything fits. An `unwrap` would cost RAM for its message.
#[avr_device::entry]
fn main() -> ! {
    // In this font a colon shares a digit with the numeral before it.
    let mut display = scdq5544_uno::display().with_font(Narrow(Standard));
    let _ = display.init();
    let _ = display.show("↑AB↓");
    display.delay_ms(500);

    let (mut hours, mut minutes): (u8, u8) = (12, 34);
    loop {
        for half_second in 0..120 {
            let ([a, b], [c, d]) = (two_digits(hours), two_digits(minutes));
            let time: &[char] = if half_second % 2 == 0 {
                &[a, b, ':', c, d]
            } else {
                &[a, b, c, d]
            };
            let _ = display
                .frame()
                .draw_chars(time.iter().copied(), Align::Left);
            let _ = display.flush();
            display.delay_ms(500);
        }
        minutes = (minutes + 1) % 60;
        if minutes == 0 {
            hours = (hours + 1) % 24;
        }
    }
}
