//! Moves a place along a text of which only the width is known.
//!
//! A *line* is one column of dots on a row of digits, and one row of dots on a column of digits.

use super::place::{Place, Stage};
use crate::glyph::SIDE;

#[derive(Clone, Copy)]
pub(super) struct Track {
    /// The text's digits, of which there is at least one.
    pub(super) width: usize,
    /// The lines of a digit, with the blank ones after it.
    pub(super) pitch: usize,
    /// The blank digits before the text comes round again, if it does.
    pub(super) loop_gap: Option<usize>,
}

impl Track {
    /// Moves `place` on by `lines`, and says whether the text's last line was among them.
    pub(super) fn advance(&self, place: &mut Place, lines: usize) -> bool {
        let mut has_passed_tail = false;
        let mut end = place.line + lines;
        loop {
            has_passed_tail |= place.line < SIDE && SIDE <= end && self.is_last(place);
            if end < self.pitch {
                place.line = end;
                return has_passed_tail;
            }
            end -= self.pitch;
            self.next_digit(place);
        }
    }

    /// The place at which the text's `digit` is `lines` blank lines away from the near edge.
    pub(super) fn before(&self, digit: usize, lines: usize) -> Place {
        let mut place = Place::at(digit, Stage::Moving);
        while place.line < lines {
            place.line += self.pitch;
            place.blanks += 1;
        }
        place.line -= lines;
        place
    }

    /// The place at which the text's last digit is the last of `digits`.
    pub(super) fn tail(&self, digits: usize) -> Place {
        Place {
            blanks: digits.saturating_sub(self.width),
            ..Place::at(self.width.saturating_sub(digits), Stage::Moving)
        }
    }

    /// Whether a `view` that starts at `place` reaches the text's last line.
    pub(super) fn shows_tail(&self, mut place: Place, view: usize) -> bool {
        self.advance(&mut place, view);
        place.digit >= self.width || self.is_last(&place) && place.line >= SIDE
    }

    fn is_last(&self, place: &Place) -> bool {
        place.blanks == 0 && place.digit == self.width - 1
    }

    fn next_digit(&self, place: &mut Place) {
        place.line = 0;
        match self.loop_gap {
            _ if place.blanks > 0 => place.blanks -= 1,
            Some(gap) if self.is_last(place) => (place.digit, place.blanks) = (0, gap),
            _ => place.digit = place.digit.saturating_add(1),
        }
    }
}
