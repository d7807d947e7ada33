//! Finds which channel is which line of the display: by its name, or else by what it does, if that is certain.
//!
//! It may use `scan` and `capture`.

pub mod certainty;
pub mod discovery;
pub mod faults;
pub mod names;
pub mod wiring;
