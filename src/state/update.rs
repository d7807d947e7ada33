//! The fewest bytes that turn what the modules hold into what is wanted.

use super::burst::Burst;
use super::held::{FULL_BRIGHTNESS, Held, NONE, UNKNOWN};
use super::wanted::Wanted;
use crate::command::{Address, Command};
use crate::glyph::Glyph;
use crate::model::Model;

// An update makes these passes, each over all modules. So a strip is dimmed before any of it is
// drawn, and returns to 100% only after all of it is.
const CLEAR: usize = 0;
const DIM: usize = 1;
/// The selected digit is drawn first, as it needs no address.
const SELECTED_DIGIT: usize = 2;
/// One pass for each digit from here, and then one that brightens.
const DIGIT_0: usize = 3;

/// Yields the bursts of an update, and takes the next call to mean that the last one arrived.
///
/// The modules count as unknown from `new` until the iterator ends. So an update that is dropped
/// early, by an error or a cancelled future, makes the next one send everything.
pub(super) struct Update<'a, M: Model, const N: usize, R> {
    wanted: &'a Wanted<M, N>,
    held: &'a mut Held<M, N>,
    resume: Option<Burst>,
    /// The user's own commands, already recorded in `held`. They may draw, so they wait for `DIM`.
    raw: R,
    control: u8,
    control_due: bool,
    /// Nothing was known when the update began.
    blind: bool,
    pass: usize,
    module: usize,
}

impl<'a, M: Model, const N: usize, R> Update<'a, M, N, R> {
    pub(super) fn new(wanted: &'a Wanted<M, N>, held: &'a mut Held<M, N>, raw: R) -> Self {
        let control = wanted.control_word();
        let before = held.control;
        held.forget();
        // Behind an address decoder, selecting another module would raise the LOAD that an error
        // left low, on half a byte. So that module first gets a whole, harmless one.
        let interrupted = usize::from(held.interrupted);
        let resume = (N > 1 && interrupted < N).then(|| Burst::new(interrupted, address::<M>(0)));
        Self {
            wanted,
            held,
            resume,
            raw,
            control,
            control_due: control != before,
            blind: before == UNKNOWN,
            pass: CLEAR,
            module: 0,
        }
    }

    /// Sends the control word even if the modules have it.
    pub(super) fn repeat_control(&mut self) {
        self.control_due = true;
    }

    fn plan(&mut self) -> Option<Burst> {
        let (pass, module) = (self.pass, self.module);
        (self.pass, self.module) = if module + 1 < N {
            (pass, module + 1)
        } else {
            (pass + 1, 0)
        };

        let brighten = DIGIT_0 + M::DIGITS;
        if pass == CLEAR {
            Some(self.clear(module))
        } else if pass == DIM || pass == brighten {
            let is_turn = (pass == brighten) == (self.control == FULL_BRIGHTNESS);
            Some(Burst::new(
                module,
                (self.control_due && is_turn).then_some(self.control),
            ))
        } else if pass < brighten {
            let digit = if pass == SELECTED_DIGIT {
                self.held.selected(module)
            } else {
                pass - DIGIT_0
            };
            Some(self.draw(module, digit))
        } else {
            None
        }
    }

    /// Clear is only for a module that goes blank: it would make any other flicker.
    fn clear(&mut self, module: usize) -> Burst {
        let due = self.wanted.is_blank(module) && (self.blind || !self.held.is_blank(module));
        if due || self.blind {
            self.held
                .fill(module, if due { Glyph::BLANK } else { Glyph::UNKNOWN });
        }
        Burst::new(module, due.then_some(const { Command::Clear.encode() }))
    }

    fn draw(&mut self, module: usize, digit: usize) -> Burst {
        let is_selected = self.held.selected(module) == digit;
        let Some(held) = self.held.digit(module, digit) else {
            return Burst::new(module, None);
        };
        let wanted = self.wanted.digit(module, digit);
        let changes = core::mem::replace(held, wanted).changes(wanted);
        let mut first = None;
        if !changes.is_blank() && !is_selected {
            self.held.select(module, digit);
            first = address::<M>(digit);
        }
        Burst::new(module, first).with_rows(changes, wanted)
    }
}

impl<M: Model, const N: usize, R: Iterator<Item = Burst>> Iterator for Update<'_, M, N, R> {
    type Item = Burst;

    fn next(&mut self) -> Option<Burst> {
        let burst = self
            .resume
            .take()
            .or_else(|| (self.pass > DIM).then(|| self.raw.next()).flatten())
            .or_else(|| self.plan());
        match &burst {
            Some(burst) => self.held.interrupted = burst.module as u8,
            None => (self.held.interrupted, self.held.control) = (NONE, self.control),
        }
        burst
    }
}

pub(super) fn address<M: Model>(digit: usize) -> Option<u8> {
    Address::new::<M>(digit).map(|address| Command::Address(address).encode())
}
