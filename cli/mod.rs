//! The commands. `main.rs` runs them as `scdq5544`, and `examples` runs them under their older names.
//!
//! They use the library only through its public API.

pub mod arguments;
pub mod check;
pub mod console;
pub mod error;
pub mod model;
pub mod output;
pub mod simulate;
