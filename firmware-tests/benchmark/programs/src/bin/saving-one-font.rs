#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use scdq5544::Number;
use scdq5544_programs::{display, entry, meter};

#[entry]
fn main() -> ! {
    let mut display = display();
    let _ = display.init();
    loop {
        let _ = write!(display, "CH{:2}", meter::channel());
        display.delay_ms(50);
        let _ = display.show_number(Number::from(meter::reading()).zero_padded());
        display.delay_ms(50);
    }
}
