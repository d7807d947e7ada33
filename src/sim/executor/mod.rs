//! The executor behind `Simulator::block_on`.
//!
//! `run` polls the future and serves the deadlines. `busy` moves the clock while the tasks never wait, and `stuck`
//! sleeps while they all wait with no deadline.

mod busy;
mod run;
mod stuck;

pub use run::{Clock, Executor};
