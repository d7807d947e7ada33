#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use scdq5544_programs::no_framebuffer::{init, show};
use scdq5544_programs::{display, entry};

#[entry]
fn main() -> ! {
    let mut bus = display().into_transport();
    let _ = init(&mut bus);
    loop {
        let _ = show(&mut bus, black_box(b"ABCD"));
        bus.delay_ms(50);
    }
}
