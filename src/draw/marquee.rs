//! Text that scrolls.

use super::layout::{Layout, Motion};
use super::tape::{Place, Tape};
use crate::font::Font;
use crate::frame::Frame;

/// Scrolls borrowed text across the display: leftwards on a row, upwards on a column.
///
/// It never blocks and owns no timer, so step it from a loop, an interrupt or an async task.
/// By default the text enters at the far edge of a blank display, whatever its length, and a pass
/// ends when its last character has left. A step reads only the part of the text that is in view.
/// For a text that changes, keep the [`Place`].
///
/// ```
/// # #[cfg(feature = "sim")] {
/// # use embedded_hal::delay::DelayNs;
/// # use scdq5544::{Marquee, Progress, Scdq5544, sim::{Part, Simulator}};
/// # let sim = Simulator::new(Part::Scdq);
/// # let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
/// let mut marquee = Marquee::new("HELLO").smooth().start_at_head();
/// display.scroll(&mut marquee)?;
/// sim.assert_text("HELL");
///
/// for _ in 0..6 {
///     display.scroll(&mut marquee)?;
/// }
/// sim.assert_text("ELLO");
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
    text: &'a [u8],
    motion: Motion,
    /// `None` if the text runs once.
    loop_gap: Option<usize>,
    starts_at_head: bool,
    stops_at_tail: bool,
    place: Place,
}

/// Where a step has brought a [`Marquee`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Progress {
    /// The pass goes on.
    Scrolling,
    /// The last character has left, or has come into view if the pass stops there. A looping marquee
    /// says so once a pass. Any other, and one with empty text, says so at every further step.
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
            text,
            motion: Motion::ByDot,
            loop_gap: None,
            starts_at_head: false,
            stops_at_tail: false,
            place: Place::START,
        }
    }

    /// Lets the text pass behind the space between digits, so that letters keep their shape. This is
    /// the easiest to read.
    ///
    /// Characters stand as far apart as the digits do, so they all line up with them every 6 steps
    /// on an SCDQ, 7 on an SCDV, 8 on an SCD558xA and 9 on an SCD5510xA.
    pub const fn smooth(mut self) -> Self {
        self.motion = Motion::Smooth;
        self
    }

    /// Moves by a whole digit at each step, in place of a dot.
    pub const fn by_digit(mut self) -> Self {
        self.motion = Motion::ByDigit;
        self
    }

    /// Repeats the text for ever, with `gap` spaces between its end and its start.
    ///
    /// With [`stop_at_tail`](Self::stop_at_tail) each pass starts afresh, and `gap` is not used.
    pub const fn looping(mut self, gap: usize) -> Self {
        self.loop_gap = Some(gap);
        self
    }

    /// Makes the first step show the head of the text at the near edge.
    pub const fn start_at_head(mut self) -> Self {
        self.starts_at_head = true;
        self
    }

    /// Ends the pass once the tail of the text is in view, and leaves it there.
    ///
    /// Together with [`start_at_head`](Self::start_at_head), a text that fits stands still.
    pub const fn stop_at_tail(mut self) -> Self {
        self.stops_at_tail = true;
        self
    }

    /// Goes on from `place`, which may come from a marquee of another text.
    pub const fn at(mut self, place: Place) -> Self {
        self.place = place;
        self
    }

    /// How far it has come.
    #[must_use]
    pub const fn place(&self) -> Place {
        self.place
    }

    /// Whether the last step left the head of the text at the near edge: the moment to pause.
    #[must_use]
    pub fn is_at_head(&self) -> bool {
        self.place == Place::HEAD
    }

    /// Moves on by one step, and replaces `frame` with what is then in view.
    ///
    /// [`Display::scroll`](crate::Display::scroll) does this and flushes.
    pub fn step<F: Font>(&mut self, frame: &mut Frame<'_, F>) -> Progress {
        if self.stands_still(frame) {
            self.place = Place::HEAD;
            return Progress::PassEnded;
        }

        let layout = Layout::new(self.motion, frame);
        let mut tape = self.tape(frame.font, layout);
        if tape.is_empty() {
            frame.clear();
            return self.run_out();
        }

        let shows_tail =
            |tape: &Tape<'_, F>| self.stops_at_tail && tape.clone().advance(layout.view);
        let lines = match self.place.has_begun {
            true if shows_tail(&tape) => 0,
            true => layout.stride,
            false if self.starts_at_head => 0,
            false => {
                // The text waits just beyond the far edge, behind a view of blanks.
                tape.place.blanks = frame.digits();
                layout.overhang + layout.stride
            }
        };
        let has_left = tape.advance(lines);
        let has_stopped = shows_tail(&tape);
        self.place = tape.place;
        self.place.has_begun = true;
        layout.draw(tape, frame);

        let loops = self.loop_gap.is_some();
        if has_left && !loops {
            return self.run_out();
        }
        if has_stopped && loops {
            self.place = Place::START;
        }
        if has_left || has_stopped {
            Progress::PassEnded
        } else {
            Progress::Scrolling
        }
    }

    /// Draws a text that needs no scrolling, if this is one.
    fn stands_still<F: Font>(&self, frame: &mut Frame<'_, F>) -> bool {
        if !(self.starts_at_head && self.stops_at_tail) {
            return false;
        }
        let layout = Layout::new(Motion::ByDigit, frame);
        let tape = Tape::new(self.text, frame.font, layout.pitch, None, Place::HEAD);
        let fits = tape.clone().advance(layout.view);
        if fits {
            layout.draw(tape, frame);
        }
        fits
    }

    fn tape<'f, F: Font>(&self, font: &'f F, layout: Layout) -> Tape<'f, F>
    where
        'a: 'f,
    {
        let mut place = self.place;
        if self.motion == Motion::ByDigit {
            // The place may come from a step by dots.
            place.line = 0;
        }
        let loop_gap = self.loop_gap.filter(|_| !self.stops_at_tail);
        Tape::new(self.text, font, layout.pitch, loop_gap, place)
    }

    /// Ends a pass that has nothing left to show.
    fn run_out(&mut self) -> Progress {
        // A single pass waits at the end, where whatever is appended later enters as a text does.
        let waits = self.loop_gap.is_none() && !self.stops_at_tail;
        self.place = Place {
            offset: if waits { self.text.len() } else { 0 },
            ..Place::START
        };
        Progress::PassEnded
    }
}
