//! A temporary buffer of glyphs on the stack.

use crate::glyph::Glyph;
use crate::model::MAX_DIGITS;

/// A trait object, so that the closure's code is linked once, and not for each size of buffer.
type Draw<'a, R> = &'a mut dyn FnMut(&mut [Glyph]) -> R;

/// Calls `draw` with a blank buffer of length `cells`, which is at most one more than a frame has digits. A
/// frame's length is not part of its type, so the buffer has one of a few fixed sizes.
pub(super) fn with_scratch<R>(cells: usize, draw: Draw<'_, R>) -> R {
    match cells {
        ..=5 => on_stack::<5, R>(cells, draw),
        6..=13 => on_stack::<13, R>(cells, draw),
        14..=41 => on_stack::<41, R>(cells, draw),
        42.. => on_stack::<{ MAX_DIGITS + 1 }, R>(cells, draw),
    }
}

// If this were inlined, every call would reserve stack for the largest buffer.
#[inline(never)]
fn on_stack<const N: usize, R>(cells: usize, draw: Draw<'_, R>) -> R {
    draw([Glyph::BLANK; N].get_mut(..cells).unwrap_or_default())
}
