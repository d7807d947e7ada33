//! Turns characters into one glyph for each digit that they take.

use core::fmt;

use super::marks::is_mark;
use super::no_width::{has_no_width, is_line_break};
use super::{Font, pack};
use crate::glyph::Glyph;

/// `□`.
const MISSING: Glyph = pack::picture(["#####", "#...#", "#...#", "#...#", "#####"]);

/// Writes a text into cells, a character at a time. What finds no room there is only counted.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Speller<'a, F> {
    font: &'a F,
    cells: &'a mut [Glyph],
    digits: usize,
    /// The character in the last digit. An empty text counts as ending in a space.
    last: char,
    /// Line breaks have come after a visible character.
    is_break_due: bool,
}

impl<'a, F: Font> Speller<'a, F> {
    pub(crate) fn new(font: &'a F, cells: &'a mut [Glyph]) -> Self {
        Self {
            font,
            cells,
            digits: 0,
            last: ' ',
            is_break_due: false,
        }
    }

    /// The digits that the text takes so far.
    pub(crate) fn digits(&self) -> usize {
        self.digits
    }

    /// The digits that there is room for.
    pub(crate) fn room(&self) -> usize {
        self.cells.len()
    }

    /// The rules are those of the [`font`](super) module's docs.
    pub(crate) fn push(&mut self, typed: char) {
        let font = self.font;
        let glyph = if let Some(glyph) = font.glyph(typed) {
            glyph
        } else if let Some((first, second)) = font.stand_in(typed) {
            // Both in turn. `once(first).chain(second)` takes 20 bytes more on a Cortex-M0+.
            let mut rest = (Some(first), second);
            while let (Some(character), second) = rest {
                self.put(character, glyph_or_box(font, character));
                rest = (second, None);
            }
            return;
        } else if takes_no_digit(font, typed) {
            return self.skip(typed);
        } else {
            MISSING
        };
        self.put(typed, glyph);
    }

    pub(crate) fn extend(&mut self, characters: impl IntoIterator<Item = char>) {
        for character in characters {
            self.push(character);
        }
    }

    /// Runs `spell`, and takes back what it wrote if it fails. The cells beyond the text must be
    /// blank.
    pub(crate) fn all_or_nothing<E>(
        &mut self,
        spell: impl FnOnce(&mut Self) -> Result<(), E>,
    ) -> Result<(), E> {
        let (digits, last, is_break_due) = (self.digits, self.last, self.is_break_due);
        let last_glyph = self.last_cell().copied();
        spell(self).inspect_err(|_| {
            (self.digits, self.last, self.is_break_due) = (digits, last, is_break_due);
            self.cells
                .get_mut(digits..)
                .unwrap_or_default()
                .fill(Glyph::BLANK);
            if let Some((cell, glyph)) = self.last_cell().zip(last_glyph) {
                *cell = glyph;
            }
        })
    }

    fn skip(&mut self, character: char) {
        if is_line_break(character) {
            self.is_break_due = self.last != ' ';
        } else {
            self.combine(character);
        }
    }

    fn put(&mut self, character: char, glyph: Glyph) {
        if self.combine(character) {
            return;
        }
        if self.is_break_due {
            self.is_break_due = false;
            if character != ' ' {
                self.append(self.font.glyph(' ').unwrap_or_default());
            }
        }
        self.append(glyph);
        self.last = character;
    }

    /// Lets `character` share the last digit, if the font has a glyph for the two.
    fn combine(&mut self, character: char) -> bool {
        if self.is_break_due || self.digits == 0 {
            return false;
        }
        let Some(glyph) = self.font.combined(self.last, character) else {
            return false;
        };
        if let Some(cell) = self.last_cell() {
            *cell = glyph;
        }
        self.last = character;
        true
    }

    fn append(&mut self, glyph: Glyph) {
        if let Some(cell) = self.cells.get_mut(self.digits) {
            *cell = glyph;
        }
        self.digits = self.digits.saturating_add(1);
    }

    fn last_cell(&mut self) -> Option<&mut Glyph> {
        self.cells.get_mut(self.digits.checked_sub(1)?)
    }
}

impl<F: Font> fmt::Write for Speller<'_, F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.extend(text.chars());
        Ok(())
    }
}

pub(crate) fn glyph_or_box(font: &impl Font, character: char) -> Glyph {
    font.glyph(character).unwrap_or(MISSING)
}

pub(super) fn takes_no_digit(font: &(impl Font + ?Sized), character: char) -> bool {
    has_no_width(character) || font.uses_unicode_tables() && is_mark(character)
}
