//! Text from `core::fmt`.

use core::fmt;

use super::Align;
use crate::error::InputError;
use crate::font::{Font, spell};
use crate::frame::Frame;
use crate::glyph::Glyph;
use crate::model::MAX_DIGITS;

impl<F: Font> Frame<'_, F> {
    /// Replaces the frame with the text of [`format_args!`].
    ///
    /// This links `core::fmt`, and takes 640 bytes of stack beside it. A [`Number`](crate::Number)
    /// needs neither.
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
        // Formatted once and kept: a second run might give another text.
        let mut draft = Draft {
            font: self.font,
            glyphs: [Glyph::BLANK; MAX_DIGITS],
            needed: 0,
        };
        fmt::write(&mut draft, arguments).map_err(|_| InputError::Format)?;
        let cells = self.make_room(draft.needed, align)?;
        for (cell, glyph) in cells.iter_mut().zip(&draft.glyphs) {
            *cell = *glyph;
        }
        Ok(())
    }
}

struct Draft<'a, F> {
    font: &'a F,
    glyphs: [Glyph; MAX_DIGITS],
    needed: usize,
}

impl<F: Font> fmt::Write for Draft<'_, F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let room = self.glyphs.get_mut(self.needed..).unwrap_or_default();
        self.needed = self
            .needed
            .saturating_add(spell(text.chars(), self.font, room));
        Ok(())
    }
}
