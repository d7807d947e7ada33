//! The user's own commands, recorded so that the state stays true.

use super::display_state::DisplayState;
use super::requested::Mode;
use super::update::Update;
use crate::command::{Address, Columns, Command};
use crate::error::InputError;
use crate::glyph::Glyph;
use crate::model::Model;

impl<M: Model, const N: usize> DisplayState<M, N> {
    /// An update that includes `command`.
    pub(crate) fn update_with(
        &mut self,
        module: usize,
        command: Command,
    ) -> Result<Update<'_, M, N>, InputError> {
        let cursor = self
            .cursors
            .get_mut(module)
            .ok_or(InputError::NoSuchModule)?;
        let address = match command {
            Command::Address(address) => {
                address.digit::<M>().ok_or(InputError::NoSuchDigit)?;
                *cursor = address;
                None
            }
            Command::Row(row, columns) => {
                let address = *cursor;
                let digit = address.digit::<M>().ok_or(InputError::NoSuchDigit)?;
                let dots = (columns & Columns::all()).bits();
                self.record(module, digit, |glyph| glyph.with_row(row as usize, dots));
                Some(address)
            }
            Command::Clear => {
                *cursor = Address::first::<M>();
                for digit in 0..M::DIGITS {
                    self.record(module, digit, |_| Glyph::BLANK);
                }
                None
            }
            Command::Brightness(brightness) => {
                self.requested.brightness = brightness;
                return Ok(self.update_in(Mode::Normal));
            }
            Command::LampTest => return Ok(self.update_in(Mode::LampTest)),
            Command::PowerDown => return Ok(self.update_in(Mode::PowerDown)),
        };
        let mut update = self.update();
        (update.raw, update.raw_address) = (Some((module, command)), address);
        Ok(update)
    }

    /// For a control word from the user. The update sends it, so that every module gets it and the heat guard applies.
    fn update_in(&mut self, mode: Mode) -> Update<'_, M, N> {
        self.requested.mode = mode;
        let mut update = self.update();
        update.repeat_control();
        update
    }

    /// Changes a digit both in the frame and in the cache, since the command itself makes that change on the wire.
    fn record(&mut self, module: usize, digit: usize, change: impl Fn(Glyph) -> Glyph) {
        let dots = change(self.requested.digit(module, digit));
        self.requested.set_digit(module, digit, dots);
        if let Some(cached) = self.cache.digit(module, digit) {
            *cached = change(*cached);
        }
    }
}
