//! Text that stands still.

use super::utf8::Utf8;
use crate::error::InputError;
use crate::font::{Font, spell};
use crate::frame::Frame;
use crate::glyph::Glyph;

/// Where text goes that is shorter than the display.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Align {
    /// On the left of a row, or at the top of a column.
    #[default]
    Left,
    /// In the middle. An odd blank goes after the text.
    Center,
    /// On the right of a row, or at the bottom of a column.
    Right,
}

impl<F: Font> Frame<'_, F> {
    /// Replaces the frame with `text`. The [`font`](crate::font) module says what each character
    /// becomes.
    ///
    /// # Errors
    ///
    /// [`InputError::DoesNotFit`] if it is longer than the display.
    pub fn draw_text(&mut self, text: &str, align: Align) -> Result<(), InputError> {
        self.draw_characters(text.chars(), align)
    }

    /// Replaces the frame with `bytes` read as UTF-8. Each invalid sequence shows `□`.
    ///
    /// # Errors
    ///
    /// [`InputError::DoesNotFit`] if the text is longer than the display.
    pub fn draw_bytes(&mut self, bytes: &[u8], align: Align) -> Result<(), InputError> {
        self.draw_characters(Utf8(bytes), align)
    }

    pub(super) fn draw_characters(
        &mut self,
        characters: impl Iterator<Item = char> + Clone,
        align: Align,
    ) -> Result<(), InputError> {
        let font = self.font;
        let needed = spell(characters.clone(), font, &mut []);
        spell(characters, font, self.make_room(needed, align)?);
        Ok(())
    }

    /// Blanks the frame and returns it from where a text starts, or refuses and changes nothing.
    pub(super) fn make_room(
        &mut self,
        needed: usize,
        align: Align,
    ) -> Result<&mut [Glyph], InputError> {
        let available = self.digits();
        let spare = available
            .checked_sub(needed)
            .ok_or(InputError::DoesNotFit { needed, available })?;
        let indent = match align {
            Align::Left => 0,
            Align::Center => spare / 2,
            Align::Right => spare,
        };
        self.clear();
        Ok(self.cells.get_mut(indent..).unwrap_or_default())
    }
}
