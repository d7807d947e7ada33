//! A text that changes, scrolled so that it can be read.

use super::marquee::{Marquee, Progress};
use super::place::{Place, Stage};
use crate::font::Font;
use crate::frame::Frame;

/// 1.2 s, at a step every 60 ms.
const REST: u16 = 20;

/// Shows a text that may change at any step. One that fits stands still. A longer one rests at its
/// head, scrolls smoothly, rests at its tail and starts again.
///
/// It borrows nothing, so it can live in a `static`, a struct or an RTIC resource, and it counts its
/// rests in steps, so it needs one fixed period and no other timer. 60 ms reads well.
///
/// ```
/// # #[cfg(feature = "sim")] {
/// # use embedded_hal::delay::DelayNs;
/// # use scdq5544::{Progress, Scdq5544, TextTicker, sim::{Part, Simulator}};
/// # let sim = Simulator::new(Part::Scdq);
/// # let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
/// let mut ticker = TextTicker::new();
/// for message in ["OK", "DOOR OPEN"] {
///     while display.tick(&mut ticker, message)? == Progress::Scrolling {
///         display.delay_ms(60);
///     }
/// }
/// sim.assert_text("OPEN");
/// # } Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[doc(alias = "Ticker")]
#[must_use]
pub struct TextTicker {
    head_rest: u16,
    tail_rest: u16,
    place: Place,
    steps_at_head: u16,
    /// These include the steps of a text that fits.
    steps_at_tail: u16,
    /// The first digit in view at the furthest tail of this pass.
    furthest: usize,
}

impl TextTicker {
    /// Before its first pass, with rests of 20 steps.
    pub const fn new() -> Self {
        Self {
            head_rest: REST,
            tail_rest: REST,
            place: Place::START,
            steps_at_head: 0,
            steps_at_tail: 0,
            furthest: 0,
        }
    }

    /// Shows the head for `head` steps and the tail for `tail`, and each for at least one. The pass of
    /// a text that fits lasts as long as both together.
    pub const fn with_rests(mut self, head: u16, tail: u16) -> Self {
        (self.head_rest, self.tail_rest) = (head, tail);
        self
    }

    /// Makes the next step begin a pass: for a new message that cannot wait for this pass to end.
    pub const fn restart(&mut self) {
        *self = Self::new().with_rests(self.head_rest, self.tail_rest);
    }

    /// Takes one step, and replaces `frame` with what is then in view of `text`.
    ///
    /// It says [`Progress::PassEnded`] at the last step of the tail's rest: the moment to turn to the
    /// next message. [`Display::tick`](crate::Display::tick) does this and flushes.
    pub fn step<F: Font>(&mut self, frame: &mut Frame<'_, F>, text: &str) -> Progress {
        let marquee = Marquee::new(text).smooth().start_at_head().stop_at_tail();
        let mut marquee = marquee.at(self.place);
        let is_at_tail = marquee.step(frame) == Progress::PassEnded;

        let mut rest = self.tail_rest;
        if is_at_tail && marquee.place().stage != Stage::Moving {
            // It fits. Should it grow, its head has a whole rest to come.
            self.steps_at_head = 0;
            rest = rest.saturating_add(self.head_rest);
        } else if marquee.is_at_head() {
            self.steps_at_head = self.steps_at_head.saturating_add(1);
            if self.steps_at_head < self.head_rest {
                return Progress::Scrolling;
            }
        }
        self.place = marquee.place();
        if !is_at_tail {
            return Progress::Scrolling;
        }

        // Only a new tail rests anew, or a reading that keeps changing its width would never end.
        if self.place.digit > self.furthest {
            (self.furthest, self.steps_at_tail) = (self.place.digit, 0);
        }
        self.steps_at_tail = self.steps_at_tail.saturating_add(1);
        if self.steps_at_tail < rest {
            return Progress::Scrolling;
        }
        self.restart();
        Progress::PassEnded
    }
}

impl Default for TextTicker {
    fn default() -> Self {
        Self::new()
    }
}
