//! The glyphs of OSRAM's datasheets that have no Unicode character. Their names are model-labelled: a language
//! model chose them from the drawings.
//!
//! Put one in a digit with [`Frame::set_glyph`](crate::Frame::set_glyph), or give it a character
//! with an [`Overlay`](super::Overlay).

use super::tables::pack::picture;
use crate::glyph::Glyph;

/// An x with a bar: a mean.
pub const X_BAR: Glyph = picture([".###.", ".....", ".#.#.", "..#..", ".#.#."]);

/// A raised -1.
pub const POWER_MINUS_ONE: Glyph = picture(["...#.", "..##.", "##.#.", "..###", "....."]);

/// A raised -2.
pub const POWER_MINUS_TWO: Glyph = picture(["..##.", "....#", "##.#.", "..###", "....."]);

/// A raised -3.
pub const POWER_MINUS_THREE: Glyph = picture(["..###", "...#.", "##..#", "..##.", "....."]);

/// `▲`, one row higher.
pub const POINTER_UP_HIGH: Glyph = picture(["..#..", ".###.", "#####", ".###.", "....."]);

/// `▼`, one row higher.
pub const POINTER_DOWN_HIGH: Glyph = picture([".###.", "#####", ".###.", "..#..", "....."]);

/// A bar with a corner cut out.
pub const NOTCHED_BAR: Glyph = picture([".....", "#####", "#####", "###..", "....."]);

/// The left half of a telephone handset.
pub const HANDSET_LEFT: Glyph = picture([".....", "..###", ".####", "##...", "###.."]);

/// The right half of a telephone handset.
pub const HANDSET_RIGHT: Glyph = picture([".....", "###..", "####.", "...##", "..###"]);

/// The first digit of a rising ramp.
pub const SIGNAL_RAMP_1: Glyph = picture([".....", ".....", ".....", ".....", "...##"]);

/// The second digit of a rising ramp.
pub const SIGNAL_RAMP_2: Glyph = picture([".....", ".....", ".....", "..###", "#####"]);

/// The third digit of a rising ramp.
pub const SIGNAL_RAMP_3: Glyph = picture([".....", "...##", "#####", "#####", "#####"]);

/// The last digit of a rising ramp.
pub const SIGNAL_RAMP_END: Glyph = picture([".##..", "###..", "###..", "###..", "###.."]);

/// An antenna.
pub const ANTENNA: Glyph = picture(["#.#.#", ".###.", "..#..", "..#..", "..#.."]);

/// A second form of `ア`.
pub const KATAKANA_A_ALT: Glyph = picture(["#####", "....#", "..#.#", "..###", ".##.."]);

/// A second form of `ウ`.
pub const KATAKANA_U_ALT: Glyph = picture(["...#.", "#####", "#...#", "...#.", ".##.."]);

/// A second form of `Ñ`.
pub const N_TILDE_ALT: Glyph = picture([".#.#.", "#.#..", "#..#.", "##.#.", "#.##."]);
