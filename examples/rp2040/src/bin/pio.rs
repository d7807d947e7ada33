//! Shows "↑AB↓" and then counts, through a PIO state machine.

#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use scdq5544::Display;
use scdq5544::model::Scdq;
use scdq5544_rp2040::{Board, Pio};

#[rp2040_hal::entry]
fn main() -> ! {
    let mut board = Board::take().unwrap();
    let pins = (
        board.pins.gpio19.into_function(),
        board.pins.gpio18.into_function(),
        board.pins.gpio17.reconfigure(),
    );
    let transport = Pio::new(board.pio0, &mut board.resets, pins, board.timer);

    let mut display = Display::from_transport(Scdq, transport);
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
