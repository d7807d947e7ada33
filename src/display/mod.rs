//! The types that users hold. Each joins a `state` to a `transport`, and decides nothing itself. `self_test`
//! is a program for one of them.
//!
//! This is the top layer, so it may use every other folder except `sim`.

#[cfg(feature = "async")]
mod asynch;
#[cfg(feature = "async")]
mod asynch_parts;
mod blocking;
mod parts;
mod self_test;

#[cfg(feature = "async")]
pub use asynch::AsyncDisplay;
#[cfg(feature = "async")]
pub use asynch_parts::{AsyncScd558x, AsyncScd5510x, AsyncScdq5544, AsyncScdv554x};
pub use blocking::Display;
pub use parts::{Scd558x, Scd5510x, Scdq5544, Scdv554x};
pub use self_test::self_test;
