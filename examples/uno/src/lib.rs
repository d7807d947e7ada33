//! What the programs for the Arduino Uno share: output pins and a delay.

#![no_std]
#![feature(asm_experimental_arch)]

pub mod tour;

use core::convert::Infallible;

use avr_device::asm::delay_cycles;
use avr_device::atmega328p::PORTB;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin, PinState};
use panic_halt as _;
use scdq5544::Scdq5544;

/// SDATA on D11, SDCLK on D13 and LOAD on D10.
pub type Display = Scdq5544<Pin<3>, Pin<5>, Pin<2>, Delay>;

pub fn display() -> Display {
    let (data, clk) = (Pin::output(PinState::Low), Pin::output(PinState::Low));
    Scdq5544::new(data, clk, Pin::output(PinState::High), Delay)
}

/// An output of port B, whose bits 0 to 5 are D8 to D13.
pub struct Pin<const BIT: u8>(());

impl<const BIT: u8> Pin<BIT> {
    /// Sets the level before the direction, so that the display sees no pulse.
    pub fn output(level: PinState) -> Self {
        let mut pin = Self(());
        let Ok(()) = pin.set_state(level);
        // SAFETY: any value is valid, and these programs have no interrupt that uses the port.
        unsafe {
            PORTB::steal()
                .ddrb()
                .modify(|r, w| w.bits(r.bits() | 1 << BIT))
        };
        pin
    }

    fn modify(change: impl FnOnce(u8) -> u8) -> Result<(), Infallible> {
        // SAFETY: as in `output`.
        unsafe {
            PORTB::steal()
                .portb()
                .modify(|r, w| w.bits(change(r.bits())))
        };
        Ok(())
    }
}

impl<const BIT: u8> ErrorType for Pin<BIT> {
    type Error = Infallible;
}

impl<const BIT: u8> OutputPin for Pin<BIT> {
    fn set_high(&mut self) -> Result<(), Infallible> {
        Self::modify(|bits| bits | 1 << BIT)
    }

    fn set_low(&mut self) -> Result<(), Infallible> {
        Self::modify(|bits| bits & !(1 << BIT))
    }
}

/// Counts cycles at 16 MHz.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        // A round is six cycles, or 375 ns. Counting down spares the core a division.
        let [a, b, c, d] = ns.to_le_bytes();
        // SAFETY: it touches only its own registers and the flags.
        unsafe {
            core::arch::asm!(
                "1: subi {0}, lo8(375)",
                "sbci {1}, hi8(375)",
                "sbci {2}, 0",
                "sbci {3}, 0",
                "brcc 1b",
                // The last round is one cycle short.
                "nop",
                inout(reg_upper) a => _,
                inout(reg_upper) b => _,
                inout(reg_upper) c => _,
                inout(reg_upper) d => _,
                options(nomem, nostack),
            );
        }
    }

    fn delay_us(&mut self, us: u32) {
        // The trait's own method multiplies, which takes longer than the driver's waits. 750 ns are three rounds.
        (0..us).for_each(|_| self.delay_ns(750));
    }

    fn delay_ms(&mut self, ms: u32) {
        (0..ms).for_each(|_| delay_cycles(16_000));
    }
}
