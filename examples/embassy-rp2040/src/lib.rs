//! The firmware's tasks. They are in a library, so that the tests can run them on the desktop.

#![cfg_attr(not(test), no_std)]

#[cfg(target_os = "none")]
mod board;
#[cfg(target_os = "none")]
mod delay;
#[cfg(test)]
mod harness;
mod scroll;
mod tasks;
#[cfg(test)]
mod tests;

// A task cannot be generic, so this name gives it the board's SPI device or the simulator's.
#[cfg(target_os = "none")]
use board::SpiDevice;
#[cfg(not(target_os = "none"))]
use scdq5544::sim::SpiDevice;

pub use scroll::{MESSAGE, scroll};
pub use tasks::{display_task, message_task};
#[cfg(target_os = "none")]
pub use {board::blink, delay::SpinOrSleep};
