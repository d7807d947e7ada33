//! Fonts: the built-in ones, additions to them, and your own.
//!
//! A display starts with [`Standard`]; [`Display::with_font`](crate::Display::with_font) takes
//! another, such as [`International`] or [`Readout`], and the linker drops those that you do not use.
//!
//! Each character of a text becomes the first of these that applies:
//!
//! 1. the font's glyph for it;
//! 2. the glyphs of its substitute, which [`Font::stand_in`] returns: `'` for `’`, `μ` for the
//!    micro sign, `A` for `Ａ` or `Á`, and the two digits `°C` for `℃`;
//! 3. nothing, if it has no width: a control character, a byte-order mark, a combining mark, a
//!    variation selector, a zero-width space. But a run of line breaks between two visible
//!    characters is one space;
//! 4. `□`.
//!
//! Two characters share one digit if the font has a [combined](Font::combined) glyph for them. Without
//! such a glyph, a symbol or a numeral that a combining stroke crosses out becomes `□`, because without the
//! stroke it would mean the opposite. [`Ascii`] skips step 2 and the rarer marks: see [`Font::uses_unicode_tables`].

// The fonts build on `traits` and `tables`, and `renderer` applies the rules above. Of the rest of the
// crate, this folder may use only `glyph` and `error`.

// A `usize` may have 16 bits, and `as` would truncate a code point without a warning.
#![warn(clippy::as_conversions)]

pub mod icons;
mod international;
mod narrow;
mod overlay;
mod readout;
mod renderer;
mod standard;
mod tables;
mod traits;

pub use international::International;
pub use narrow::Narrow;
pub use overlay::Overlay;
pub use readout::Readout;
pub(crate) use renderer::{RenderState, Renderer, glyph_or_box};
pub use standard::{Ascii, Standard};
pub use traits::Font;
