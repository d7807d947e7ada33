#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use scdq5544_programs::{entry, m0};

#[entry]
fn main() -> ! {
    let mut display = m0::hcms();
    loop {
        let _ = display.print_ascii_bytes(black_box(b"ABCD".as_slice()));
        m0::Delay.delay_ms(50);
    }
}
