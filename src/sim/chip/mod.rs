//! What the part does with the levels on its pins: its registers and its timing rules.
//!
//! This is written from the datasheets. It uses nothing outside this folder, so it cannot share a
//! mistake with the driver.

mod bus;
mod part;
mod random;
mod registers;
mod timing;
mod violation;
mod waveform;

pub(super) use bus::Bus;
pub use part::Part;
pub(super) use random::Rng;
pub(super) use registers::{Chip, Digit};
pub use violation::{Violation, ViolationKind};
pub(super) use waveform::{Line, Waveform};
