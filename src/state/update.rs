//! The bytes that turn what the modules hold into what is requested.
//!
//! A row always follows an address of the same update, so a stray address spoils no later update.

use core::ops::Range;

use super::cache::Cache;
use super::plan::Plan;
use super::requested::Requested;
use crate::command::{Address, Command, row_byte};
use crate::glyph::Glyph;
use crate::model::Model;
use crate::model::sealed::Cells;

const CLEAR: u8 = Command::Clear.encode();

/// One update, and how far it has come.
///
/// The modules count as unknown from `new` to [`finish`](Self::finish). So an update that is
/// dropped, by an error or a cancelled future, makes the next one send everything.
pub(crate) struct Update<'a, M: Model, const N: usize> {
    requested: &'a Requested<M, N>,
    cache: &'a mut Cache<M, N>,
    plan: Plan,
    /// The module that the last update left in the middle of a byte.
    to_resume: Option<usize>,
    /// The user's own command and its module. It is already recorded in `cache`.
    pub(super) raw: Option<(usize, Command)>,
    /// The address that goes before a raw row.
    pub(super) raw_address: Option<Address>,
    // An update has several steps. Each range holds the modules that its step has not visited yet.
    to_clear: Range<usize>,
    to_guard: Range<usize>,
    /// Counts through digit 0 of every module, then digit 1, and so on.
    to_draw: Range<usize>,
    to_control: Range<usize>,
    /// What is left of the digit that is being drawn, and its module.
    rows: (usize, Rows),
}

/// A module, and a byte for it.
type ModuleByte = (usize, u8);

impl<'a, M: Model, const N: usize> Update<'a, M, N> {
    pub(super) fn new(
        requested: &'a Requested<M, N>,
        cache: &'a mut Cache<M, N>,
        plan: Plan,
    ) -> Self {
        (cache.control, cache.is_known) = (cache.control.max(plan.control), false);
        Self {
            to_resume: cache.is_idle.iter().position(|is_idle| N > 1 && !is_idle),
            requested,
            cache,
            plan,
            raw: None,
            raw_address: None,
            to_clear: 0..N,
            to_guard: 0..N,
            to_draw: 0..N * M::DIGITS,
            to_control: 0..N,
            rows: (0, Rows::default()),
        }
    }

    /// Sends the control word even if the modules have it.
    pub(super) fn repeat_control(&mut self) {
        self.plan.sends_control |= self.plan.guard.is_none();
    }

    /// The next byte to send, and its module.
    ///
    /// Each step covers every module before the next begins. So a strip is dimmed before any of it
    /// is drawn, and lights up only after all of it is.
    pub(crate) fn next_byte(&mut self) -> Option<ModuleByte> {
        let next = self
            .row()
            .or_else(|| self.resume())
            .or_else(|| self.clear())
            .or_else(|| self.guard())
            .or_else(|| self.raw_command())
            .or_else(|| self.next_digit())
            .or_else(|| self.control_word());
        if N > 1 {
            let to = next.map(|(module, _)| module);
            self.cache.is_idle = core::array::from_fn(|module| to != Some(module));
        }
        next
    }

    /// Records that every byte has been sent.
    pub(crate) fn finish(self) {
        (self.cache.control, self.cache.is_known) = (self.plan.control, true);
    }

    /// Behind an address decoder, selecting another module would raise the LOAD that an error left
    /// low, on half a byte. So that module first gets a whole, harmless one.
    fn resume(&mut self) -> Option<ModuleByte> {
        Some((self.to_resume.take()?, Address::first::<M>().byte()))
    }

    /// Clear is only for a module that goes blank. It would make any other flicker.
    fn clear(&mut self) -> Option<ModuleByte> {
        loop {
            let module = self.to_clear.next()?;
            let cells = self.cache.cells.get_mut(module)?;
            if self.requested.is_blank(module) && (self.plan.resends_all || !cells.is_blank()) {
                *cells = M::Cells::BLANK;
                return Some((module, CLEAR));
            }
        }
    }

    fn guard(&mut self) -> Option<ModuleByte> {
        let word = self.plan.guard?;
        Some((self.to_guard.next()?, word.get()))
    }

    fn control_word(&mut self) -> Option<ModuleByte> {
        let module = self.to_control.next().filter(|_| self.plan.sends_control)?;
        Some((module, self.plan.control))
    }

    fn raw_command(&mut self) -> Option<ModuleByte> {
        let (module, command) = self.raw?;
        if let Some(address) = self.raw_address.take() {
            return Some((module, address.byte()));
        }
        self.raw = None;
        Some((module, command.encode()))
    }

    /// The next row of the digit that was just addressed.
    fn row(&mut self) -> Option<ModuleByte> {
        Some((self.rows.0, self.rows.1.next()?))
    }

    /// Queues the rows of the next digit that needs any, and returns its address.
    fn next_digit(&mut self) -> Option<ModuleByte> {
        loop {
            let count = self.to_draw.next()?;
            let (module, digit) = (count % N, count / N);
            let dots = self.requested.digit(module, digit);
            let cached = self.cache.digit(module, digit)?;
            let mut changes = core::mem::replace(cached, dots).difference(dots);
            if self.plan.resends_all && !self.requested.is_blank(module) {
                changes = Glyph::BLANK.inverted();
            }
            if !changes.is_blank() {
                self.rows = (module, Rows::new(changes, dots));
                return Some((module, Address::new::<M>(digit)?.byte()));
            }
        }
    }
}

/// Yields each row of `dots` in which `changes` has a dot.
#[derive(Default)]
struct Rows {
    /// The number of the next row. Both glyphs are shifted up, so that this row is their top one.
    row: u8,
    changes: Glyph,
    dots: Glyph,
}

impl Rows {
    fn new(changes: Glyph, dots: Glyph) -> Self {
        Self {
            row: 0,
            changes,
            dots,
        }
    }
}

impl Iterator for Rows {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        while !self.changes.is_blank() {
            let is_changed = self.changes.row(0) != 0;
            let byte = row_byte(self.row, self.dots.row(0));
            self.row += 1;
            self.changes = self.changes.without_top_row();
            self.dots = self.dots.without_top_row();
            if is_changed {
                return Some(byte);
            }
        }
        None
    }
}
