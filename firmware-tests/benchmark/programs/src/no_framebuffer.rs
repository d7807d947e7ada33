//! The recipe for a program without the framebuffer.

use scdq5544::command::{Address, Brightness, Columns, Command, Row};
use scdq5544::font::{Ascii, Font};
use scdq5544::model::Scdq;
use scdq5544::transport::Transport;

pub fn init<T: Transport>(bus: &mut T) -> Result<(), T::Error> {
    bus.write(0, Command::Clear.encode())?;
    // Nothing here limits the heat, so this must be 53% or less.
    bus.write(0, Command::Brightness(Brightness::Percent53).encode())
}

pub fn show<T: Transport>(bus: &mut T, text: &[u8; 4]) -> Result<(), T::Error> {
    for (address, &byte) in (0..).map_while(Address::new::<Scdq>).zip(text) {
        bus.write(0, Command::Address(address).encode())?;
        let glyph = Ascii.glyph(byte.into()).unwrap_or_default();
        for (row, dots) in (0..).map_while(Row::new).zip(glyph.rows()) {
            let columns = Columns::from_bits_truncate(dots);
            bus.write(0, Command::Row(row, columns).encode())?;
        }
    }
    Ok(())
}
