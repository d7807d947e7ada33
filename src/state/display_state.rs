//! The whole state of a display.

use core::num::NonZeroU8;

use super::cache::{FULL_BRIGHTNESS, ModuleCache};
use super::requested::Requested;
use super::update::Update;
use crate::command::Address;
use crate::model::{MAX_MODULES, Model};

/// What `N` modules should show, and what they hold.
#[derive(Debug)]
pub(crate) struct DisplayState<M: Model, const N: usize> {
    pub(super) caches: [ModuleCache<M>; N],
    pub(crate) requested: Requested<M, N>,
}

impl<M: Model, const N: usize> DisplayState<M, N> {
    pub(crate) const fn new() -> Self {
        const { assert!(N >= 1 && N <= MAX_MODULES, "a cascade has 1 to 16 modules") };
        Self {
            requested: Requested::new(),
            caches: [ModuleCache::new(); N],
        }
    }

    /// Makes the next update send everything.
    pub(crate) fn invalidate(&mut self) {
        for cache in &mut self.caches {
            cache.control = None;
        }
    }

    /// Asks for a blank, awake display, and assumes nothing about the modules.
    pub(crate) fn restart(&mut self) {
        self.requested.restart();
        for cache in &mut self.caches {
            cache.cursor = Address::first::<M>();
        }
        self.invalidate();
    }

    /// Records a complete RST pulse.
    pub(crate) fn record_reset(&mut self) {
        for cache in &mut self.caches {
            cache.clear();
            cache.control = NonZeroU8::new(FULL_BRIGHTNESS);
        }
    }

    /// The bytes that make the modules show what is requested.
    pub(crate) fn update(&mut self) -> Update<'_, M, N> {
        Update::new(&self.requested, &mut self.caches)
    }
}

// By hand, since a derive cannot see that every model's cells can be formatted.
#[cfg(feature = "defmt")]
impl<M: Model, const N: usize> defmt::Format for DisplayState<M, N> {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.requested.cells().format(f);
    }
}
