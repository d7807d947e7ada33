//! The HAL's own `Timer` at the default timing: the timed frames, and then a count without a pause.

#![no_std]
#![no_main]

use rp2040_hal::gpio::PinState;
use scdq5544::{Display, Scdq5544, model::Scdq};
use scdq5544_rp2040::Board;

#[rp2040_hal::entry]
fn main() -> ! {
    let Board { pins, timer, .. } = Board::take().unwrap();
    let data = pins.gpio19.into_push_pull_output();
    let clk = pins.gpio18.into_push_pull_output();
    let load = pins.gpio17.into_push_pull_output_in_state(PinState::High);
    let display = Scdq5544::new(data, clk, load, timer);
    let transport = scdq5544_speed::measure(display, &mut pins.gpio16.into_push_pull_output());

    let mut display = Display::from_transport(Scdq, transport);
    for count in 0..10_000 {
        let _ = display.show_number(count);
    }
    scdq5544_speed::halt()
}
