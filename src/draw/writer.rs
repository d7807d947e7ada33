//! Text that arrives in pieces.

use core::fmt;

use super::text::spare_digits;
use crate::error::InputError;
use crate::font::{Font, Speller, Standard};
use crate::frame::Frame;

/// Appends text to a frame, from the left. [`Frame::writer`] makes one.
///
/// It is a [`fmt::Write`], and with the `ufmt` feature a `uWrite`. A piece that does not fit, or a
/// whole `write!` that does not, is an error and changes nothing.
///
/// ```
/// # #[cfg(feature = "sim")] {
/// # use scdq5544::{Scdq5544, sim::{Part, Simulator}};
/// # let sim = Simulator::new(Part::Scdq);
/// # let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
/// use core::fmt::Write;
///
/// let mut frame = display.frame();
/// let mut writer = frame.writer();
/// writer.push_str("CH")?;
/// write!(writer, "{:02}", 7)?;
/// display.flush()?;
/// sim.assert_text("CH07");
/// # } Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Writer<'a, F = Standard>(Speller<'a, F>);

impl<F: Font> Frame<'_, F> {
    /// Blanks the frame, and lends it for text that arrives piece by piece.
    pub fn writer(&mut self) -> Writer<'_, F> {
        self.clear();
        Writer(Speller::new(self.font, self.cells))
    }
}

impl<'a, F: Font> Writer<'a, F> {
    /// Appends `text`.
    ///
    /// # Errors
    ///
    /// [`InputError::DoesNotFit`] if the whole text would be longer than the frame.
    pub fn push_str(&mut self, text: &str) -> Result<(), InputError> {
        self.append(|speller| {
            speller.extend(text.chars());
            Ok(())
        })
    }

    fn append(
        &mut self,
        spell: impl FnOnce(&mut Speller<'a, F>) -> Result<(), InputError>,
    ) -> Result<(), InputError> {
        self.0.all_or_nothing(|speller| {
            spell(speller)?;
            spare_digits(speller.digits(), speller.room()).map(drop)
        })
    }
}

impl<F: Font> fmt::Write for Writer<'_, F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_str(text).map_err(|_| fmt::Error)
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        self.append(|speller| fmt::write(speller, arguments).map_err(|_| InputError::Format))
            .map_err(|_| fmt::Error)
    }
}

/// Needs the `ufmt` feature. `uwrite!` appends its pieces one by one, so those before an error stay.
#[cfg(feature = "ufmt")]
impl<F: Font> ufmt_write::uWrite for Writer<'_, F> {
    type Error = InputError;

    fn write_str(&mut self, text: &str) -> Result<(), InputError> {
        self.push_str(text)
    }
}
