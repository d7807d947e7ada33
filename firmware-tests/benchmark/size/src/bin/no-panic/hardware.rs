//! Pins, devices and a font that may do anything, for all that the optimiser knows.

use core::hint::black_box;

use embedded_hal::{delay, digital, spi};
use scdq5544::Glyph;
use scdq5544::font::Font;

/// A value of which the optimiser knows nothing.
pub fn any<T>() -> T {
    // SAFETY: this program is linked, and never run.
    unsafe { black_box(core::ptr::dangling::<T>()).read_volatile() }
}

pub struct Opaque;

impl digital::ErrorType for Opaque {
    type Error = digital::ErrorKind;
}

impl digital::OutputPin for Opaque {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        any()
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        any()
    }
}

impl spi::ErrorType for Opaque {
    type Error = spi::ErrorKind;
}

impl spi::SpiDevice for Opaque {
    fn transaction(
        &mut self,
        operations: &mut [spi::Operation<'_, u8>],
    ) -> Result<(), Self::Error> {
        black_box(operations);
        any()
    }
}

impl embedded_hal_async::spi::SpiDevice for Opaque {
    async fn transaction(
        &mut self,
        operations: &mut [spi::Operation<'_, u8>],
    ) -> Result<(), Self::Error> {
        spi::SpiDevice::transaction(self, operations)
    }
}

impl delay::DelayNs for Opaque {
    fn delay_ns(&mut self, ns: u32) {
        black_box(ns);
    }
}

impl embedded_hal_async::delay::DelayNs for Opaque {
    async fn delay_ns(&mut self, ns: u32) {
        black_box(ns);
    }
}

impl Font for Opaque {
    fn glyph(&self, character: char) -> Option<Glyph> {
        black_box(character);
        any()
    }

    fn stand_in(&self, _character: char) -> Option<(char, Option<char>)> {
        any()
    }

    fn combined(&self, _first: char, _second: char) -> Option<Glyph> {
        any()
    }

    fn uses_unicode_tables(&self) -> bool {
        any()
    }
}
