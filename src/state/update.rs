//! The bytes that turn what the modules hold into what is requested: only the rows that have changed.

use core::num::NonZeroU8;
use core::ops::Range;

use super::cache::{FULL_BRIGHTNESS, ModuleCache};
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
    caches: &'a mut [ModuleCache<M>; N],
    control: u8,
    /// Which modules hold dots that nobody knows.
    is_unknown: [bool; N],
    /// The module that the last update left in the middle of a byte.
    to_resume: Option<usize>,
    /// The user's own command and its module. It is already recorded in `caches`.
    pub(super) raw: Option<(usize, Command)>,
    /// The address that has to go before a raw row.
    pub(super) raw_address: Option<Address>,
    // An update has several steps. Each range holds the modules that its step has not visited yet.
    to_clear: Range<usize>,
    to_control: Range<usize>,
    to_draw_selected: Range<usize>,
    /// Counts through digit 0 of every module, then digit 1, and so on.
    to_draw: Range<usize>,
    /// What is left of the digit that is being drawn, and its module.
    rows: (usize, Rows),
}

/// A module, and a byte for it.
type ModuleByte = (usize, u8);

impl<'a, M: Model, const N: usize> Update<'a, M, N> {
    pub(super) fn new(requested: &'a Requested<M, N>, caches: &'a mut [ModuleCache<M>; N]) -> Self {
        let control = requested.control_word();
        // All modules get the same control word, so the first one's record stands for all.
        let before = caches.first().and_then(|cache| cache.control);
        for cache in caches.iter_mut() {
            cache.control = None;
            if before.is_none() {
                cache.selected = None;
            }
        }
        Self {
            to_resume: caches.iter().position(|cache| N > 1 && !cache.is_idle),
            requested,
            caches,
            control,
            is_unknown: [before.is_none(); N],
            raw: None,
            raw_address: None,
            to_clear: 0..N,
            to_control: if before == NonZeroU8::new(control) {
                N..N
            } else {
                0..N
            },
            to_draw_selected: 0..N,
            to_draw: 0..N * M::DIGITS,
            rows: (0, Rows::default()),
        }
    }

    /// Sends the control word even if the modules have it.
    pub(super) fn repeat_control(&mut self) {
        self.to_control = 0..N;
    }

    /// The next byte to send, and its module.
    ///
    /// Each step covers every module before the next begins. So a strip is dimmed before any of it
    /// is drawn, and returns to 100% only after all of it is.
    pub(crate) fn next_byte(&mut self) -> Option<ModuleByte> {
        let next = self
            .resume()
            .or_else(|| self.clear())
            .or_else(|| self.dim())
            .or_else(|| self.raw_command())
            .or_else(|| self.draw())
            .or_else(|| self.control_word());
        self.record_sending(next.map(|(module, _)| module));
        next
    }

    /// Records that every byte has been sent.
    pub(crate) fn finish(self) {
        for cache in self.caches {
            cache.control = NonZeroU8::new(self.control);
        }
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
            let (cache, is_unknown) = (
                self.caches.get_mut(module)?,
                self.is_unknown.get_mut(module)?,
            );
            if self.requested.is_blank(module) && (*is_unknown || !cache.cells.is_blank()) {
                cache.clear();
                *is_unknown = false;
                return Some((module, CLEAR));
            }
        }
    }

    fn dim(&mut self) -> Option<ModuleByte> {
        if self.control == FULL_BRIGHTNESS {
            return None;
        }
        self.control_word()
    }

    /// The control word, for the next module that has not had it.
    fn control_word(&mut self) -> Option<ModuleByte> {
        Some((self.to_control.next()?, self.control))
    }

    fn raw_command(&mut self) -> Option<ModuleByte> {
        let (module, command) = self.raw?;
        if let Some(address) = self.raw_address.take() {
            return Some((module, address.byte()));
        }
        self.raw = None;
        Some((module, command.encode()))
    }

    fn draw(&mut self) -> Option<ModuleByte> {
        loop {
            if let Some(byte) = self.rows.1.next() {
                return Some((self.rows.0, byte));
            }
            let (module, digit) = self.next_digit()?;
            if let Some(address) = self.begin_digit(module, digit) {
                return Some((module, address.byte()));
            }
        }
    }

    /// The selected digits go first, as they need no address.
    fn next_digit(&mut self) -> Option<(usize, usize)> {
        let selected =
            |module: usize| Some((module, self.caches.get(module)?.selected?.digit::<M>()?));
        self.to_draw_selected
            .find_map(selected)
            .or_else(|| self.to_draw.next().map(|count| (count % N, count / N)))
    }

    /// Queues the rows that change, and returns the address that has to go before them, if any.
    fn begin_digit(&mut self, module: usize, digit: usize) -> Option<Address> {
        let cache = self.caches.get_mut(module)?;
        let dots = self.requested.digit(module, digit);
        let mut changes = core::mem::replace(cache.digit(digit)?, dots).difference(dots);
        if *self.is_unknown.get(module)? {
            changes = Glyph::BLANK.inverted();
        }
        self.rows = (module, Rows::new(changes, dots));
        if changes.is_blank() {
            return None;
        }
        cache.select(Address::new::<M>(digit)?)
    }

    fn record_sending(&mut self, to: Option<usize>) {
        if N > 1 {
            for (module, cache) in self.caches.iter_mut().enumerate() {
                cache.is_idle = to != Some(module);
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
