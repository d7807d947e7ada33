//! Reads a VCD or CSV file as a stream of changes, in constant memory.
//!
//! It knows nothing of the display, and uses nothing outside this folder.

mod csv;
mod csv_header;
mod csv_time;
mod events;
mod input;
mod lines;
mod other_files;
mod source;
mod vcd;
mod vcd_header;

pub use events::{Capture, Channel, Event, Result, parse_rate, quote};
pub use source::Source;
