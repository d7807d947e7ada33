//! The user's own commands, recorded so that the state stays true.

use super::held::UNKNOWN;
use super::update::{Update, address};
use super::{Burst, Mode, State};
use crate::command::{Columns, Command, Row};
use crate::error::InputError;
use crate::glyph::Glyph;
use crate::model::Model;

impl<M: Model, const N: usize> State<M, N> {
    /// The bytes of `command`, and then of an update.
    pub(crate) fn update_with(
        &mut self,
        module: usize,
        command: Command,
    ) -> Result<impl Iterator<Item = Burst>, InputError> {
        let cursor = self.held.cursor(module).ok_or(InputError::NoSuchModule)?;
        let mut first = None;
        // The update sends a control word itself: to every module, and under the heat guard.
        let mut is_control = false;
        match command {
            Command::Address(address) => {
                let digit = address.digit::<M>().ok_or(InputError::NoSuchDigit)?;
                *cursor = digit as u8;
                self.held.select(module, digit);
            }
            Command::Row(row, columns) => {
                let digit = usize::from(*cursor);
                first = self.note_row(module, digit, row, columns);
            }
            Command::Clear => {
                *cursor = 0;
                self.held.fill(module, Glyph::BLANK);
                for digit in 0..M::DIGITS {
                    self.wanted.set_digit(module, digit, Glyph::BLANK);
                }
            }
            Command::Brightness(brightness) => {
                self.wanted.brightness = brightness;
                (self.wanted.mode, is_control) = (Mode::Normal, true);
            }
            Command::LampTest => (self.wanted.mode, is_control) = (Mode::LampTest, true),
            Command::PowerDown => (self.wanted.mode, is_control) = (Mode::PowerDown, true),
        }

        let bytes = [first, (!is_control).then_some(command.encode())];
        let bursts = bytes.into_iter().map(move |byte| Burst::new(module, byte));
        let mut update = Update::new(&self.wanted, &mut self.held, bursts);
        if is_control {
            update.repeat_control();
        }
        Ok(update)
    }

    /// Records a row, and returns the address that has to go before it, if any.
    fn note_row(&mut self, module: usize, digit: usize, row: Row, columns: Columns) -> Option<u8> {
        let write = |glyph: Glyph| glyph.with_row(row as usize, (columns & Columns::all()).bits());
        self.wanted
            .set_digit(module, digit, write(self.wanted.digit(module, digit)));
        let held = self.held.digit(module, digit)?;
        *held = write(*held);

        let is_selected = self.held.control != UNKNOWN && self.held.selected(module) == digit;
        self.held.select(module, digit);
        address::<M>(digit).filter(|_| !is_selected)
    }
}
