//! Shows "↑AB↓" and then counts, on three bit-banged pins.

#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use rp2040_hal::gpio::PinState;
use scdq5544::Scdq5544;
use scdq5544_rp2040::Board;

#[rp2040_hal::entry]
fn main() -> ! {
    let Board { pins, timer, .. } = Board::take().unwrap();
    let data = pins.gpio19.into_push_pull_output();
    let clk = pins.gpio18.into_push_pull_output();
    let load = pins.gpio17.into_push_pull_output_in_state(PinState::High);

    let mut display = Scdq5544::new(data, clk, load, timer);
    display.init().unwrap();
    display.show("↑AB↓").unwrap();
    display.delay_ms(500);

    loop {
        for count in 0..10_000 {
            display.show_number(count).unwrap();
            display.delay_ms(50);
        }
    }
}
