//! What the user has asked for.

use crate::command::{Brightness, Command, brightness_byte};
use crate::frame::Frame;
use crate::glyph::{Glyph, lit_dots};
use crate::model::Model;
use crate::model::sealed::Cells;
use crate::rotation::Orientation;

// In the order of their values, the control words are 100%, the six levels at which every dot may be lit, and the
// two that hide the dots.
pub(super) const FULL: u8 = brightness_byte(Brightness::Percent100);
pub(super) const DIMMED: u8 = brightness_byte(Brightness::Percent53);
pub(super) const LAMP_TEST: u8 = Command::LampTest.encode();
pub(super) const POWER_DOWN: u8 = Command::PowerDown.encode();

/// The part has one control word, so lamp test and power-down replace each other. The value of
/// each of these two variants is its control word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Mode {
    Normal = 0,
    LampTest = LAMP_TEST,
    PowerDown = POWER_DOWN,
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

    /// The lit dots of the module that has the most.
    pub(super) fn most_dots(&self) -> u32 {
        let dots = self.cells.iter().map(|cells| lit_dots(cells.as_ref()));
        dots.fold(0, u32::max)
    }

    /// What every module should hold, where `is_hot` says whether any has too many dots for 100%.
    pub(super) fn control_word(&self, is_hot: bool) -> u8 {
        match self.mode {
            Mode::LampTest | Mode::PowerDown => self.mode as u8,
            Mode::Normal if is_hot && self.heat_guard => {
                brightness_byte(self.brightness).max(DIMMED)
            }
            Mode::Normal => brightness_byte(self.brightness),
        }
    }
}
