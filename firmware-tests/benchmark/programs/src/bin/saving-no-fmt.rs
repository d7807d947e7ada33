#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use scdq5544::Align;
use scdq5544::font::Ascii;
use scdq5544_programs::{display, entry, meter};

#[entry]
fn main() -> ! {
    let mut display = display().with_font(Ascii);
    let _ = display.init();
    loop {
        let _ = display.show_bytes(&meter::label(), Align::Left);
        display.delay_ms(50);
        let _ = display.show_bytes(&meter::digits(meter::reading()), Align::Left);
        display.delay_ms(50);
    }
}
