//! What the modules hold. They cannot be read back, so this is a record of what they were sent.

use super::requested::POWER_DOWN;
use crate::glyph::Glyph;
use crate::model::Model;
use crate::model::sealed::Cells;

#[derive(Debug)]
pub(super) struct Cache<M: Model, const N: usize> {
    /// Each module's digits, in the part's own order and orientation.
    pub(super) cells: [M::Cells; N],
    /// The control word, which all modules share. If it is not known, the one that is safe to draw under.
    pub(super) control: u8,
    /// False until the first update has ended, and after any that has not.
    pub(super) is_known: bool,
    /// For each module: false while an unfinished byte may have left its LOAD low.
    pub(super) is_idle: [bool; N],
}

impl<M: Model, const N: usize> Cache<M, N> {
    pub(super) const fn new() -> Self {
        Self {
            cells: [M::Cells::BLANK; N],
            // The display may be dark, and must then stay so until it has its picture.
            control: POWER_DOWN,
            is_known: false,
            is_idle: [true; N],
        }
    }

    pub(super) fn digit(&mut self, module: usize, digit: usize) -> Option<&mut Glyph> {
        self.cells.get_mut(module)?.as_mut().get_mut(digit)
    }
}
