//! The waveform on three output pins.

use core::fmt;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};

use super::load::LoadLines;
use super::timing::Timing;
use super::traits::Transport;

/// Drives SDATA, SDCLK and LOAD from output pins, which may start at any level.
///
/// `LOAD` is a pin, or the [`LoadLines`] of a cascade. With an async delay it is an async transport,
/// which makes the same waveform and awaits each wait.
///
/// For mock tests, the manual lists its
/// [calls on the pins and the delay](crate::manual::recipes_testing#the-calls-of-one-byte).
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
    /// Creates the transport. It does not change the pins yet.
    pub const fn new(data: DATA, clk: CLK, load: LOAD, delay: DELAY) -> Self {
        Self {
            data,
            clk,
            load,
            delay,
            timing: Timing::DEFAULT,
        }
    }

    /// Uses `timing` instead of [`Timing::DEFAULT`].
    #[must_use]
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.timing = timing;
        self
    }

    /// Returns the pins and the delay.
    pub fn release(self) -> (DATA, CLK, LOAD, DELAY) {
        (self.data, self.clk, self.load, self.delay)
    }
}

/// What a write returns, where `LOAD` is the error of the LOAD lines.
type Driven<DATA, CLK, LOAD> =
    Result<(), PinError<<DATA as ErrorType>::Error, <CLK as ErrorType>::Error, LOAD>>;

// The edges of a byte. The blocking and the async write differ only in how they wait between them.
impl<DATA: OutputPin, CLK: OutputPin, LOAD, DELAY> BitBang<DATA, CLK, LOAD, DELAY> {
    /// It assumes nothing about the lines. So after an error or a dropped future, a LOAD that is low
    /// stays low until eight fresh bits are in.
    fn select<const N: usize>(&mut self, module: usize) -> Driven<DATA, CLK, LOAD::Error>
    where
        LOAD: LoadLines<N>,
    {
        self.fall()?;
        let result = self.load.select(module);
        result.map_err(|error| PinError::Load { module, error })
    }

    /// Moves the lowest bit of `byte` onto SDATA.
    fn shift<E>(&mut self, byte: &mut u8) -> Driven<DATA, CLK, E> {
        let level = *byte & 1 == 1;
        *byte >>= 1;
        self.data.set_state(level.into()).map_err(PinError::Data)
    }

    fn rise<E>(&mut self) -> Driven<DATA, CLK, E> {
        self.clk.set_high().map_err(PinError::Clk)
    }

    fn fall<E>(&mut self) -> Driven<DATA, CLK, E> {
        self.clk.set_low().map_err(PinError::Clk)
    }

    fn send_bits<E>(
        &mut self,
        mut byte: u8,
        wait: impl Fn(&mut DELAY, u32),
    ) -> Driven<DATA, CLK, E> {
        for _ in 0..8_u8 {
            self.shift(&mut byte)?;
            wait(&mut self.delay, self.timing.low.into());
            self.rise()?;
            wait(&mut self.delay, self.timing.high.into());
            self.fall()?;
        }
        Ok(())
    }

    fn deselect<const N: usize>(&mut self, module: usize) -> Driven<DATA, CLK, LOAD::Error>
    where
        LOAD: LoadLines<N>,
    {
        let result = self.load.deselect(module);
        result.map_err(|error| PinError::Load { module, error })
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

    // If this is inlined into an update, the loop runs out of registers on a Cortex-M0+, and a frame takes 16% longer.
    #[inline(never)]
    fn write(&mut self, module: usize, byte: u8) -> Result<(), Self::Error> {
        // The gap comes first, so that it also covers whatever happened to the lines before.
        self.timing.wait_gap(&mut self.delay);
        self.select(module)?;
        // Chosen once for the byte, so that the loop over the bits stays fast.
        if self.timing.is_in_us() {
            self.send_bits(byte, DELAY::delay_us)?;
        } else if self.timing.low > 0 {
            self.send_bits(byte, DELAY::delay_ns)?;
        } else {
            self.send_bits(byte, |_, _| {})?;
        }
        self.deselect(module)
    }
}

impl<DATA, CLK, LOAD, DELAY: DelayNs> DelayNs for BitBang<DATA, CLK, LOAD, DELAY> {
    fn delay_ns(&mut self, ns: u32) {
        self.delay.delay_ns(ns);
    }

    fn delay_us(&mut self, us: u32) {
        self.delay.delay_us(us);
    }

    fn delay_ms(&mut self, ms: u32) {
        self.delay.delay_ms(ms);
    }
}

#[cfg(feature = "async")]
mod asynch {
    use embedded_hal::digital::OutputPin;
    use embedded_hal_async::delay::DelayNs;

    use super::{BitBang, LoadLines, PinError};
    use crate::transport::traits::AsyncTransport;

    impl<DATA, CLK, LOAD, DELAY, const N: usize> AsyncTransport<N> for BitBang<DATA, CLK, LOAD, DELAY>
    where
        DATA: OutputPin,
        CLK: OutputPin,
        LOAD: LoadLines<N>,
        DELAY: DelayNs,
    {
        type Error = PinError<DATA::Error, CLK::Error, LOAD::Error>;

        async fn write(&mut self, module: usize, mut byte: u8) -> Result<(), Self::Error> {
            self.timing.wait_gap_async(&mut self.delay).await;
            self.select(module)?;
            for _ in 0..8_u8 {
                self.shift(&mut byte)?;
                self.timing
                    .wait_async(self.timing.low, &mut self.delay)
                    .await;
                self.rise()?;
                self.timing
                    .wait_async(self.timing.high, &mut self.delay)
                    .await;
                self.fall()?;
            }
            self.deselect(module)
        }
    }

    impl<DATA, CLK, LOAD, DELAY: DelayNs> DelayNs for BitBang<DATA, CLK, LOAD, DELAY> {
        async fn delay_ns(&mut self, ns: u32) {
            self.delay.delay_ns(ns).await;
        }

        async fn delay_us(&mut self, us: u32) {
            self.delay.delay_us(us).await;
        }

        async fn delay_ms(&mut self, ms: u32) {
            self.delay.delay_ms(ms).await;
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
