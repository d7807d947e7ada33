//! A text that changes, scrolled so that it can be read.

use super::place::Progress;
use super::reader::{Cursor, Reader};
use super::viewport::{Motion, Viewport};
use crate::draw::scratch::with_scratch;
use crate::draw::text::Align;
use crate::font::Font;
use crate::frame::Frame;

/// 1.2 s, at a step every 60 ms.
const REST: u16 = 20;

/// A reading is taken to gain or lose at most this many digits, as from `9` to `-10`.
const MAX_WIDTH_CHANGE: usize = 2;

/// Shows a text that may change at any step. One that fits stands still. A longer text pauses at
/// its start (the *head*), scrolls smoothly, pauses at its end (the *tail*) and starts again. These
/// two pauses are called *rests*, and one such run is a *pass*.
///
/// It borrows nothing, so it can live in a `static`, a struct or an RTIC resource. It counts its
/// rests in steps, so it needs no timer: call it at a fixed period. A period of 60 ms is easy to
/// read.
///
/// ```
/// # #[cfg(feature = "sim")] {
/// # use scdq5544::{Progress, Scdq5544, TextTicker, sim::{Part, Simulator}};
/// # let sim = Simulator::new(Part::Scdq);
/// # let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
/// use embedded_hal::delay::DelayNs; // Version 1, for `delay_ms`.
///
/// let mut ticker = TextTicker::new();
/// for message in ["OK", "DOOR OPEN"] {
///     loop {
///         let progress = display.tick(&mut ticker, message)?;
///         display.delay_ms(60);
///         if progress == Progress::PassEnded {
///             break;
///         }
///     }
/// }
/// sim.assert_text("OPEN");
/// # } Ok::<(), Box<dyn core::error::Error>>(())
/// ```
///
/// - A ticker shows only part of a long number at a time, so `10000` starts as `1000`. Show a reading
///   that stands alone as a [`fitted`](crate::Number::fitted) number.
/// - Padding counts as text, so `"OK      "` scrolls away. Trim it, and use [`aligned`](Self::aligned).
///
/// # When the text changes
///
/// The ticker keeps its place, so that a reading in the text can change. **For a different message,
/// call [`restart`](Self::restart).** Otherwise `NO FUEL` may first be shown as `FUEL`. The recipes
/// have a [status line](crate::manual::recipes#a-status-line) that does so.
///
/// When the text gets shorter, the view can jump.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[doc(alias = "Ticker")]
#[must_use]
pub struct TextTicker {
    head_rest: u16,
    tail_rest: u16,
    align: Align,
    pass: Pass,
}

/// How far a pass has come. A tail is named by the first digit in view there, which is 0 for a text
/// that fits.
///
/// These rules hold when the text changes:
///
/// 1. A long text that keeps coming back is scrolled to its tail, and the tail gets its full
///    rest. The pass waits for the widest text that it has seen. It stops waiting only when
///    shorter text has stood still for both rests together, which is the whole pass of a text that
///    fits.
/// 2. The view never scrolls backwards, but it can jump.
///    - A text that grows wider than any before it in the pass scrolls on to its new tail.
///    - If the view is past the tail of a shorter text, it jumps back to that tail. A widest text
///      that is only one or two digits wider then comes back at its own tail, so the end of the text
///      stays in the last digit. One that is three or more digits wider goes on from where it was,
///      so the view jumps between the two places.
///    - The first time that a text fits, the pass goes back to the head. After that it only pauses.
/// 3. Every pass ends, whatever the text does. With a widest text of `w` digits, it takes at most
///    `2 * (head + w * (9 + tail))` steps that scroll or rest, and waits less than both rests together
///    between any two of them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Pass {
    /// The first digit in view.
    digit: usize,
    /// The lines of dots of that digit that have left the view.
    line: usize,
    /// The tail of the widest text so far.
    goal: usize,
    steps_at_head: u16,
    steps_at_goal: u16,
    /// The steps in a row for which a shorter text has stood still.
    steps_waited: u16,
    has_gone_back: bool,
}

impl Pass {
    const START: Self = Self {
        digit: 0,
        line: 0,
        goal: 0,
        steps_at_head: 0,
        steps_at_goal: 0,
        steps_waited: 0,
        has_gone_back: false,
    };
}

impl TextTicker {
    /// Creates a ticker whose two rests last 20 steps each.
    pub const fn new() -> Self {
        Self {
            head_rest: REST,
            tail_rest: REST,
            align: Align::Left,
            pass: Pass::START,
        }
    }

    /// Sets the alignment of a text that fits. The default is to the left.
    pub const fn aligned(mut self, align: Align) -> Self {
        self.align = align;
        self
    }

    /// Shows the start of the text for `head` steps and its end for `tail` steps, and each for at
    /// least one step. The pass of a text that fits lasts as long as both together.
    pub const fn with_rests(mut self, head: u16, tail: u16) -> Self {
        (self.head_rest, self.tail_rest) = (head, tail);
        self
    }

    /// Makes the next step begin a new pass. Call it when you change to a different message before
    /// this pass has ended.
    pub const fn restart(&mut self) {
        self.pass = Pass::START;
    }

    /// Takes one step, and replaces `frame` with what is then in view of `text`.
    ///
    /// It returns [`Progress::PassEnded`] at the last step of the tail's rest. That is the moment
    /// to change to the next message. [`Display::tick`](crate::Display::tick) does this and
    /// flushes.
    pub fn step<F: Font>(&mut self, frame: &mut Frame<'_, F>, text: &str) -> Progress {
        let viewport = Viewport::new(Motion::Smooth, frame);
        let mut text = Reader {
            text: text.as_bytes(),
            font: frame.font,
            cursor: Cursor::START,
        };
        // One walk through the text both finds the view and measures the width.
        text.seek(self.pass.digit);
        let width = text.width_within(usize::MAX - 1);
        let tail = width.saturating_sub(frame.digits());
        let has_ended = self.advance(tail, viewport.pitch);

        let (digit, line) = (self.pass.digit, self.pass.line).min((tail, 0));
        let indent = self.align.indent(frame.digits().saturating_sub(width));
        with_scratch(frame.digits() + 1, &mut |scratch| {
            text.read(digit, scratch.get_mut(indent..).unwrap_or_default());
            viewport.draw(scratch, line, frame);
        });
        if !has_ended {
            return Progress::Scrolling;
        }
        self.restart();
        Progress::PassEnded
    }

    /// Takes one step of a text with this `tail`, and says whether that ends the pass. A digit has
    /// `pitch` lines.
    fn advance(&mut self, tail: usize, pitch: usize) -> bool {
        let (pass, fits) = (&mut self.pass, tail == 0);
        if tail > pass.goal {
            (pass.goal, pass.steps_at_goal) = (tail, 0);
        } else if fits && pass.goal > 0 && !pass.has_gone_back {
            *pass = Pass {
                goal: pass.goal,
                has_gone_back: true,
                ..Pass::START
            };
        }

        let waited = core::mem::take(&mut pass.steps_waited);
        if !fits && pass.steps_at_head < self.head_rest.max(1) {
            pass.steps_at_head += 1;
            return false;
        }
        if pass.digit < tail {
            pass.line += 1;
            if pass.line >= pitch {
                (pass.digit, pass.line) = (pass.digit + 1, 0);
            }
            if pass.digit < tail {
                return false;
            }
        }

        if !fits && tail == pass.goal {
            pass.steps_at_goal = pass.steps_at_goal.saturating_add(1);
            return pass.steps_at_goal >= self.tail_rest;
        }
        if !fits && pass.goal - tail <= MAX_WIDTH_CHANGE {
            // The wider text will show its own tail at once, so the end of the text does not move.
            (pass.digit, pass.line) = (pass.goal, 0);
        }
        pass.steps_waited = waited.saturating_add(1);
        pass.steps_waited >= self.head_rest.saturating_add(self.tail_rest)
    }
}

impl Default for TextTicker {
    fn default() -> Self {
        Self::new()
    }
}
