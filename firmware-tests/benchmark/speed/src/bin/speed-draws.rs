#![no_std]
#![no_main]

#[path = "../../../shared/draws.rs"]
mod draws;

use scdq5544::Scdq5544;
use scdq5544_rp2040::Board;

#[rp2040_hal::entry]
fn main() -> ! {
    let Board { pins, timer, .. } = Board::take().unwrap();
    let data = pins.gpio19.into_push_pull_output();
    let clk = pins.gpio18.into_push_pull_output();
    let mut display = Scdq5544::new(data, clk, pins.gpio17.into_push_pull_output(), timer);
    draws::time_draws(
        &mut display.frame(),
        &mut pins.gpio16.into_push_pull_output(),
    );
    scdq5544_speed::halt()
}
