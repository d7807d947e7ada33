//! `scdq5544 check`: checks a logic analyser's capture of a real display, whichever driver made it.
//!
//! `run` reads the file twice, so that its memory does not grow. The first pass is the `scan`, from which
//! `channels` finds the wiring. The second pass applies the `rules`, and `report` prints the result.

mod capture;
mod cause;
mod channels;
mod opcodes;
mod options;
mod report;
mod rules;
mod run;
mod scan;

pub use run::run;
