//! What is seen: the dots as the display is mounted, the text that they show, and their history.
//!
//! It may use `chip`. From the driver it uses only the fonts and the brightness levels. It does no I/O.

mod image;
mod recorder;
mod snapshot;
mod text_reader;

pub(super) use image::{Image, Mounting, lines, render, symbol};
pub(super) use recorder::{Recorder, TimedImage};
pub use snapshot::Picture;
pub(super) use text_reader::TextReader;
