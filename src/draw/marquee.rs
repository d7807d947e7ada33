//! Text that scrolls.

use super::utf8::Utf8;
use crate::font::{Font, Reader};
use crate::frame::Frame;
use crate::glyph::{Glyph, SIDE};

/// Scrolls borrowed text across the display: leftwards on a row, upwards on a column.
///
/// It never blocks and owns no timer, so step it from a loop, an interrupt or an async task.
/// The text enters at the far edge of a blank display, whatever its length, and a pass ends when
/// its last character has left. A step reads only the part of the text that is in view.
///
/// ```
/// # #[cfg(feature = "sim")] {
/// # use embedded_hal::delay::DelayNs;
/// # use scdq5544::{Marquee, Progress, Scdq5544, sim::{Part, Simulator}};
/// # let sim = Simulator::new(Part::Scdq);
/// # let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
/// let mut marquee = Marquee::new("Hello, world");
/// for _ in 0..8 {
///     display.scroll(&mut marquee)?;
/// }
/// assert_eq!(sim.picture(), [
///     "..... ..... ..#.. .#...",
///     "..... ..... ..#.. .#..#",
///     "..... ..... ..### ##.##",
///     "..... ..... ..#.. .#.#.",
///     "..... ..... ..#.. .#..#",
/// ]);
///
/// while display.scroll(&mut marquee)? == Progress::Scrolling {
///     display.delay_ms(60);
/// }
/// # } Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Marquee<'a> {
    /// Stands at the first character in view.
    tape: Tape<'a>,
    by_digit: bool,
    /// The lines of dots that have come into view, until they fill it.
    entered: usize,
    /// The lines of the first character that have left the view.
    left: usize,
}

/// Where a step has brought a [`Marquee`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Progress {
    /// The pass goes on.
    Scrolling,
    /// The last character has left. A looping marquee says so once a pass. Any other, and one
    /// with empty text, stays blank and says so at every further step.
    PassEnded,
}

impl<'a> Marquee<'a> {
    /// One pass of `text`, dot by dot, with a blank line of dots between characters.
    pub const fn new(text: &'a str) -> Self {
        Self::from_bytes(text.as_bytes())
    }

    /// As [`new`](Self::new), for bytes read as UTF-8. Each invalid sequence shows `□`.
    pub const fn from_bytes(text: &'a [u8]) -> Self {
        Self {
            tape: Tape {
                text,
                reader: Reader::new(Utf8(text)),
                gap: None,
                blanks: 0,
            },
            by_digit: false,
            entered: 0,
            left: 0,
        }
    }

    /// Moves by a whole digit at each step.
    pub const fn by_digit(mut self) -> Self {
        self.by_digit = true;
        self.left = 0;
        self
    }

    /// Repeats the text for ever, with `gap` spaces between its end and its start.
    pub const fn looping(mut self, gap: usize) -> Self {
        self.tape.gap = Some(gap);
        self
    }

    /// Moves on by one step, and replaces `frame` with what is then in view.
    ///
    /// [`Display::scroll`](crate::Display::scroll) does this and flushes.
    pub fn step<F: Font>(&mut self, frame: &mut Frame<'_, F>) -> Progress {
        let progress = self.advance(frame.digits() * SIDE, frame.font);
        self.draw(frame);
        progress
    }

    /// The lines that a character takes, with the blank one after it.
    fn pitch(&self) -> usize {
        SIDE + usize::from(!self.by_digit)
    }

    fn advance(&mut self, view: usize, font: &impl Font) -> Progress {
        let stride = if self.by_digit { SIDE } else { 1 };
        let mut rest = self.tape.clone();
        let Some(first) = rest.next(font) else {
            // Keeps the place, so that invisible characters are not read again.
            self.tape = rest;
            return Progress::PassEnded;
        };
        if self.entered < view {
            self.entered += stride;
            return Progress::Scrolling;
        }
        self.left += stride;
        let ended = self.left == SIDE && first.is_last;
        if self.left >= self.pitch() || ended && self.tape.gap.is_none() {
            (self.tape, self.left) = (rest, 0);
        }
        if ended {
            Progress::PassEnded
        } else {
            Progress::Scrolling
        }
    }

    fn draw<F: Font>(&self, frame: &mut Frame<'_, F>) {
        let mut lead_in = (frame.digits() * SIDE).saturating_sub(self.entered);
        let mut tape = self.tape.clone();
        let mut next_glyph = || {
            tape.next(frame.font)
                .map_or(Glyph::BLANK, |slot| slot.glyph)
        };
        let (mut glyph, mut from) = (next_glyph(), self.left);
        for cell in frame.cells.iter_mut() {
            *cell = Glyph::BLANK;
            for to in 0..SIDE {
                if lead_in > 0 {
                    lead_in -= 1;
                    continue;
                }
                if from >= self.pitch() {
                    (glyph, from) = (next_glyph(), 0);
                }
                if from < SIDE {
                    *cell = if frame.is_column {
                        cell.with_row(to, glyph.row(from))
                    } else {
                        cell.union(glyph.column_moved(from, to))
                    };
                }
                from += 1;
            }
        }
    }
}

/// The text as a row of glyphs: once, or again and again with a gap.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Tape<'a> {
    text: &'a [u8],
    reader: Reader<Utf8<'a>>,
    /// `None` if the text runs once.
    gap: Option<usize>,
    /// What remains of the gap that is being read.
    blanks: usize,
}

struct Slot {
    glyph: Glyph,
    is_last: bool,
}

impl Tape<'_> {
    fn next(&mut self, font: &impl Font) -> Option<Slot> {
        if let Some(blanks) = self.blanks.checked_sub(1) {
            self.blanks = blanks;
            return Some(Slot {
                glyph: Glyph::BLANK,
                is_last: false,
            });
        }
        let glyph = self.reader.next(font)?;
        let is_last = self.reader.clone().next(font).is_none();
        if let (true, Some(gap)) = (is_last, self.gap) {
            (self.reader, self.blanks) = (Reader::new(Utf8(self.text)), gap);
        }
        Some(Slot { glyph, is_last })
    }
}
