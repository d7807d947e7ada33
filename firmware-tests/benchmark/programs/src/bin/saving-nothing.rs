#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use scdq5544::Number;
use scdq5544::font::{Narrow, Standard};
use scdq5544_programs::{display, entry, meter};

#[entry]
fn main() -> ! {
    let mut display = display();
    let _ = display.init();
    loop {
        let _ = write!(display, "CH{:2}", meter::channel());
        display.delay_ms(50);
        let reading = Number::from(meter::reading()).zero_padded();
        let _ = display
            .frame()
            .with_font(&Narrow(Standard))
            .draw_number(reading);
        let _ = display.flush();
        display.delay_ms(50);
    }
}
