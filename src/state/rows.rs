//! The row bytes that change one digit.

use crate::command::row_byte;
use crate::glyph::Glyph;

/// Yields each row of `dots` in which `changes` has a dot.
#[derive(Default)]
pub(super) struct Rows {
    /// The next row, which is the top one of both glyphs.
    row: u8,
    changes: Glyph,
    dots: Glyph,
}

impl Rows {
    pub(super) fn new(changes: Glyph, dots: Glyph) -> Self {
        Self {
            row: 0,
            changes,
            dots,
        }
    }
}

impl Iterator for Rows {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        while !self.changes.is_blank() {
            let is_changed = self.changes.row(0) != 0;
            let byte = row_byte(self.row, self.dots.row(0));
            self.row += 1;
            self.changes = self.changes.without_top_row();
            self.dots = self.dots.without_top_row();
            if is_changed {
                return Some(byte);
            }
        }
        None
    }
}
