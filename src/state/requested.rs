//! What the user has asked for.

use crate::command::{Brightness, Command, brightness_byte};
use crate::frame::Frame;
use crate::glyph::{Glyph, lit_dots};
use crate::model::Model;
use crate::model::sealed::Cells;
use crate::rotation::Orientation;

/// The part has one control word, so lamp test and power-down replace each other. The value of
/// each of these two variants is its control word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Mode {
    Normal = 0,
    LampTest = Command::LampTest.encode(),
    PowerDown = Command::PowerDown.encode(),
}

#[derive(Debug)]
pub(crate) struct Requested<M: Model, const N: usize> {
    pub(crate) orientation: Orientation,
    pub(crate) brightness: Brightness,
    pub(super) mode: Mode,
    pub(crate) heat_guard: bool,
    /// The framebuffer, as the user sees it: upright and in reading order.
    cells: [M::Cells; N],
}

impl<M: Model, const N: usize> Requested<M, N> {
    pub(super) const fn new() -> Self {
        Self {
            cells: [M::Cells::BLANK; N],
            orientation: Orientation::UPRIGHT,
            brightness: Brightness::Percent100,
            heat_guard: true,
            mode: Mode::Normal,
        }
    }

    pub(super) fn restart(&mut self) {
        self.frame(&()).clear();
        self.mode = Mode::Normal;
    }

    /// Starts or ends `mode`. Ending one that is not on leaves the other alone.
    pub(crate) fn set_mode(&mut self, mode: Mode, on: bool) {
        if on {
            self.mode = mode;
        } else if self.mode == mode {
            self.mode = Mode::Normal;
        }
    }

    pub(crate) fn frame<'a, F>(&'a mut self, font: &'a F) -> Frame<'a, F> {
        Frame {
            cells: M::Cells::flat_mut(&mut self.cells),
            is_column: self.orientation.is_column::<M>(),
            gap: M::GAP,
            font,
        }
    }

    pub(super) fn cells(&self) -> &[Glyph] {
        M::Cells::flat(&self.cells)
    }

    fn position(&self, module: usize, digit: usize) -> usize {
        self.orientation
            .position::<M>(module * M::DIGITS + digit, N * M::DIGITS)
    }

    /// What a module's digit should hold.
    pub(super) fn digit(&self, module: usize, digit: usize) -> Glyph {
        let cell = self.cells().get(self.position(module, digit));
        self.orientation.to_part(cell.copied().unwrap_or_default())
    }

    pub(super) fn set_digit(&mut self, module: usize, digit: usize, glyph: Glyph) {
        let position = self.position(module, digit);
        if let Some(cell) = M::Cells::flat_mut(&mut self.cells).get_mut(position) {
            *cell = self.orientation.to_viewer(glyph);
        }
    }

    pub(super) fn is_blank(&self, module: usize) -> bool {
        let cells = self.cells.get(self.orientation.position::<M>(module, N));
        cells.is_some_and(Cells::is_blank)
    }

    /// What every module should hold.
    pub(super) fn control_word(&self) -> u8 {
        match self.mode {
            Mode::LampTest | Mode::PowerDown => self.mode as u8,
            Mode::Normal if self.is_too_hot() => brightness_byte(Brightness::Percent53),
            Mode::Normal => brightness_byte(self.brightness),
        }
    }

    fn is_too_hot(&self) -> bool {
        let is_over_limit = |cells: &M::Cells| lit_dots(cells.as_ref()) > M::DOT_LIMIT;
        self.heat_guard
            && self.brightness == Brightness::Percent100
            && self.cells.iter().any(is_over_limit)
    }
}
