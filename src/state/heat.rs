//! Whether a module passes its limit of lit dots while its rows are replaced.

use super::requested::Requested;
use crate::glyph::lit_dots;
use crate::model::Model;

/// Whether `module` has too many dots for 100% at some point on the way from `cells` to what is requested, which
/// has no more than `new_dots`.
pub(super) fn passes_limit<M: Model, const N: usize>(
    module: usize,
    cells: &M::Cells,
    requested: &Requested<M, N>,
    new_dots: u32,
) -> bool {
    let mut lit = lit_dots(cells.as_ref());
    if lit + new_dots <= M::DOT_LIMIT {
        return false;
    }
    // It counts after each row, in the order of an update. A rougher bound would dim a counter from 4999 to 5000.
    for (digit, &(mut old)) in cells.as_ref().iter().enumerate() {
        let mut new = requested.digit(module, digit);
        while old != new && lit <= M::DOT_LIMIT {
            lit = lit + dots(new.row(0)) - dots(old.row(0));
            (old, new) = (old.without_top_row(), new.without_top_row());
        }
    }
    lit > M::DOT_LIMIT
}

/// On a core that has no instruction for it, `count_ones` is much larger than this loop.
fn dots(mut row: u8) -> u32 {
    let mut dots = 0;
    while row != 0 {
        (dots, row) = (dots + row % 2, row / 2);
    }
    dots.into()
}
