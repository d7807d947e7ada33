//! The user's own commands, recorded so that the state stays true.

use super::display_state::DisplayState;
use super::requested::Mode;
use super::update::Update;
use crate::command::{Address, Columns, Command, Row};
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
        let cache = self
            .caches
            .get_mut(module)
            .ok_or(InputError::NoSuchModule)?;
        let address = match command {
            Command::Address(address) => {
                address.digit::<M>().ok_or(InputError::NoSuchDigit)?;
                (cache.cursor, cache.selected) = (address, Some(address));
                None
            }
            Command::Row(row, columns) => self.record_row(module, row, columns),
            Command::Clear => {
                cache.clear();
                cache.cursor = Address::first::<M>();
                for digit in 0..M::DIGITS {
                    self.requested.set_digit(module, digit, Glyph::BLANK);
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

    /// Records a row, and returns the address that has to go before it, if any.
    fn record_row(&mut self, module: usize, row: Row, columns: Columns) -> Option<Address> {
        let cache = self.caches.get_mut(module)?;
        let digit = cache.cursor.digit::<M>()?;
        let write = |glyph: Glyph| glyph.with_row(row as usize, (columns & Columns::all()).bits());
        let dots = write(self.requested.digit(module, digit));
        self.requested.set_digit(module, digit, dots);
        let cell = cache.digit(digit)?;
        *cell = write(*cell);

        if cache.control.is_none() {
            cache.selected = None;
        }
        cache.select(cache.cursor)
    }
}
