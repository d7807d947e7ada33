//! The first pass over a capture: what each channel does, and how it was sampled.
//!
//! It may use `capture` and `opcodes`.

pub mod activity;
pub mod framing;
pub mod grid;
pub mod sampling;
pub mod summary;
