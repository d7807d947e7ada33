//! Where pictures and waveforms go: an SVG file, a VCD file, or the live view in a terminal.
//!
//! `live_view` keeps real time, `screen` decides what to draw, `layout` fits it to the window, and `terminal`
//! prints it where `tty` says that it is safe. This folder may use `picture` and `chip`.

mod layout;
mod live_view;
mod screen;
mod stderr_lock;
mod svg;
mod terminal;
mod tty;
mod vcd;

pub(super) use live_view::LiveView;
pub use svg::write_svg;
pub(super) use vcd::write_vcd;
