//! The firmware's tasks. They are in a library, so that the tests can run them on the desktop.

#![cfg_attr(not(test), no_std)]

#[cfg(target_os = "none")]
mod board;
#[cfg(test)]
mod harness;
mod scroll;
mod scroll_blocking;
mod tasks;
#[cfg(test)]
mod tests;

// A task cannot be generic, so this name gives it the board's SPI device or the simulator's.
#[cfg(target_os = "none")]
use board::SpiDevice;
#[cfg(not(target_os = "none"))]
use scdq5544::sim::SpiDevice;

#[cfg(target_os = "none")]
pub use board::blink;
pub use scroll::{MESSAGE, scroll};
pub use scroll_blocking::scroll_blocking;
pub use tasks::{display_task, message_task};
