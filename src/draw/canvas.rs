//! A frame with its font's type left out, so that what draws on it is linked once for all fonts.

use super::Align;
use crate::error::InputError;
use crate::font::{AnyFont, Font};
use crate::frame::Frame;
use crate::glyph::Glyph;

pub(super) struct Canvas<'a> {
    pub(super) font: &'a dyn AnyFont,
    pub(super) cells: &'a mut [Glyph],
}

impl<F: Font> Frame<'_, F> {
    pub(super) fn canvas(&mut self) -> Canvas<'_> {
        Canvas {
            font: self.font,
            cells: self.cells,
        }
    }
}

impl Canvas<'_> {
    /// Blanks the cells for a text of `needed` digits, and gives those from its start on. Or it
    /// refuses, and changes nothing.
    pub(super) fn make_room(
        &mut self,
        needed: usize,
        align: Align,
    ) -> Result<&mut [Glyph], InputError> {
        let indent = align.indent(spare_digits(needed, self.cells.len())?);
        self.cells.fill(Glyph::BLANK);
        Ok(self.cells.get_mut(indent..).unwrap_or_default())
    }
}

pub(super) fn spare_digits(needed: usize, available: usize) -> Result<usize, InputError> {
    available
        .checked_sub(needed)
        .ok_or(InputError::DoesNotFit { needed, available })
}
