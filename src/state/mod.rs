//! Everything that the driver decides, without I/O: the blocking and the async display only
//! carry its bytes to a transport.

mod burst;
mod held;
mod raw;
mod update;
mod wanted;

pub(crate) use burst::Burst;
pub(crate) use wanted::Mode;

use crate::model::{MAX_MODULES, Model};
use held::Held;
use update::Update;
use wanted::Wanted;

/// What `N` modules should show, and what they hold.
// The C layout, here and in both halves, puts the small fields between the two sets of cells. A
// Cortex-M0+ then reaches them in one instruction, and `new` links no `memset`.
#[derive(Debug)]
#[repr(C)]
pub(crate) struct State<M: Model, const N: usize> {
    held: Held<M, N>,
    pub(crate) wanted: Wanted<M, N>,
}

impl<M: Model, const N: usize> State<M, N> {
    pub(crate) const fn new() -> Self {
        const { assert!(N >= 1 && N <= MAX_MODULES, "a cascade has 1 to 16 modules") };
        Self {
            wanted: Wanted::new(),
            held: Held::new(),
        }
    }

    /// Makes the next update send everything.
    pub(crate) fn forget(&mut self) {
        self.held.forget();
    }

    /// Asks for a blank, awake display, and assumes nothing about the modules.
    pub(crate) fn restart(&mut self) {
        self.wanted.restart();
        self.held.rewind_cursors();
        self.forget();
    }

    /// Records a complete RST pulse.
    pub(crate) fn note_reset(&mut self) {
        self.held.note_reset();
    }

    /// The bytes that make the modules show what is wanted.
    pub(crate) fn update(&mut self) -> impl Iterator<Item = Burst> {
        Update::new(&self.wanted, &mut self.held, core::iter::empty())
    }
}

// By hand, since a derive cannot see that every model's cells can be formatted.
#[cfg(feature = "defmt")]
impl<M: Model, const N: usize> defmt::Format for State<M, N> {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.wanted.cells().format(f);
    }
}
