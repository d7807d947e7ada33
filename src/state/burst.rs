//! A short run of bytes for one module.

use crate::command::{Address, Command, row_byte};
use crate::glyph::Glyph;

/// Yields at most one command, and then each row of a digit in which a dot changes.
pub(crate) struct Burst {
    pub(crate) module: usize,
    command: Option<u8>,
    /// The next row, which is the top one of `changes` and `dots`.
    row: u8,
    changes: Glyph,
    dots: Glyph,
}

impl Burst {
    pub(super) fn command(module: usize, byte: u8) -> Self {
        Self {
            command: Some(byte),
            ..Self::rows(module, None, Glyph::BLANK, Glyph::BLANK)
        }
    }

    pub(super) fn rows(
        module: usize,
        address: Option<Address>,
        changes: Glyph,
        dots: Glyph,
    ) -> Self {
        Self {
            module,
            command: address.map(|address| Command::Address(address).encode()),
            row: 0,
            changes,
            dots,
        }
    }
}

impl Iterator for Burst {
    type Item = u8;

    #[inline]
    fn next(&mut self) -> Option<u8> {
        if let Some(byte) = self.command.take() {
            return Some(byte);
        }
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
