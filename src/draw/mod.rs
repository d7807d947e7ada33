//! What people put in a frame. Nothing here knows of parts or pins.

mod format;
#[cfg(feature = "graphics")]
mod graphics;
mod marquee;
mod number;
mod text;
mod utf8;

pub use marquee::{Marquee, Progress};
pub use number::Number;
pub use text::Align;
