//! What people put in a frame. Nothing here knows of parts or pins.

// A `usize` may have 16 bits, and `as` would cut a count short without a sign.
#![warn(clippy::as_conversions)]

mod figures;
#[cfg(feature = "graphics")]
mod graphics;
mod layout;
mod marquee;
mod number;
mod tape;
mod text;
mod utf8;
mod writer;

pub use marquee::{Marquee, Progress};
pub use number::Number;
pub use tape::Place;
pub use text::Align;
pub use writer::Writer;
