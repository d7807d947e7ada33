//! Which control words an update sends, and whether it resends the rows.
//!
//! These rules then hold after every byte, so also where an error or a dropped future ends an update:
//!
//! - A dark display lights up only with the new picture.
//! - A module that was within its limit of dots stays within it. This comes first, where the two conflict.

use core::num::NonZeroU8;

use super::cache::Cache;
use super::heat::passes_limit;
use super::requested::{DIMMED, FULL, LAMP_TEST, POWER_DOWN, Requested};
use crate::model::Model;

#[derive(Clone, Copy)]
pub(super) struct Plan {
    /// Whether it also sends what has not changed.
    pub(super) resends_all: bool,
    /// The control word that goes before the rows, if one has to.
    pub(super) guard: Option<NonZeroU8>,
    /// The control word that is requested, and whether it has to be sent after the rows.
    pub(super) control: u8,
    pub(super) sends_control: bool,
}

impl Plan {
    pub(super) fn new<M: Model, const N: usize>(
        cache: &Cache<M, N>,
        requested: &Requested<M, N>,
        is_refresh: bool,
    ) -> Self {
        let dots = requested.most_dots();
        let (before, control) = (cache.control, requested.control_word(dots > M::DOT_LIMIT));
        // The supply may have been off during power-down.
        let is_known = cache.is_known && (before != POWER_DOWN || control == POWER_DOWN);
        let resends_all = is_refresh || !is_known;

        // A refresh is there because the modules may have any control word, and so 100%.
        let may_be_full = before == FULL || resends_all;
        let may_overheat = may_be_full && (requested.heat_guard || control != FULL);
        // A module that goes blank gets Clear, and no row.
        let may_pass_limit = |(module, cells)| {
            !requested.is_blank(module)
                && (!is_known || passes_limit(module, cells, requested, dots))
        };
        let needs_guard = control >= LAMP_TEST
            || (may_overheat && cache.cells.iter().enumerate().any(may_pass_limit));
        // It is never brighter than the old word or the new one, so a dark display stays dark.
        let guard = before.max(control).max(DIMMED);
        let sends_guard = needs_guard && (guard != before || resends_all);
        Self {
            resends_all,
            guard: NonZeroU8::new(guard).filter(|_| sends_guard),
            control,
            sends_control: if sends_guard {
                control != guard
            } else {
                control != before || resends_all
            },
        }
    }
}
