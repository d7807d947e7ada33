//! Repeats the self-test.

#![no_std]
#![no_main]

use avr_device::atmega328p::USART0;
use embedded_hal::digital::PinState;
use scdq5544::Scdq5544;
use scdq5544_uno::{Delay, Pin};

/// Writes to the USB serial port at 38,400 baud. The board's LED is on SDCLK, so it cannot show that the program runs.
fn log(text: &str) {
    // SAFETY: nothing else uses the serial port.
    let usart = unsafe { USART0::steal() };
    usart.ubrr0().write(|w| w.set(25));
    usart.ucsr0b().write(|w| w.txen0().set_bit());
    for byte in text.bytes() {
        while usart.ucsr0a().read().udre0().bit_is_clear() {}
        usart.udr0().write(|w| w.set(byte));
    }
}

#[avr_device::entry]
fn main() -> ! {
    let data = Pin::<3>::output(PinState::Low); // D11
    let clk = Pin::<5>::output(PinState::Low); // D13
    let load = Pin::<2>::output(PinState::High); // D10

    // For another part, use `Scdv554x`, `Scd558x` or `Scd5510x`.
    let mut display = Scdq5544::new(data, clk, load, Delay);
    loop {
        log("self-test: new round\r\n");
        // The pins cannot fail and everything fits. An `unwrap` would cost RAM for its message.
        let _ = scdq5544::self_test(&mut display);
    }
}
