#![no_std]
#![no_main]

use embedded_hal::digital::OutputPin;
use scdq5544::{Display, model::Scdq};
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
    let mut marker = board.pins.gpio16.into_push_pull_output();
    let transport = scdq5544_speed::measure(Display::from_transport(Scdq, transport), &mut marker);

    // Most of the frame is still queued here. The marker shows when the release returns.
    transport.release();
    let _ = marker.set_high();
    scdq5544_speed::halt()
}
