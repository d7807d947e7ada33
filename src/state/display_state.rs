//! The whole state of a display.

use super::cache::Cache;
use super::plan::Plan;
use super::requested::Requested;
use super::update::Update;
use crate::command::Address;
use crate::model::{MAX_MODULES, Model};

const REFRESH_INTERVAL: u8 = 8;

/// What `N` modules should show, and what they hold.
#[derive(Debug)]
pub(crate) struct DisplayState<M: Model, const N: usize> {
    pub(super) cache: Cache<M, N>,
    pub(crate) requested: Requested<M, N>,
    /// For each module, the digit that the rows of `Display::send` go to.
    pub(super) cursors: [Address; N],
    pub(crate) refresh_interval: u8,
    /// 1 if the next update resends everything, 2 for the one after, and so on. 0 is never.
    refresh_in: u8,
}

impl<M: Model, const N: usize> DisplayState<M, N> {
    pub(crate) const fn new() -> Self {
        const { assert!(N >= 1 && N <= MAX_MODULES, "a cascade has 1 to 16 modules") };
        Self {
            requested: Requested::new(),
            cache: Cache::new(),
            cursors: [Address::first::<M>(); N],
            refresh_interval: REFRESH_INTERVAL,
            refresh_in: REFRESH_INTERVAL,
        }
    }

    pub(crate) const fn set_refresh_interval(&mut self, updates: u8) {
        (self.refresh_interval, self.refresh_in) = (updates, updates);
    }

    /// Makes the next update resend everything.
    pub(crate) fn request_refresh(&mut self) {
        self.refresh_in = 1;
    }

    /// Says whether the modules have had all the bytes of the last update.
    pub(crate) fn set_known(&mut self, is_known: bool) {
        self.cache.is_known = is_known;
    }

    /// Asks for a blank, awake display, and assumes nothing about the modules.
    pub(crate) fn restart(&mut self) {
        self.requested.restart();
        self.cursors = [Address::first::<M>(); N];
        self.set_known(false);
    }

    /// The bytes that make the modules show what is requested.
    pub(crate) fn update(&mut self) -> Update<'_, M, N> {
        let plan = Plan::new(&self.cache, &self.requested, self.refresh_in == 1);
        self.refresh_in = if plan.resends_all {
            self.refresh_interval
        } else {
            self.refresh_in.saturating_sub(1)
        };
        Update::new(&self.requested, &mut self.cache, plan)
    }
}

// By hand, since a derive cannot see that every model's cells can be formatted.
#[cfg(feature = "defmt")]
impl<M: Model, const N: usize> defmt::Format for DisplayState<M, N> {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.requested.cells().format(f);
    }
}
