//! The simulator's live view, in a pipe and in a real pseudo-terminal.

#![cfg(feature = "sim")]

mod clock;
#[path = "../common/mod.rs"]
mod common;
#[cfg(unix)]
mod keyboard;
#[cfg(unix)]
mod layout;
#[cfg(unix)]
mod locks;
#[cfg(unix)]
mod own_output;
mod pipe;
mod programs;
#[cfg(unix)]
mod pty;
mod retry;
#[cfg(feature = "async")]
mod stuck;
