//! Text that stands still.

use core::fmt;

use super::align::Align;
use super::utf8::Utf8;
use crate::draw::scratch::with_scratch;
use crate::error::InputError;
use crate::font::{Font, Renderer};
use crate::frame::Frame;
use crate::glyph::Glyph;

impl<F: Font> Frame<'_, F> {
    /// Replaces the frame with `text`. The [`font`](crate::font) module says what each character
    /// becomes.
    ///
    /// # Errors
    ///
    /// [`InputError::DoesNotFit`] if it is longer than the display.
    pub fn draw_text(&mut self, text: &str, align: Align) -> Result<(), InputError> {
        let (font, needed) = (self.font, self.digits_needed(text));
        Renderer::new(font, self.make_room(needed, align)?).push_str(text);
        Ok(())
    }

    /// Returns the width of `text` in digits, in the frame's font. It fits if that is at most
    /// [`digits`](Self::digits).
    ///
    /// The width is not the number of characters: `℃` takes two digits, a combining accent takes
    /// none, and in a [`Narrow`](crate::font::Narrow) font a point shares a digit.
    ///
    /// ```
    /// # #[cfg(feature = "sim")] {
    /// # use scdq5544::{Scdq5544, font::{Narrow, Standard}, sim::{Part, Simulator}};
    /// # let sim = Simulator::new(Part::Scdq);
    /// # let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    /// let mut frame = display.frame();
    /// assert_eq!(frame.digits_needed("21.5℃"), 6);
    /// assert_eq!(frame.with_font(&Narrow(Standard)).digits_needed("21.5℃"), 5);
    /// # }
    /// ```
    #[doc(alias("text_width", "measure", "measure_string"))]
    #[must_use]
    pub fn digits_needed(&self, text: &str) -> usize {
        let mut renderer = Renderer::new(self.font, &mut []);
        renderer.push_str(text);
        renderer.digits()
    }

    /// Replaces the frame with `bytes` read as UTF-8. Each invalid sequence is shown as `□`. A NUL
    /// does not end the text.
    ///
    /// # Errors
    ///
    /// [`InputError::DoesNotFit`] if the text is longer than the display.
    pub fn draw_bytes(&mut self, bytes: &[u8], align: Align) -> Result<(), InputError> {
        let font = self.font;
        let render = |cells: &mut [Glyph]| {
            let mut renderer = Renderer::new(font, cells);
            Utf8(bytes).for_each(|character| renderer.push(character));
            renderer.digits()
        };
        render(self.make_room(render(&mut []), align)?);
        Ok(())
    }

    /// Replaces the frame with `characters` from an iterator. It reads the iterator once, to its
    /// end.
    ///
    /// ```
    /// # #[cfg(feature = "sim")] {
    /// # use scdq5544::{Align, Scdq5544, sim::{Part, Simulator}};
    /// # let sim = Simulator::new(Part::Scdq);
    /// # let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    /// let latin_1 = b"21\xB0C";
    /// display.frame().draw_chars(latin_1.iter().map(|&byte| char::from(byte)), Align::Left)?;
    /// display.flush()?;
    /// sim.assert_text("21°C");
    /// # } Ok::<(), Box<dyn core::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InputError::DoesNotFit`] if the text is longer than the display.
    pub fn draw_chars(
        &mut self,
        characters: impl IntoIterator<Item = char>,
        align: Align,
    ) -> Result<(), InputError> {
        let mut characters = characters.into_iter();
        self.draw_once(align, |renderer| {
            (&mut characters).for_each(|character| renderer.push(character));
            Ok(())
        })
    }

    /// Replaces the frame with the text of [`format_args!`].
    ///
    /// This adds `core::fmt` to your firmware. Drawing a [`Number`](crate::Number) does not.
    ///
    /// # Errors
    ///
    /// [`InputError::DoesNotFit`] if the text is longer than the display, and
    /// [`InputError::Format`] if a value's formatting fails.
    pub fn draw_fmt(
        &mut self,
        arguments: fmt::Arguments<'_>,
        align: Align,
    ) -> Result<(), InputError> {
        self.draw_once(align, |renderer| {
            fmt::write(renderer, arguments).map_err(|_| InputError::Format)
        })
    }

    /// Replaces the frame with the text of a [`write!`], from the left, as
    /// [`draw_fmt`](Self::draw_fmt) does.
    ///
    /// ```
    /// # #[cfg(feature = "sim")] {
    /// # use scdq5544::{Scdq5544, sim::{Part, Simulator}};
    /// # let sim = Simulator::new(Part::Scdq);
    /// # let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    /// let minutes = 5;
    /// write!(display.frame(), "M=")?;
    /// write!(display.frame().field(2..)?, "{minutes:02}")?;
    /// display.flush()?;
    /// sim.assert_text("M=05");
    /// # } Ok::<(), Box<dyn core::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The same as for `draw_fmt`.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), InputError> {
        self.draw_fmt(arguments, Align::Left)
    }

    /// Replaces the frame with a text that can be read only once, and so cannot be measured first.
    /// `render` writes it into a scratch buffer, so that an error changes nothing.
    fn draw_once(
        &mut self,
        align: Align,
        mut render: impl FnMut(&mut Renderer<'_, F>) -> Result<(), InputError>,
    ) -> Result<(), InputError> {
        with_scratch(self.digits(), &mut |scratch| {
            let mut renderer = Renderer::new(self.font, scratch);
            render(&mut renderer)?;
            let cells = self.make_room(renderer.digits(), align)?;
            for (cell, glyph) in cells.iter_mut().zip(scratch) {
                *cell = *glyph;
            }
            Ok(())
        })
    }

    /// If a text of `needed` digits fits, blanks the frame and returns its cells from where that
    /// text starts. All text and all numbers take this path.
    pub(crate) fn make_room(
        &mut self,
        needed: usize,
        align: Align,
    ) -> Result<&mut [Glyph], InputError> {
        let spare = spare_digits(needed, self.digits())?;
        self.clear();
        Ok(self
            .cells
            .get_mut(align.indent(spare)..)
            .unwrap_or_default())
    }
}

/// The digits that a text leaves blank, if it fits.
// Without `inline`, the benchmark's thermometer is 1 to 2% larger.
#[inline]
pub(super) fn spare_digits(needed: usize, available: usize) -> Result<usize, InputError> {
    available
        .checked_sub(needed)
        .ok_or(InputError::DoesNotFit { needed, available })
}
