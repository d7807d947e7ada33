//! The fewest bytes that turn what the modules hold into what is wanted.

use core::num::NonZeroU8;
use core::ops::Range;

use super::burst::Burst;
use super::held::{FULL_BRIGHTNESS, Held};
use super::wanted::Wanted;
use crate::command::{Address, Command};
use crate::model::Model;
use crate::model::sealed::Cells;

/// Yields the bursts of the four steps: clear, dim, draw, brighten.
///
/// Each step covers every module before the next begins. So a strip is dimmed before any of it is
/// drawn, and returns to 100% only after all of it is.
///
/// The modules count as unknown from `new` to [`finish`](Self::finish). So an update that is
/// dropped, by an error or a cancelled future, makes the next one send everything.
pub(crate) struct Update<'a, M: Model, const N: usize> {
    wanted: &'a Wanted<M, N>,
    held: &'a mut [Held<M>; N],
    control: u8,
    /// The module that the last update left in the middle of a byte.
    to_resume: Option<usize>,
    /// The user's own command, already recorded in `held`.
    pub(super) raw: Option<Burst>,
    // The modules that each step has yet to look at.
    to_clear: Range<usize>,
    to_control: Range<usize>,
    to_draw_selected: Range<usize>,
    /// Counts through digit 0 of every module, then digit 1, and so on.
    to_draw: Range<usize>,
}

impl<M: Model, const N: usize> Iterator for Update<'_, M, N> {
    type Item = Burst;

    fn next(&mut self) -> Option<Burst> {
        let burst = self
            .resume()
            .or_else(|| self.clear())
            .or_else(|| self.dim())
            .or_else(|| self.raw.take())
            .or_else(|| self.draw())
            .or_else(|| self.brighten());
        if N > 1 {
            self.note_sending(burst.as_ref().map(|burst| burst.module));
        }
        burst
    }
}

impl<'a, M: Model, const N: usize> Update<'a, M, N> {
    pub(super) fn new(wanted: &'a Wanted<M, N>, held: &'a mut [Held<M>; N]) -> Self {
        let control = wanted.control_word();
        let mut has_control = true;
        for (module, held) in held.iter_mut().enumerate() {
            let before = held.control.take();
            has_control &= before == NonZeroU8::new(control);
            if before.is_none() {
                // Assume the worst: that every dot is wrong.
                held.selected = None;
                for (digit, cell) in held.cells.as_mut().iter_mut().enumerate() {
                    *cell = wanted.digit(module, digit).inverted();
                }
            }
        }
        Self {
            to_resume: held.iter().position(|held| N > 1 && !held.is_idle),
            wanted,
            held,
            control,
            raw: None,
            to_clear: 0..N,
            to_control: if has_control { N..N } else { 0..N },
            to_draw_selected: 0..N,
            to_draw: 0..N * M::DIGITS,
        }
    }

    /// Sends the control word even if the modules have it.
    pub(super) fn repeat_control(&mut self) {
        self.to_control = 0..N;
    }

    /// Records that every burst has been sent.
    pub(crate) fn finish(self) {
        for held in self.held {
            held.control = NonZeroU8::new(self.control);
        }
    }

    /// Behind an address decoder, selecting another module would raise the LOAD that an error left
    /// low, on half a byte. So that module first gets a whole, harmless one.
    fn resume(&mut self) -> Option<Burst> {
        let address = Command::Address(Address::first::<M>());
        Some(Burst::command(self.to_resume.take()?, address.encode()))
    }

    /// Step 1: Clear, to a module that goes blank. It would make any other flicker.
    fn clear(&mut self) -> Option<Burst> {
        self.to_clear.find_map(|module| {
            let held = self.held.get_mut(module)?;
            (self.wanted.is_blank(module) && !held.cells.is_blank()).then(|| {
                held.clear();
                Burst::command(module, Command::Clear.encode())
            })
        })
    }

    /// Step 2: any control word but 100%.
    fn dim(&mut self) -> Option<Burst> {
        if self.control == FULL_BRIGHTNESS {
            return None;
        }
        Some(Burst::command(self.to_control.next()?, self.control))
    }

    /// Step 3: the rows that change. The selected digits go first, as they need no address.
    fn draw(&mut self) -> Option<Burst> {
        loop {
            let (module, digit) = self.next_selected_digit().or_else(|| self.next_digit())?;
            if let Some(burst) = self.draw_digit(module, digit) {
                return Some(burst);
            }
        }
    }

    /// Step 4: the control word for 100%.
    fn brighten(&mut self) -> Option<Burst> {
        Some(Burst::command(self.to_control.next()?, self.control))
    }

    fn next_selected_digit(&mut self) -> Option<(usize, usize)> {
        self.to_draw_selected
            .find_map(|module| Some((module, self.held.get(module)?.selected?.digit::<M>()?)))
    }

    fn next_digit(&mut self) -> Option<(usize, usize)> {
        self.to_draw.next().map(|count| (count % N, count / N))
    }

    /// `None` if the digit is right already.
    fn draw_digit(&mut self, module: usize, digit: usize) -> Option<Burst> {
        let held = self.held.get_mut(module)?;
        let dots = self.wanted.digit(module, digit);
        let changes = core::mem::replace(held.digit(digit)?, dots).difference(dots);
        if changes.is_blank() {
            return None;
        }
        let address = held.select(Address::new::<M>(digit)?);
        Some(Burst::rows(module, address, changes, dots))
    }

    fn note_sending(&mut self, to: Option<usize>) {
        for (module, held) in self.held.iter_mut().enumerate() {
            held.is_idle = to != Some(module);
        }
    }
}
