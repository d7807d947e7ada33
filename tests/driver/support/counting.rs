//! A font that counts its look-ups, which measures work without a clock.

use std::cell::Cell;

use scdq5544::Glyph;
use scdq5544::font::{Font, Standard};

#[derive(Default)]
pub struct Counting(pub Cell<usize>);

impl Font for Counting {
    fn glyph(&self, character: char) -> Option<Glyph> {
        self.0.set(self.0.get() + 1);
        Standard.glyph(character)
    }
}
