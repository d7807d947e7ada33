//! Times `draw_text` alone, for each of the texts that the benchmark lists.

#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_hal::digital::OutputPin;
use scdq5544::font::International;
use scdq5544::{Align, Scdq5544};
use scdq5544_rp2040::Board;

#[rp2040_hal::entry]
fn main() -> ! {
    let Board { pins, timer, .. } = Board::take().unwrap();
    let data = pins.gpio19.into_push_pull_output();
    let clk = pins.gpio18.into_push_pull_output();
    let load = pins.gpio17.into_push_pull_output();
    let mut marker = pins.gpio16.into_push_pull_output();
    let mut display = Scdq5544::new(data, clk, load, timer);
    let mut frame = black_box(&mut display).frame();

    for text in ["ABCD", "↑AB↓", "アメリカ", "СТОП", "стоп"] {
        let _ = marker.set_high();
        let _ = frame.draw_text(black_box(text), Align::Left);
        let _ = marker.set_low();
        let _ = marker.set_high();
        let _ = frame
            .with_font(&International)
            .draw_text(black_box(text), Align::Left);
        let _ = marker.set_low();
    }
    scdq5544_speed::halt()
}
