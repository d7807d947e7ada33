#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use scdq5544_programs::no_framebuffer::{init, show};
use scdq5544_programs::{display, entry, meter};

#[entry]
fn main() -> ! {
    let mut bus = display().into_transport();
    let _ = init(&mut bus);
    loop {
        let _ = show(&mut bus, &meter::label());
        bus.delay_ms(50);
        let _ = show(&mut bus, &meter::digits(meter::reading()));
        bus.delay_ms(50);
    }
}
