//! How a scrolling text lies over the digits.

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
pub(super) struct Viewport {
    /// The lines from the start of one character to the start of the next.
    pub(super) pitch: usize,
    /// The lines that are hidden in the gap between two digits.
    hidden: usize,
    /// The lines of the whole frame, with the hidden ones.
    pub(super) len: usize,
    /// The lines that one step moves.
    pub(super) stride: usize,
}

impl Viewport {
    // LLVM's AVR backend can lose a product that it spills in a large stack frame, such as that of a
    // user's `main`. Out of line, this multiplication stays in a small frame. `tools/scan-avr` finds that fault.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(super) fn new<F>(motion: Motion, frame: &Frame<'_, F>) -> Self {
        let gap = usize::from(frame.gap);
        let (pitch, hidden, stride) = match motion {
            Motion::ByDot => (SIDE + 1, 0, 1),
            Motion::Smooth => (SIDE + gap, gap, 1),
            Motion::ByDigit => (SIDE, 0, SIDE),
        };
        let len = (frame.digits() * (SIDE + hidden)).saturating_sub(hidden);
        Self {
            pitch,
            hidden,
            len,
            stride,
        }
    }

    /// Replaces `frame` with `glyphs`, and starts at `line` of the first glyph. `glyphs` has one more entry
    /// than the frame has digits.
    pub(super) fn draw<F>(&self, glyphs: &[Glyph], mut line: usize, frame: &mut Frame<'_, F>) {
        let mut pairs = glyphs.iter().zip(glyphs.iter().skip(1));
        let mut pair = pairs.next();
        for cell in frame.cells.iter_mut() {
            let Some((first, second)) = pair else { break };
            // A cell shows the rest of one glyph, and the start of the next.
            let rest = first.slid(line, 0, frame.is_column);
            *cell = rest.union(second.slid(0, self.pitch - line, frame.is_column));
            line += SIDE + self.hidden;
            if line >= self.pitch {
                (line, pair) = (line - self.pitch, pairs.next());
            }
        }
    }
}
