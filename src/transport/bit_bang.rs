//! The waveform on three output pins.

use core::fmt;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::{LoadLines, Timing, Transport};

/// Drives SDATA, SDCLK and LOAD from output pins, which may start at any level.
///
/// `LOAD` is a pin, or the [`LoadLines`] of a cascade.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BitBang<DATA, CLK, LOAD, DELAY> {
    data: DATA,
    clk: CLK,
    load: LOAD,
    delay: DELAY,
    pub(crate) timing: Timing,
}

impl<DATA, CLK, LOAD, DELAY> BitBang<DATA, CLK, LOAD, DELAY> {
    /// Takes the pins and a delay, without touching them.
    pub const fn new(data: DATA, clk: CLK, load: LOAD, delay: DELAY) -> Self {
        Self {
            data,
            clk,
            load,
            delay,
            timing: Timing::DATASHEET,
        }
    }

    /// Uses `timing` in place of [`Timing::DATASHEET`].
    #[must_use]
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.timing = timing;
        self
    }

    /// Gives the pins and the delay back.
    pub fn release(self) -> (DATA, CLK, LOAD, DELAY) {
        (self.data, self.clk, self.load, self.delay)
    }
}

impl<DATA, CLK, LOAD, DELAY, const N: usize> Transport<N> for BitBang<DATA, CLK, LOAD, DELAY>
where
    DATA: OutputPin,
    CLK: OutputPin,
    LOAD: LoadLines<N>,
    DELAY: DelayNs,
{
    type Error = PinError<DATA::Error, CLK::Error, LOAD::Error>;

    // It assumes nothing about the lines. The gap comes first, so that it also covers whatever
    // happened to them before, and a LOAD that is low stays low until eight fresh bits are in.
    fn write(&mut self, module: usize, mut byte: u8) -> Result<(), Self::Error> {
        let load_error = |error| PinError::Load { module, error };
        let Timing {
            high_ns, low_ns, ..
        } = self.timing;

        self.timing.gap(0).run(&mut self.delay);
        self.clk.set_low().map_err(PinError::Clk)?;
        self.load.select(module).map_err(load_error)?;
        // One condition for both waits can be lifted out of the loop: 0.8 µs a frame on an RP2040.
        let mut wait = |ns: u16| {
            if low_ns != 0 {
                self.delay.delay_ns(ns.into());
            }
        };
        for _ in 0..8_u8 {
            self.data
                .set_state((byte & 1 == 1).into())
                .map_err(PinError::Data)?;
            byte >>= 1;
            wait(low_ns);
            self.clk.set_high().map_err(PinError::Clk)?;
            wait(high_ns);
            self.clk.set_low().map_err(PinError::Clk)?;
        }
        self.load.deselect(module).map_err(load_error)
    }

    fn time_pulse(&mut self, ns: u32) {
        self.timing.pulse(ns).run(&mut self.delay);
    }
}

impl<DATA, CLK, LOAD, DELAY: DelayNs> DelayNs for BitBang<DATA, CLK, LOAD, DELAY> {
    fn delay_ns(&mut self, ns: u32) {
        self.delay.delay_ns(self.timing.pad(ns));
    }

    fn delay_us(&mut self, us: u32) {
        self.delay.delay_us(us);
        self.timing.padding().run(&mut self.delay);
    }

    fn delay_ms(&mut self, ms: u32) {
        self.delay.delay_ms(ms);
        self.timing.padding().run(&mut self.delay);
    }
}

/// The line on which a write failed, with the HAL's error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PinError<DATA, CLK = DATA, LOAD = DATA> {
    /// SDATA.
    Data(DATA),
    /// SDCLK.
    Clk(CLK),
    /// A module's LOAD.
    Load {
        /// The module; 0 outside a cascade.
        module: usize,
        /// The HAL's error.
        error: LOAD,
    },
}

impl<DATA: fmt::Debug, CLK: fmt::Debug, LOAD: fmt::Debug> fmt::Display
    for PinError<DATA, CLK, LOAD>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Data(error) => write!(f, "cannot drive SDATA: {error:?}"),
            Self::Clk(error) => write!(f, "cannot drive SDCLK: {error:?}"),
            Self::Load { module, error } => {
                write!(f, "cannot drive LOAD of module {module}: {error:?}")
            }
        }
    }
}

impl<DATA: fmt::Debug, CLK: fmt::Debug, LOAD: fmt::Debug> core::error::Error
    for PinError<DATA, CLK, LOAD>
{
}
