//! An RST pin beside any transport.

use core::fmt;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::traits::Transport;

/// The part needs 600 ns. Like the gap, the pulse is two waits. Each is longer than any wait of a `Timing`, so the
/// pulse is right on every delay on which the bytes are.
const HALF_PULSE_US: u32 = 100;

/// A transport and an RST pin, from [`Display::with_reset`](crate::Display::with_reset).
///
/// It raises RST before writing whenever the pin may be low: at the start, and after a failed
/// reset. Each update waits until the transport has sent its queue, so that
/// [`release`](Self::release) never returns the RST pin while bytes are still being sent.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct WithReset<T, RST> {
    transport: T,
    rst: RST,
    may_be_low: bool,
}

impl<T, RST> WithReset<T, RST> {
    pub(crate) const fn new(transport: T, rst: RST) -> Self {
        Self {
            transport,
            rst,
            may_be_low: true,
        }
    }

    /// Returns the transport and the pin.
    pub fn release(self) -> (T, RST) {
        (self.transport, self.rst)
    }
}

impl<T, RST: OutputPin> WithReset<T, RST> {
    fn lower<E>(&mut self) -> Result<(), ResetError<E, RST::Error>> {
        self.may_be_low = true;
        self.rst.set_low().map_err(ResetError::Rst)
    }

    fn raise<E>(&mut self) -> Result<(), ResetError<E, RST::Error>> {
        self.rst.set_high().map_err(ResetError::Rst)?;
        self.may_be_low = false;
        Ok(())
    }

    fn end_pulse<E>(&mut self) -> Result<(), ResetError<E, RST::Error>>
    where
        T: DelayNs,
    {
        self.transport.delay_us(HALF_PULSE_US);
        self.transport.delay_us(HALF_PULSE_US);
        self.raise()
    }

    pub(crate) fn pulse<const N: usize>(&mut self) -> Result<(), ResetError<T::Error, RST::Error>>
    where
        T: Transport<N>,
    {
        self.wait_idle()?;
        self.lower()?;
        self.end_pulse()
    }
}

impl<T: Transport<N>, RST: OutputPin, const N: usize> Transport<N> for WithReset<T, RST> {
    type Error = ResetError<T::Error, RST::Error>;

    fn write(&mut self, module: usize, byte: u8) -> Result<(), Self::Error> {
        if self.may_be_low {
            self.end_pulse()?;
        }
        self.transport
            .write(module, byte)
            .map_err(ResetError::Transport)
    }

    fn end_update(&mut self) -> Result<(), Self::Error> {
        self.transport.end_update().map_err(ResetError::Transport)?;
        self.wait_idle()
    }

    fn wait_idle(&mut self) -> Result<(), Self::Error> {
        self.transport.wait_idle().map_err(ResetError::Transport)
    }
}

impl<T: DelayNs, RST> DelayNs for WithReset<T, RST> {
    fn delay_ns(&mut self, ns: u32) {
        self.transport.delay_ns(ns);
    }

    fn delay_us(&mut self, us: u32) {
        self.transport.delay_us(us);
    }

    fn delay_ms(&mut self, ms: u32) {
        self.transport.delay_ms(ms);
    }
}

#[cfg(feature = "async")]
mod asynch {
    use embedded_hal::digital::OutputPin;
    use embedded_hal_async::delay::DelayNs;

    use super::{HALF_PULSE_US, ResetError, WithReset};
    use crate::transport::traits::AsyncTransport;

    impl<T, RST: OutputPin> WithReset<T, RST> {
        async fn end_pulse_async<E>(&mut self) -> Result<(), ResetError<E, RST::Error>>
        where
            T: DelayNs,
        {
            self.transport.delay_us(HALF_PULSE_US).await;
            self.transport.delay_us(HALF_PULSE_US).await;
            self.raise()
        }

        pub(crate) async fn pulse_async<const N: usize>(
            &mut self,
        ) -> Result<(), ResetError<T::Error, RST::Error>>
        where
            T: AsyncTransport<N>,
        {
            self.wait_idle().await?;
            self.lower()?;
            self.end_pulse_async().await
        }
    }

    impl<T: AsyncTransport<N>, RST: OutputPin, const N: usize> AsyncTransport<N> for WithReset<T, RST> {
        type Error = ResetError<T::Error, RST::Error>;

        async fn write(&mut self, module: usize, byte: u8) -> Result<(), Self::Error> {
            if self.may_be_low {
                self.end_pulse_async().await?;
            }
            let result = self.transport.write(module, byte).await;
            result.map_err(ResetError::Transport)
        }

        async fn end_update(&mut self) -> Result<(), Self::Error> {
            let result = self.transport.end_update().await;
            result.map_err(ResetError::Transport)?;
            self.wait_idle().await
        }

        async fn wait_idle(&mut self) -> Result<(), Self::Error> {
            let result = self.transport.wait_idle().await;
            result.map_err(ResetError::Transport)
        }
    }

    impl<T: DelayNs, RST> DelayNs for WithReset<T, RST> {
        async fn delay_ns(&mut self, ns: u32) {
            self.transport.delay_ns(ns).await;
        }

        async fn delay_us(&mut self, us: u32) {
            self.transport.delay_us(us).await;
        }

        async fn delay_ms(&mut self, ms: u32) {
            self.transport.delay_ms(ms).await;
        }
    }
}

/// What failed on a display with an RST pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ResetError<E, RST> {
    /// The transport, with its error.
    Transport(E),
    /// The RST pin, with the HAL's error.
    Rst(RST),
}

impl<E: fmt::Display, RST: fmt::Debug> fmt::Display for ResetError<E, RST> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Transport(error) => error.fmt(f),
            Self::Rst(error) => write!(f, "cannot drive RST: {error:?}"),
        }
    }
}

impl<E: fmt::Debug + fmt::Display, RST: fmt::Debug> core::error::Error for ResetError<E, RST> {}
