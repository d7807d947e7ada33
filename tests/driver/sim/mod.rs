mod assert;
mod chip_registers;
mod chip_timing;
mod hal;
#[cfg(feature = "async")]
mod hal_clock;
mod output_svg;
mod picture;
mod readback;
