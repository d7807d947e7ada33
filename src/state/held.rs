//! What the modules hold. They cannot be read back, so this is what they were told.

use crate::command::{Brightness, Command};
use crate::glyph::Glyph;
use crate::model::Model;
use crate::model::sealed::Cells;

/// No digit, or no module. An `Option<u8>` would take twice the RAM.
pub(super) const NONE: u8 = u8::MAX;

/// In place of a control word: nothing about the modules can be trusted.
pub(super) const UNKNOWN: u8 = 0;

pub(super) const FULL_BRIGHTNESS: u8 = Command::Brightness(Brightness::Percent100).encode();

#[derive(Debug)]
#[repr(C)]
pub(super) struct Held<M: Model, const N: usize> {
    cells: [M::Cells; N],
    /// The digit that each module has selected, or [`NONE`] if it needs an address.
    selected: [u8; N],
    /// The digit that each module's raw rows go to.
    cursors: [u8; N],
    /// The control word of every module, or [`UNKNOWN`].
    pub(super) control: u8,
    /// The module whose LOAD an unfinished byte may have left low, or [`NONE`].
    pub(super) interrupted: u8,
}

impl<M: Model, const N: usize> Held<M, N> {
    pub(super) const fn new() -> Self {
        Self {
            cells: [M::Cells::BLANK; N],
            selected: [NONE; N],
            cursors: [0; N],
            control: UNKNOWN,
            interrupted: NONE,
        }
    }

    pub(super) fn forget(&mut self) {
        self.control = UNKNOWN;
    }

    pub(super) fn note_reset(&mut self) {
        (0..N).for_each(|module| self.fill(module, Glyph::BLANK));
        self.control = FULL_BRIGHTNESS;
    }

    /// Records that a module holds `glyph` in every digit, and that its next row needs an
    /// address. Clear selects digit 0, but the datasheets send one even then.
    pub(super) fn fill(&mut self, module: usize, glyph: Glyph) {
        if let Some(cells) = self.cells.get_mut(module) {
            cells.as_mut().fill(glyph);
        }
        self.select(module, NONE.into());
    }

    pub(super) fn is_blank(&self, module: usize) -> bool {
        self.cells.get(module).is_some_and(Cells::is_blank)
    }

    pub(super) fn digit(&mut self, module: usize, digit: usize) -> Option<&mut Glyph> {
        self.cells.get_mut(module)?.as_mut().get_mut(digit)
    }

    pub(super) fn selected(&self, module: usize) -> usize {
        self.selected.get(module).copied().unwrap_or(NONE).into()
    }

    pub(super) fn select(&mut self, module: usize, digit: usize) {
        if let Some(selected) = self.selected.get_mut(module) {
            *selected = digit as u8;
        }
    }

    pub(super) fn cursor(&mut self, module: usize) -> Option<&mut u8> {
        self.cursors.get_mut(module)
    }

    pub(super) fn rewind_cursors(&mut self) {
        self.cursors = [0; N];
    }
}
