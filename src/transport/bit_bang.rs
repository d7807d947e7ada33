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

    // The gap comes first, so that it also covers whatever happened to the lines before.
    #[inline]
    fn write(&mut self, module: usize, byte: u8) -> Result<(), Self::Error> {
        self.timing.gap(0).run(&mut self.delay);
        self.pulse(
            module,
            byte,
            self.timing.high_ns.into(),
            self.timing.low_ns.into(),
        )
    }

    fn time_pulse(&mut self, ns: u32) {
        self.timing.pulse(ns).run(&mut self.delay);
    }
}

impl<DATA: OutputPin, CLK: OutputPin, LOAD, DELAY: DelayNs> BitBang<DATA, CLK, LOAD, DELAY> {
    /// Assumes nothing about the lines: a LOAD that is low stays low until eight fresh bits are in.
    // Not inlined, so that the bit loop has the registers to itself.
    #[inline(never)]
    fn pulse<const N: usize>(
        &mut self,
        module: usize,
        byte: u8,
        high_ns: u32,
        low_ns: u32,
    ) -> Result<(), <Self as Transport<N>>::Error>
    where
        LOAD: LoadLines<N>,
    {
        let load_error = |error| PinError::Load { module, error };

        self.clk.set_low().map_err(PinError::Clk)?;
        self.load.select(module).map_err(load_error)?;
        // One condition for both waits, so that the optimiser can lift it out of the loop.
        let mut wait = |ns| {
            if low_ns != 0 {
                self.delay.delay_ns(ns);
            }
        };
        for bit in 0..8 {
            let level = (byte >> bit & 1 == 1).into();
            self.data.set_state(level).map_err(PinError::Data)?;
            wait(low_ns);
            self.clk.set_high().map_err(PinError::Clk)?;
            wait(high_ns);
            self.clk.set_low().map_err(PinError::Clk)?;
        }
        self.load.deselect(module).map_err(load_error)
    }
}

impl<DATA, CLK, LOAD, DELAY: DelayNs> DelayNs for BitBang<DATA, CLK, LOAD, DELAY> {
    fn delay_ns(&mut self, ns: u32) {
        self.delay.delay_ns(self.timing.pad(ns));
    }

    fn delay_us(&mut self, us: u32) {
        self.delay.delay_us(us);
        if let Some(ns) = self.timing.padding() {
            self.delay.delay_ns(ns);
        }
    }

    fn delay_ms(&mut self, ms: u32) {
        self.delay.delay_ms(ms);
        if let Some(ns) = self.timing.padding() {
            self.delay.delay_ns(ns);
        }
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
