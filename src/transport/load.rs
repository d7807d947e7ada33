//! The LOAD lines of a bit-banged display.

use embedded_hal::digital::OutputPin;

/// The LOAD lines of `N` modules.
///
/// Every [`OutputPin`] implements this for one module, and [`LoadPins`] implements it for several.
/// Implement this for an address decoder, and start it with every output high.
///
/// ```
/// use embedded_hal::digital::OutputPin;
/// use scdq5544::transport::LoadLines;
///
/// /// One half of a 74HCT139.
/// struct Decoder<P> {
///     a0: P,
///     a1: P,
///     enable: P,
/// }
///
/// impl<P: OutputPin> LoadLines<4> for Decoder<P> {
///     type Error = P::Error;
///
///     fn select(&mut self, module: usize) -> Result<(), P::Error> {
///         self.a0.set_state((module & 1 != 0).into())?;
///         self.a1.set_state((module & 2 != 0).into())?;
///         self.enable.set_low()
///     }
///
///     fn deselect(&mut self, _module: usize) -> Result<(), P::Error> {
///         self.enable.set_high()
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an `OutputPin`, or the `LoadLines` of a cascade",
    note = "for a cascade, give `from_transport` a `BitBang::new(data, clk, LoadPins([load0, load1]), delay)`",
    note = "for one module, LOAD has to implement `OutputPin` of embedded-hal 1.0"
)]
pub trait LoadLines<const N: usize = 1> {
    /// What a failed write returns.
    type Error: core::fmt::Debug;

    /// Pulls the LOAD of `module` low. After an error it may be low already, and must then stay
    /// low without a glitch.
    ///
    /// # Errors
    ///
    /// Any error of the pins.
    fn select(&mut self, module: usize) -> Result<(), Self::Error>;

    /// Raises the LOAD of `module`.
    ///
    /// # Errors
    ///
    /// Any error of the pins.
    fn deselect(&mut self, module: usize) -> Result<(), Self::Error>;
}

// Otherwise the compiler reports only the missing `OutputPin`, and not the notes above.
#[diagnostic::do_not_recommend]
impl<P: OutputPin> LoadLines for P {
    type Error = P::Error;

    fn select(&mut self, _module: usize) -> Result<(), P::Error> {
        self.set_low()
    }

    fn deselect(&mut self, _module: usize) -> Result<(), P::Error> {
        self.set_high()
    }
}

/// A LOAD pin for each module of a cascade, from module 0.
///
/// The pins share a type, so use your HAL's type-erased pins.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct LoadPins<P, const N: usize>(pub [P; N]);

impl<P: OutputPin, const N: usize> LoadLines<N> for LoadPins<P, N> {
    type Error = P::Error;

    fn select(&mut self, module: usize) -> Result<(), P::Error> {
        self.0.get_mut(module).map_or(Ok(()), P::set_low)
    }

    fn deselect(&mut self, module: usize) -> Result<(), P::Error> {
        self.0.get_mut(module).map_or(Ok(()), P::set_high)
    }
}
