//! Three pins of an RP2040 and a delay, in the least code.

use core::convert::Infallible;
use core::ptr::without_provenance_mut;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use scdq5544::Scdq5544;

pub type Display = Scdq5544<Pin<19>, Pin<18>, Pin<17>, Delay>;

pub fn display() -> Display {
    Scdq5544::new(Pin, Pin, Pin, Delay)
}

/// A bit in the set register and the clear register.
pub struct Pin<const BIT: u32>;

impl<const BIT: u32> Pin<BIT> {
    fn write(register: usize) -> Result<(), Infallible> {
        // SAFETY: a write to either register changes only this pin.
        unsafe { without_provenance_mut::<u32>(register).write_volatile(1 << BIT) };
        Ok(())
    }
}

impl<const BIT: u32> ErrorType for Pin<BIT> {
    type Error = Infallible;
}

impl<const BIT: u32> OutputPin for Pin<BIT> {
    fn set_high(&mut self) -> Result<(), Infallible> {
        Self::write(0xD000_0014)
    }

    fn set_low(&mut self) -> Result<(), Infallible> {
        Self::write(0xD000_0018)
    }
}

/// A counted loop, at 125 MHz.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        // SAFETY: it touches only its own register and the flags.
        unsafe {
            core::arch::asm!("2: subs {0}, #24", "bhi 2b", inout(reg) ns => _, options(nomem, nostack))
        };
    }
}
