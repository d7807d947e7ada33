//! Run at 150 MHz, to show that `SpinDelay` follows its clock rate.

#![no_std]
#![no_main]

#[rp2040_hal::entry]
fn main() -> ! {
    // So long a gap that the code's own time cannot hide a wait that is too short.
    scdq5544_speed::bit_bang::<150>(scdq5544::Timing::new(80, 120, 50_000))
}
