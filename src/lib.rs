//! A `no_std` driver and simulator for OSRAM's serial 5x5 LED dot-matrix displays.
//!
// The examples of the README and the manual run on the simulator.
#![cfg_attr(
    any(not(doctest), feature = "sim"),
    doc = include_str!("manual/links.md"),
    doc = include_str!("../docs/demo.svg"),
    doc = include_str!("../README.md")
)]
#![no_std]
// Shows the feature that each item needs.
#![cfg_attr(docsrs, feature(doc_cfg))]
#![warn(
    missing_docs,
    missing_debug_implementations,
    clippy::missing_errors_doc,
    clippy::missing_panics_doc
)]
// A `usize` may have 16 bits. The simulator runs only where it has more.
#![deny(
    clippy::cast_possible_truncation,
    clippy::cast_possible_wrap,
    clippy::cast_sign_loss
)]
// These catch the plain cases. The proof that nothing panics is a link test: see docs/testing.md.
#![warn(
    clippy::expect_used,
    clippy::indexing_slicing,
    clippy::panic,
    clippy::unwrap_used
)]

#[cfg(feature = "sim")]
extern crate std;

mod brightness;
pub mod command;
mod display;
mod draw;
mod error;
pub mod font;
mod frame;
mod glyph;
#[cfg(any(all(doc, not(doctest)), all(doctest, feature = "sim")))]
#[cfg_attr(docsrs, doc(auto_cfg = false))]
pub mod manual;
pub mod model;
mod rotation;
#[cfg(feature = "sim")]
pub mod sim;
mod state;
pub mod transport;

#[doc(inline)]
pub use command::Brightness;
#[cfg(feature = "async")]
pub use display::{AsyncDisplay, AsyncScd558x, AsyncScd5510x, AsyncScdq5544, AsyncScdv554x};
pub use display::{Display, Scd558x, Scd5510x, Scdq5544, Scdv554x};
pub use draw::{Align, Marquee, Number, Place, Progress, TextTicker, Writer};
pub use error::{Error, InputError};
pub use frame::Frame;
pub use glyph::Glyph;
pub use rotation::Rotation;
#[doc(inline)]
pub use transport::Timing;
