//! Repeats the self-test.

#![no_std]
#![no_main]

mod steps;

use embedded_hal::digital::PinState;
use scdq5544::Scdq5544;
use scdq5544_uno::{Delay, Pin};

#[avr_device::entry]
fn main() -> ! {
    let data = Pin::<3>::output(PinState::Low); // D11
    let clk = Pin::<5>::output(PinState::Low); // D13
    let load = Pin::<2>::output(PinState::High); // D10

    // For another part, use `Scdv554x`, `Scd558x` or `Scd5510x`.
    let mut display = Scdq5544::new(data, clk, load, Delay);
    loop {
        // The pins cannot fail and everything fits. An `unwrap` would cost RAM for its message.
        let _ = steps::round(&mut display);
    }
}
