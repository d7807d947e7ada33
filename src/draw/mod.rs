//! Draws into a [`Frame`](crate::Frame): text, numbers, scrolling text and graphics.
//!
//! It may use `frame` and `font`. It knows nothing of pins, bytes or rotation. `number` and `scroll`
//! build on `text`. Scrolls, and texts that can be read only once, go through a `scratch` buffer.

// A `usize` may have 16 bits, and `as` would truncate a count without a warning.
#![warn(clippy::as_conversions)]

#[cfg(feature = "graphics")]
mod graphics;
mod number;
mod scratch;
mod scroll;
mod text;

pub use number::Number;
pub use scroll::{Marquee, Place, Progress, TextTicker};
pub use text::{Align, Writer};
