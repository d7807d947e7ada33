//! What the tests share.

pub mod counting;
pub mod fixture;
pub mod names;
pub mod recorder;
#[cfg(feature = "sim")]
pub mod waveform;
