//! Turns characters into one glyph for each digit that they take.

use core::fmt;

use super::marks::is_mark;
use super::no_width::{has_no_width, is_line_break};
use super::{Font, pack};
use crate::glyph::Glyph;

/// `□`.
const MISSING: Glyph = pack::picture(["#####", "#...#", "#...#", "#...#", "#####"]);

/// What a [`Speller`] asks of a font.
///
/// It takes this as a trait object, so that firmware with several fonts links the text code once.
/// Unlike `dyn Font`, it leaves the choice of tables to each font's own code, where the unused ones
/// drop out.
pub(crate) trait AnyFont {
    fn look_up(&self, character: char) -> Option<Glyph>;
    fn substitute(&self, character: char) -> Substitute;
    fn look_up_pair(&self, first: char, second: char) -> Option<Glyph>;
}

/// What shows for a character that has no glyph.
pub(crate) enum Substitute {
    StandIn(char, Option<char>),
    Nothing,
    Box,
}

impl<F: Font> AnyFont for F {
    fn look_up(&self, character: char) -> Option<Glyph> {
        self.glyph(character)
    }

    fn substitute(&self, character: char) -> Substitute {
        substitute(self, character)
    }

    fn look_up_pair(&self, first: char, second: char) -> Option<Glyph> {
        self.combined(first, second)
    }
}

pub(super) fn substitute(font: &(impl Font + ?Sized), character: char) -> Substitute {
    if let Some((first, second)) = font.stand_in(character) {
        Substitute::StandIn(first, second)
    } else if has_no_width(character) || font.uses_unicode_tables() && is_mark(character) {
        Substitute::Nothing
    } else {
        Substitute::Box
    }
}

pub(crate) fn glyph_or_box(font: &dyn AnyFont, character: char) -> Glyph {
    font.look_up(character).unwrap_or(MISSING)
}

/// All that a [`Speller`] has to remember of the text so far.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Spelled {
    /// The digits that it takes.
    pub(crate) digits: usize,
    /// The character in the last digit. An empty text counts as ending in a space.
    last: char,
    /// Line breaks have come after a visible character.
    is_break_due: bool,
}

impl Spelled {
    pub(crate) const NOTHING: Self = Self {
        digits: 0,
        last: ' ',
        is_break_due: false,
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
        if let Some(glyph) = self.font.look_up(typed) {
            return self.put(typed, glyph);
        }
        match self.font.substitute(typed) {
            Substitute::StandIn(first, second) => {
                self.put(first, glyph_or_box(self.font, first));
                if let Some(second) = second {
                    self.put(second, glyph_or_box(self.font, second));
                }
            }
            Substitute::Nothing if is_line_break(typed) => {
                self.spelled.is_break_due = self.spelled.last != ' ';
            }
            Substitute::Nothing => {
                self.combine(typed);
            }
            Substitute::Box => self.put(typed, MISSING),
        }
    }

    pub(crate) fn push_str(&mut self, text: &str) {
        for character in text.chars() {
            self.push(character);
        }
    }

    fn put(&mut self, character: char, glyph: Glyph) {
        if self.combine(character) {
            return;
        }
        if core::mem::take(&mut self.spelled.is_break_due) && character != ' ' {
            self.append(self.font.look_up(' ').unwrap_or_default());
        }
        self.append(glyph);
        self.spelled.last = character;
    }

    /// Lets `character` share the last digit, if the font has a glyph for the two.
    fn combine(&mut self, character: char) -> bool {
        if self.spelled.is_break_due || self.digits() == 0 {
            return false;
        }
        let Some(glyph) = self.font.look_up_pair(self.spelled.last, character) else {
            return false;
        };
        self.write(self.digits() - 1, glyph);
        self.spelled.last = character;
        true
    }

    fn append(&mut self, glyph: Glyph) {
        self.write(self.digits(), glyph);
        self.spelled.digits = self.digits().saturating_add(1);
    }

    fn write(&mut self, digit: usize, glyph: Glyph) {
        let index = digit.checked_sub(self.first);
        if let Some(cell) = index.and_then(|index| self.cells.get_mut(index)) {
            *cell = glyph;
        }
    }
}

impl fmt::Write for Speller<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_str(text);
        Ok(())
    }
}
