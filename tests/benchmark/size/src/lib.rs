//! The least hardware that a program can stand on: no runtime and no vector table, so all that is
//! linked belongs to the driver, its pins and its delay.

#![no_std]

use core::convert::Infallible;
use core::ptr::without_provenance_mut;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use scdq5544::Scdq5544;

pub type Display = Scdq5544<Pin<0>, Pin<1>, Pin<2>, Delay>;

pub fn display() -> Display {
    Scdq5544::new(Pin, Pin, Pin, Delay)
}

/// A bit in a set register and a clear register, as on an RP2040.
pub struct Pin<const BIT: u32>;

impl<const BIT: u32> Pin<BIT> {
    fn write(register: usize) -> Result<(), Infallible> {
        // SAFETY: these programs are linked, and never run.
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

/// A counted loop.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        // SAFETY: it touches only its own register and the flags.
        unsafe {
            core::arch::asm!("2: subs {0}, #24", "bhi 2b", inout(reg) ns => _, options(nomem, nostack))
        };
    }
}

/// Refers to a symbol that nothing defines, so a program that can panic does not link.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        safe fn this_program_can_panic() -> !;
    }
    this_program_can_panic()
}
