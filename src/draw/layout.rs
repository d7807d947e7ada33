//! How a scrolling text lies over the digits.

use super::place::Place;
use super::reader::Reader;
use super::tape::Tape;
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
    /// What one step moves.
    pub(super) stride: usize,
}

impl Layout {
    // LLVM's AVR backend can lose a product that it spills in a stack frame of over 62 bytes.
    // Apart, the multiplication here stays in a small one. `tools/scan-avr` finds that fault.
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
            stride,
        }
    }

    /// Replaces `frame` with what lies on `tape` from `place` on.
    pub(super) fn draw<F>(
        &self,
        mut text: Reader<'_>,
        tape: &Tape,
        mut place: Place,
        frame: &mut Frame<'_, F>,
    ) {
        let mut last_read = None;
        for cell in frame.cells.iter_mut() {
            *cell = Glyph::BLANK;
            // A cell shows the rest of one digit, and then the start of the next.
            let mut filled = 0;
            while filled < SIDE {
                if place.blanks == 0 && place.line < SIDE {
                    let glyph = match last_read {
                        Some((digit, glyph)) if digit == place.digit => glyph,
                        _ => text.glyph(place.digit),
                    };
                    last_read = Some((place.digit, glyph));
                    *cell = cell.union(glyph.slid(place.line, filled, frame.is_column));
                }
                let lines = self.pitch.saturating_sub(place.line).min(SIDE - filled);
                tape.advance(&mut place, lines);
                filled += lines;
            }
            tape.advance(&mut place, self.hidden);
        }
    }
}
