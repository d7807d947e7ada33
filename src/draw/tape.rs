//! A text as a strip of dots, which is read one line at a time.

use super::utf8::{Utf8, character_start};
use crate::font::{Font, Speller};
use crate::glyph::{Glyph, SIDE};

/// How far a [`Marquee`](crate::Marquee) has come. It borrows nothing, so it can live in a `static`,
/// or in a struct beside the text.
///
/// The text may change between steps. A place inside a character counts as that character's start,
/// and one past the end as the end of the pass.
///
/// ```
/// # #[cfg(feature = "sim")] {
/// # use scdq5544::{Marquee, Place, Scdq5544, sim::{Part, Simulator}};
/// # let sim = Simulator::new(Part::Scdq);
/// # let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
/// let mut place = Place::START;
/// for text in ["T=21 ok", "T=21 ok", "T=21 ok", "T=21 ok", "T=22 ok"] {
///     let mut marquee = Marquee::new(text).by_digit().at(place);
///     display.scroll(&mut marquee)?;
///     place = marquee.place();
/// }
/// sim.assert_text("=22");
/// # } Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Place {
    /// The byte at which the first character in view begins.
    pub(super) offset: usize,
    /// That character's digits that have left the view.
    pub(super) digit: usize,
    /// The blank digits in view before it.
    pub(super) blanks: usize,
    /// The lines of the first digit that have left the view.
    pub(super) line: usize,
    pub(super) has_begun: bool,
}

impl Place {
    /// Before the first step of a pass.
    pub const START: Self = Self {
        offset: 0,
        digit: 0,
        blanks: 0,
        line: 0,
        has_begun: false,
    };

    /// The text's first line at the near edge.
    pub(super) const HEAD: Self = Self {
        has_begun: true,
        ..Self::START
    };
}

pub(super) struct Tape<'a, F> {
    text: &'a [u8],
    font: &'a F,
    /// The lines of a digit, with the blank ones after it.
    pitch: usize,
    /// The blank digits before the text comes round again, if it does.
    loop_gap: Option<usize>,
    pub(super) place: Place,
    /// What begins at `place.offset`.
    cluster: Cluster,
}

impl<'a, F: Font> Tape<'a, F> {
    pub(super) fn new(
        text: &'a [u8],
        font: &'a F,
        pitch: usize,
        loop_gap: Option<usize>,
        mut place: Place,
    ) -> Self {
        place.offset = character_start(text, place.offset);
        Self {
            text,
            font,
            pitch,
            loop_gap,
            place,
            cluster: Cluster::read(text, place.offset, font),
        }
    }

    /// Whether nothing is left to show.
    pub(super) fn is_empty(&self) -> bool {
        self.cluster.digits == 0
    }

    /// The glyph at the place and which of its lines that is, or `None` on a blank line.
    pub(super) fn line(&self) -> Option<(Glyph, usize)> {
        let Place {
            digit,
            blanks,
            line,
            ..
        } = self.place;
        let glyph = self.cluster.glyphs.get(digit)?;
        (blanks == 0 && line < SIDE && digit < self.cluster.digits).then_some((*glyph, line))
    }

    /// Moves on by so many `lines`, and says whether the text's last line was among them.
    pub(super) fn advance(&mut self, lines: usize) -> bool {
        let mut has_passed_tail = false;
        for _ in 0..lines {
            self.place.line += 1;
            has_passed_tail |= self.place.line == SIDE && self.is_at_last_digit();
            if self.place.line >= self.pitch {
                self.next_digit();
            }
        }
        has_passed_tail
    }

    fn is_at_last_digit(&self) -> bool {
        self.place.blanks == 0
            && self.place.digit + 1 == self.cluster.digits
            && self.cluster.end == self.text.len()
    }

    fn next_digit(&mut self) {
        let place = &mut self.place;
        place.line = 0;
        if place.blanks > 0 {
            place.blanks -= 1;
        } else if place.digit + 1 < self.cluster.digits {
            place.digit += 1;
        } else {
            (place.offset, place.digit, place.blanks) = match self.loop_gap {
                Some(gap) if self.cluster.end == self.text.len() => (0, 0, gap),
                _ => (self.cluster.end, 0, 0),
            };
            self.cluster = Cluster::read(self.text, place.offset, self.font);
        }
    }
}

// By hand, since a derive would ask for a font that can be cloned.
impl<F> Clone for Tape<'_, F> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

/// A character that takes a digit or two, with all that follows before the next such character.
/// It reads the same whatever came before it, so a place needs no memory of that.
#[derive(Clone, Copy)]
struct Cluster {
    /// The third is for the space of a line break.
    glyphs: [Glyph; 3],
    digits: usize,
    /// The offset after its last byte.
    end: usize,
}

impl Cluster {
    fn read(text: &[u8], offset: usize, font: &impl Font) -> Self {
        let mut glyphs = [Glyph::BLANK; 3];
        let mut speller = Speller::new(font, &mut glyphs);
        let mut rest = Utf8(text.get(offset..).unwrap_or_default());
        loop {
            let (digits, end) = (speller.digits(), text.len() - rest.0.len());
            let Some(character) = rest.next() else {
                return Self {
                    glyphs,
                    digits,
                    end,
                };
            };
            speller.push(character);
            if digits > 0 && speller.digits() > digits {
                // The next cluster has begun. If a line break's space came with it, that is ours.
                let mut alone = Speller::new(font, &mut []);
                alone.push(character);
                let digits = digits.max(speller.digits().saturating_sub(alone.digits()));
                return Self {
                    glyphs,
                    digits,
                    end,
                };
            }
        }
    }
}
