#![no_std]
#![no_main]

use scdq5544::{Timing, font};

#[avr_device::entry]
fn main() -> ! {
    scdq5544_programs::uno::measure(font::Ascii, Timing::NO_DELAY, "ABCD")
}
