mod bit_bang;
#[cfg(feature = "sim")]
mod bit_bang_waveform;
mod calls;
#[cfg(feature = "sim")]
mod power;
#[cfg(feature = "sim")]
mod reset;
mod spi;
#[cfg(feature = "sim")]
mod spi_shared_bus;
#[cfg(feature = "sim")]
mod timing;
#[cfg(feature = "sim")]
mod timing_delays;
#[cfg(feature = "sim")]
mod traits;
