//! Shows "↑AB↓", and then runs the application that the `watch` example runs on the desktop.

#![no_std]
#![no_main]

mod app;

use embedded_hal::delay::DelayNs;
use rp2040_hal::gpio::PinState;
use scdq5544::Scdq5544;
use scdq5544::font::{Readout, Standard};
use scdq5544_rp2040::Board;

#[rp2040_hal::entry]
fn main() -> ! {
    let Board { pins, timer, .. } = Board::take().unwrap();
    let data = pins.gpio19.into_push_pull_output();
    let clk = pins.gpio18.into_push_pull_output();
    let load = pins.gpio17.into_push_pull_output_in_state(PinState::High);

    let mut display = Scdq5544::new(data, clk, load, timer).with_font(Readout(Standard));
    display.init().unwrap();
    display.show("↑AB↓").unwrap();
    display.delay_ms(500);

    match app::run(&mut display).unwrap() {}
}
