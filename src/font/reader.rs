//! Turns characters into one glyph for each digit that they take.

use super::look_alike::meant;
use super::marks::is_mark;
use super::no_width::has_no_width;
use super::{Font, table};
use crate::glyph::Glyph;

/// `□`.
const MISSING: Glyph = table::picture(["#####", "#...#", "#...#", "#...#", "#####"]);

/// Writes as many glyphs of a text as `cells` has room for, and returns how many it has in all.
// Called to measure a text and again to draw it. One copy serves both.
#[inline(never)]
pub(crate) fn spell(
    characters: impl Iterator<Item = char>,
    font: &impl Font,
    cells: &mut [Glyph],
) -> usize {
    let mut reader = Reader::new(characters);
    let mut count: usize = 0;
    while let Some(glyph) = reader.next(font) {
        if let Some(cell) = cells.get_mut(count) {
            *cell = glyph;
        }
        count = count.wrapping_add(1);
    }
    count
}

/// A place in a text. It does not hold the font, so a marquee can keep one between steps.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Reader<C> {
    characters: C,
    /// The second half of a character that takes two digits.
    pending: Option<char>,
}

impl<C: Iterator<Item = char>> Reader<C> {
    pub(crate) const fn new(characters: C) -> Self {
        Self {
            characters,
            pending: None,
        }
    }

    /// The next digit's glyph, or `None` at the end of the text.
    pub(crate) fn next(&mut self, font: &impl Font) -> Option<Glyph> {
        Some(self.look_up_next(font)?.unwrap_or(MISSING))
    }

    /// As `next`, but `Some(None)` where the font has nothing to show.
    pub(super) fn look_up_next<F: Font + ?Sized>(&mut self, font: &F) -> Option<Option<Glyph>> {
        let uses_unicode_tables = font.uses_unicode_tables();
        if uses_unicode_tables {
            if let Some(second) = self.pending.take() {
                return Some(font.glyph(second));
            }
        }
        loop {
            let character = self.characters.next()?;
            if let Some(glyph) = font.glyph(character) {
                return Some(Some(glyph));
            }
            if has_no_width(character) {
                continue;
            }
            if !uses_unicode_tables {
                return Some(None);
            }
            if is_mark(character) {
                continue;
            }
            let first;
            (first, self.pending) = meant(character);
            return Some(font.glyph(first));
        }
    }
}
