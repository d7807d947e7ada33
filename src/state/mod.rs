//! Decides which bytes to send. It does no I/O, so the blocking and the async display share all of it.
//!
//! `requested` is what the user has asked for, and `cache` is what each module was last sent. `update`
//! turns their difference into bytes, with the control words that `plan` chooses after it has asked `heat`.
//! It may use `frame`, `command`, `rotation` and `model`.

mod cache;
mod display_state;
mod heat;
mod plan;
mod raw;
mod requested;
mod update;

pub(crate) use display_state::DisplayState;
pub(crate) use requested::Mode;
pub(crate) use update::Update;
