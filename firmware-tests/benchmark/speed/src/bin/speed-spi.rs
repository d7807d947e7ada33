#![no_std]
#![no_main]

use embedded_hal::spi::MODE_0;
use embedded_hal_bus::spi::ExclusiveDevice;
use rp2040_hal::Clock;
use rp2040_hal::fugit::RateExtU32;
use rp2040_hal::gpio::{FunctionSpi, PinState};
use scdq5544::{Display, Timing, model::Scdq, transport::Spi};
use scdq5544_rp2040::{Board, SpinDelay};

#[rp2040_hal::entry]
fn main() -> ! {
    let mut board = Board::take().unwrap();
    let pins = board.pins;
    let lines = (
        pins.gpio19.into_function::<FunctionSpi>(),
        pins.gpio18.into_function::<FunctionSpi>(),
    );
    let clock = board.clocks.peripheral_clock.freq();
    let bus = rp2040_hal::Spi::<_, _, _, 8>::new(board.spi0, lines).init(
        &mut board.resets,
        clock,
        5.MHz(),
        MODE_0,
    );
    let load = pins.gpio17.into_push_pull_output_in_state(PinState::High);
    let device = ExclusiveDevice::new(bus, load, SpinDelay::<125>).unwrap();
    let spi = Spi::new(device, SpinDelay::<125>).with_timing(Timing::DATASHEET);
    let display = Display::from_transport(Scdq, spi);
    scdq5544_speed::measure(display, &mut pins.gpio16.into_push_pull_output());
    scdq5544_speed::halt()
}
