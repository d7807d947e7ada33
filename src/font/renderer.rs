//! Turns characters into one glyph for each digit that they take.

use core::fmt;

use super::tables::pack;
use super::tables::zero_width::{is_line_break, is_stroke, is_zero_width};
use super::traits::Font;
use crate::glyph::Glyph;

/// `□`.
pub(super) const MISSING: Glyph = pack::picture(["#####", "#...#", "#...#", "#...#", "#####"]);

pub(crate) fn glyph_or_box(font: &impl Font, character: char) -> Glyph {
    font.glyph(character).unwrap_or(MISSING)
}

/// All that a [`Renderer`] has to remember of the text so far.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct RenderState {
    /// The digits that it takes.
    pub(crate) digits: usize,
    /// The character in the last digit, or `None` if line breaks have come after a visible one. An
    /// empty text counts as ending in a space.
    last: Option<char>,
}

impl RenderState {
    pub(crate) const EMPTY: Self = Self {
        digits: 0,
        last: Some(' '),
    };
}

/// Writes a text into cells, a character at a time. What finds no cell is only counted.
pub(crate) struct Renderer<'a, F> {
    font: &'a F,
    cells: &'a mut [Glyph],
    /// The digit of the text that goes in the first cell.
    pub(crate) first: usize,
    pub(crate) state: RenderState,
}

impl<'a, F: Font> Renderer<'a, F> {
    pub(crate) fn new(font: &'a F, cells: &'a mut [Glyph]) -> Self {
        Self {
            font,
            cells,
            first: 0,
            state: RenderState::EMPTY,
        }
    }

    /// The digits that the text takes so far.
    pub(crate) fn digits(&self) -> usize {
        self.state.digits
    }

    /// The rules are those of the [`font`](super) module's docs.
    pub(crate) fn push(&mut self, typed: char) {
        let font = self.font;
        if let Some(glyph) = font.glyph(typed) {
            self.put(typed, Some(glyph));
        } else if let Some((first, second)) = font.stand_in(typed) {
            self.put(first, None);
            if let Some(second) = second {
                self.put(second, None);
            }
        } else if !is_zero_width(typed, font.uses_unicode_tables()) {
            self.put(typed, Some(MISSING));
        } else if is_line_break(typed) {
            self.state.last = self.state.last.filter(|&last| last == ' ');
        } else if !self.combine(typed) && is_stroke(typed) {
            // Through a letter, a stroke is an accent, as in Ø.
            if self
                .state
                .last
                .is_some_and(|last| !last.is_ascii_alphabetic())
            {
                self.replace_last(MISSING);
            }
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
        let follows_break = self.state.last.replace(character).is_none();
        if follows_break && character != ' ' {
            if let Some(cell) = self.next_cell() {
                *cell = font.glyph(' ').unwrap_or_default();
            }
        }
        if let Some(cell) = self.next_cell() {
            *cell = glyph.unwrap_or_else(|| glyph_or_box(font, character));
        }
    }

    /// Lets `character` share the last digit, if the font has a glyph for the two.
    fn combine(&mut self, character: char) -> bool {
        let last = self.state.last.filter(|_| self.digits() > 0);
        let Some(glyph) = last.and_then(|last| self.font.combined(last, character)) else {
            return false;
        };
        self.replace_last(glyph);
        self.state.last = Some(character);
        true
    }

    fn replace_last(&mut self, glyph: Glyph) {
        if let Some(cell) = self.cell(self.digits().wrapping_sub(1)) {
            *cell = glyph;
        }
    }

    fn next_cell(&mut self) -> Option<&mut Glyph> {
        let digit = self.digits();
        self.state.digits = digit.saturating_add(1);
        self.cell(digit)
    }

    fn cell(&mut self, digit: usize) -> Option<&mut Glyph> {
        self.cells.get_mut(digit.checked_sub(self.first)?)
    }
}

impl<F: Font> fmt::Write for Renderer<'_, F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_str(text);
        Ok(())
    }
}
