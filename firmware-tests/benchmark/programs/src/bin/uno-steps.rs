#![no_std]
#![no_main]

#[path = "../../../shared/steps.rs"]
mod steps;

use embedded_hal::digital::PinState;

#[avr_device::entry]
fn main() -> ! {
    let mut marker = scdq5544_uno::Pin::<0>::output(PinState::Low);
    steps::time_steps(&mut scdq5544_uno::display().frame(), &mut marker);
    loop {
        avr_device::asm::nop();
    }
}
