//! The handles that users hold. They join a state to a transport, and decide nothing themselves.

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod parts;

#[cfg(feature = "async")]
pub use asynch::AsyncDisplay;
pub use blocking::Display;
pub use parts::{Scd558x, Scd5510x, Scdq5544, Scdv554x};
