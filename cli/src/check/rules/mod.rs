//! The second pass over a capture: plays it to the simulator, and collects the rules that it breaks.
//!
//! It may use `channels`, `scan`, `capture` and `opcodes`. It prints nothing.

pub mod evidence;
pub mod findings;
pub mod judge;
pub mod outcome;
pub mod replay;
pub mod start_up;
pub mod sums;
