//! `scdq5544 simulate`: shows a text on a simulated display.

mod options;
mod report;
mod run;

pub use run::run;
