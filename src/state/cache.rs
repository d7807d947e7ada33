//! What the modules hold. They cannot be read back, so this is a record of what they were sent.

use core::num::NonZeroU8;

use crate::command::{Address, Brightness, Command};
use crate::glyph::Glyph;
use crate::model::Model;
use crate::model::sealed::Cells;

pub(super) const FULL_BRIGHTNESS: u8 = Command::Brightness(Brightness::Percent100).encode();

/// One module.
#[derive(Clone, Copy, Debug)]
pub(super) struct ModuleCache<M: Model> {
    pub(super) cells: M::Cells,
    /// The digit that the rows of `Display::send` go to.
    pub(super) cursor: Address,
    /// The address that the module has selected, or `None` if the next row needs an address first.
    pub(super) selected: Option<Address>,
    /// The control word, or `None` if nothing about the module can be trusted.
    pub(super) control: Option<NonZeroU8>,
    /// False while an unfinished byte may have left its LOAD low.
    pub(super) is_idle: bool,
}

impl<M: Model> ModuleCache<M> {
    pub(super) const fn new() -> Self {
        Self {
            cells: M::Cells::BLANK,
            control: None,
            selected: None,
            cursor: Address::first::<M>(),
            is_idle: true,
        }
    }

    /// Records Clear. It selects digit 0, but the datasheets send an address even then.
    pub(super) fn clear(&mut self) {
        self.cells.as_mut().fill(Glyph::BLANK);
        self.selected = None;
    }

    pub(super) fn digit(&mut self, digit: usize) -> Option<&mut Glyph> {
        self.cells.as_mut().get_mut(digit)
    }

    /// Records that `address` is selected, and returns it if it has to be sent for that.
    pub(super) fn select(&mut self, address: Address) -> Option<Address> {
        let before = self.selected.replace(address);
        (before != Some(address)).then_some(address)
    }
}
