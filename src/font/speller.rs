//! Turns characters into one glyph for each digit that they take.

use core::fmt;

use super::no_width::{has_no_width, is_line_break};
use super::{AnyFont, pack};
use crate::glyph::Glyph;

/// `□`.
const MISSING: Glyph = pack::picture(["#####", "#...#", "#...#", "#...#", "#####"]);

pub(crate) fn glyph_or_box(font: &dyn AnyFont, character: char) -> Glyph {
    font.own_glyph(character).unwrap_or(MISSING)
}

pub(super) fn takes_no_digit(font: &(impl AnyFont + ?Sized), character: char) -> bool {
    has_no_width(character) || font.skips_mark(character)
}

/// All that a [`Speller`] has to remember of the text so far.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Spelled {
    /// The digits that it takes.
    pub(crate) digits: usize,
    /// The character in the last digit, or `None` if line breaks have come after a visible one. An
    /// empty text counts as ending in a space.
    last: Option<char>,
}

impl Spelled {
    pub(crate) const NOTHING: Self = Self {
        digits: 0,
        last: Some(' '),
    };
}

/// Writes a text into cells, a character at a time. What finds no cell is only counted.
pub(crate) struct Speller<'a> {
    font: &'a dyn AnyFont,
    cells: &'a mut [Glyph],
    /// The digit of the text that goes in the first cell.
    pub(crate) first: usize,
    pub(crate) spelled: Spelled,
}

impl<'a> Speller<'a> {
    pub(crate) fn new(font: &'a dyn AnyFont, cells: &'a mut [Glyph]) -> Self {
        Self {
            font,
            cells,
            first: 0,
            spelled: Spelled::NOTHING,
        }
    }

    /// The digits that the text takes so far.
    pub(crate) fn digits(&self) -> usize {
        self.spelled.digits
    }

    /// The rules are those of the [`font`](super) module's docs.
    pub(crate) fn push(&mut self, typed: char) {
        let font = self.font;
        if let Some(glyph) = font.own_glyph(typed) {
            self.put(typed, Some(glyph));
        } else if let Some((first, second)) = font.substitute(typed) {
            self.put(first, None);
            if let Some(second) = second {
                self.put(second, None);
            }
        } else if !takes_no_digit(font, typed) {
            self.put(typed, Some(MISSING));
        } else if is_line_break(typed) {
            self.spelled.last = self.spelled.last.filter(|&last| last == ' ');
        } else {
            self.combine(typed);
        }
    }

    pub(crate) fn push_str(&mut self, text: &str) {
        for character in text.chars() {
            self.push(character);
        }
    }

    /// A `glyph` that is not known yet is looked up only if it finds a cell.
    fn put(&mut self, character: char, glyph: Option<Glyph>) {
        if self.combine(character) {
            return;
        }
        let font = self.font;
        let follows_break = self.spelled.last.replace(character).is_none();
        if follows_break && character != ' ' {
            if let Some(cell) = self.next_cell() {
                *cell = font.own_glyph(' ').unwrap_or_default();
            }
        }
        if let Some(cell) = self.next_cell() {
            *cell = glyph.unwrap_or_else(|| glyph_or_box(font, character));
        }
    }

    /// Lets `character` share the last digit, if the font has a glyph for the two.
    fn combine(&mut self, character: char) -> bool {
        let (Some(last), Some(digit)) = (self.spelled.last, self.digits().checked_sub(1)) else {
            return false;
        };
        let Some(glyph) = self.font.shared_glyph(last, character) else {
            return false;
        };
        if let Some(cell) = self.cell(digit) {
            *cell = glyph;
        }
        self.spelled.last = Some(character);
        true
    }

    fn next_cell(&mut self) -> Option<&mut Glyph> {
        let digit = self.digits();
        self.spelled.digits = digit.saturating_add(1);
        self.cell(digit)
    }

    fn cell(&mut self, digit: usize) -> Option<&mut Glyph> {
        self.cells.get_mut(digit.checked_sub(self.first)?)
    }
}

impl fmt::Write for Speller<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_str(text);
        Ok(())
    }
}
