//! Repeats the self-test, on three bit-banged pins.

#![no_std]
#![no_main]

use rp2040_hal::gpio::PinState;
use scdq5544::Scdq5544;
use scdq5544_rp2040::Board;

#[rp2040_hal::entry]
fn main() -> ! {
    let Board { pins, timer, .. } = Board::take().unwrap();
    // The LED shows that the program runs, even if the display stays dark.
    let _led = pins.gpio25.into_push_pull_output_in_state(PinState::High);
    let data = pins.gpio19.into_push_pull_output();
    let clk = pins.gpio18.into_push_pull_output();
    let load = pins.gpio17.into_push_pull_output_in_state(PinState::High);

    // For another part, use `Scdv554x`, `Scd558x` or `Scd5510x`.
    let mut display = Scdq5544::new(data, clk, load, timer);
    loop {
        scdq5544::self_test(&mut display).unwrap();
    }
}
