//! How a scrolling text lies over the digits.

use crate::frame::Frame;
use crate::glyph::{Glyph, SIDE};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Motion {
    Smooth,
    ByDigit,
}

/// How a motion lays the text over a frame, in lines of dots.
#[derive(Clone, Copy)]
pub(super) struct Viewport {
    /// The lines from the start of one character to the start of the next.
    pub(super) pitch: usize,
    /// The lines of the whole frame, with those that are hidden in the gaps between digits.
    pub(super) len: usize,
    /// The lines that one step moves.
    pub(super) stride: usize,
}

impl Viewport {
    // LLVM's AVR backend can lose a product that it spills in a large stack frame, such as that of a
    // user's `main`. Out of line, this multiplication stays in a small frame. `tools/scan-avr` finds that fault.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(super) fn new<F>(motion: Motion, frame: &Frame<'_, F>) -> Self {
        let (gap, stride) = match motion {
            Motion::Smooth => (usize::from(frame.gap), 1),
            Motion::ByDigit => (0, SIDE),
        };
        let pitch = SIDE + gap;
        let len = (frame.digits() * pitch).saturating_sub(gap);
        Self { pitch, len, stride }
    }

    /// Replaces `frame` with `glyphs`, and starts at `line` of the first glyph. `glyphs` has one more entry
    /// than the frame has digits.
    pub(super) fn draw<F>(&self, glyphs: &[Glyph], line: usize, frame: &mut Frame<'_, F>) {
        let pairs = glyphs.iter().zip(glyphs.iter().skip(1));
        for (cell, (first, second)) in frame.cells.iter_mut().zip(pairs) {
            // A cell shows the rest of one glyph, and the start of the next.
            let rest = first.slid(line, 0, frame.is_column);
            *cell = rest.union(second.slid(0, self.pitch - line, frame.is_column));
        }
    }
}
