//! How a scrolling text lies over the digits.

use super::tape::Tape;
use crate::font::Font;
use crate::frame::Frame;
use crate::glyph::{Glyph, SIDE};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Motion {
    ByDot,
    Smooth,
    ByDigit,
}

/// How a motion lays the text over a frame, in lines of dots.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    /// From one character to the next.
    pub(super) pitch: usize,
    /// What lies hidden between two digits.
    hidden: usize,
    /// From the frame's first line to its last.
    pub(super) view: usize,
    /// How much longer than the view a blank for each digit is.
    pub(super) overhang: usize,
    /// What one step moves.
    pub(super) stride: usize,
}

impl Layout {
    // LLVM's AVR backend can lose a product that it spills in a stack frame of over 62 bytes.
    // Apart, the multiplications here stay in a small one. `tools/scan-avr` finds that fault.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(super) fn new<F>(motion: Motion, frame: &Frame<'_, F>) -> Self {
        let gap = usize::from(frame.gap);
        let (pitch, hidden, stride) = match motion {
            Motion::ByDot => (SIDE + 1, 0, 1),
            Motion::Smooth => (SIDE + gap, gap, 1),
            Motion::ByDigit => (SIDE, 0, SIDE),
        };
        let view = (frame.digits() * (SIDE + hidden)).saturating_sub(hidden);
        Self {
            pitch,
            hidden,
            view,
            overhang: frame.digits() * pitch - view,
            stride,
        }
    }

    /// Replaces `frame` with what lies on `tape` from its place on.
    pub(super) fn draw<F: Font>(self, mut tape: Tape<'_, F>, frame: &mut Frame<'_, F>) {
        for cell in frame.cells.iter_mut() {
            *cell = Glyph::BLANK;
            for to in 0..SIDE {
                *cell = match tape.line() {
                    Some((glyph, from)) if frame.is_column => cell.with_row(to, glyph.row(from)),
                    Some((glyph, from)) => cell.union(glyph.column_moved(from, to)),
                    None => *cell,
                };
                tape.advance(1);
            }
            tape.advance(self.hidden);
        }
    }
}
