#![no_std]
#![no_main]

#[path = "../../../shared/draws.rs"]
mod draws;

use embedded_hal::digital::PinState;

#[avr_device::entry]
fn main() -> ! {
    let mut marker = scdq5544_uno::Pin::<0>::output(PinState::Low);
    draws::time_draws(&mut scdq5544_uno::display().frame(), &mut marker);
    loop {
        avr_device::asm::nop();
    }
}
