//! Text that arrives in pieces.

use core::fmt;

use super::draw::spare_digits;
use crate::error::InputError;
use crate::font::{Font, RenderState, Renderer, Standard};
use crate::frame::Frame;
use crate::glyph::Glyph;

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
pub struct Writer<'a, F = Standard> {
    font: &'a F,
    /// The digits to write in. Those after the text are blank.
    cells: &'a mut [Glyph],
    state: RenderState,
}

impl<F: Font> Frame<'_, F> {
    /// Blanks the frame, and returns a writer that appends text to it, piece by piece.
    pub fn writer(&mut self) -> Writer<'_, F> {
        self.clear();
        Writer {
            font: self.font,
            cells: self.cells,
            state: RenderState::EMPTY,
        }
    }
}

impl<F: Font> Writer<'_, F> {
    /// Appends `text`.
    ///
    /// # Errors
    ///
    /// [`InputError::DoesNotFit`] if the whole text would be longer than the frame.
    pub fn push_str(&mut self, text: &str) -> Result<(), InputError> {
        self.append(|renderer| {
            renderer.push_str(text);
            Ok(())
        })
    }

    /// Appends what `render` writes, or undoes it on an error.
    fn append(
        &mut self,
        render: impl FnOnce(&mut Renderer<'_, F>) -> Result<(), InputError>,
    ) -> Result<(), InputError> {
        // A point or an accent can change the last digit so far, so save that too for the undo.
        let last = self.state.digits.saturating_sub(1);
        let last_glyph = self.cells.get(last).copied().unwrap_or_default();

        let available = self.cells.len();
        let mut renderer = Renderer::new(self.font, self.cells);
        renderer.state = self.state;
        let result =
            render(&mut renderer).and_then(|()| spare_digits(renderer.digits(), available));
        if result.is_ok() {
            self.state = renderer.state;
        } else if let Some([cell, rest @ ..]) = self.cells.get_mut(last..) {
            *cell = last_glyph;
            rest.fill(Glyph::BLANK);
        }
        result.map(drop)
    }
}

impl<F: Font> fmt::Write for Writer<'_, F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_str(text).map_err(|_| fmt::Error)
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        self.append(|renderer| fmt::write(renderer, arguments).map_err(|_| InputError::Format))
            .map_err(|_| fmt::Error)
    }
}

/// Needs the `ufmt` feature. `uwrite!` appends its pieces one by one, so those before an error stay.
#[cfg(feature = "ufmt")]
impl<F: Font> ufmt::uWrite for Writer<'_, F> {
    type Error = InputError;

    fn write_str(&mut self, text: &str) -> Result<(), InputError> {
        self.push_str(text)
    }
}
