//! A short run of bytes for one module.

use crate::command::row_byte;
use crate::glyph::Glyph;

/// At most one command, and then the rows in which a digit changes. It may be empty.
pub(crate) struct Burst {
    pub(crate) module: usize,
    first: Option<u8>,
    changes: Glyph,
    wanted: Glyph,
}

impl Burst {
    pub(super) fn new(module: usize, first: Option<u8>) -> Self {
        Self {
            module,
            first,
            changes: Glyph::BLANK,
            wanted: Glyph::BLANK,
        }
    }

    pub(super) fn with_rows(self, changes: Glyph, wanted: Glyph) -> Self {
        Self {
            changes,
            wanted,
            ..self
        }
    }

    #[inline]
    pub(crate) fn bytes(&self) -> impl Iterator<Item = u8> {
        let (mut row, mut changes, mut wanted) = (0, self.changes, self.wanted);
        let rows = core::iter::from_fn(move || {
            while !changes.is_blank() {
                let (is_changed, byte) = (changes.row(0) != 0, row_byte(row, wanted.row(0)));
                (row, changes, wanted) =
                    (row + 1, changes.without_top_row(), wanted.without_top_row());
                if is_changed {
                    return Some(byte);
                }
            }
            None
        });
        self.first.into_iter().chain(rows)
    }
}
