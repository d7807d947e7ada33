#![no_std]
#![no_main]

#[rp2040_hal::entry]
fn main() -> ! {
    // The code between the waits makes up the rest, and the benchmark checks that it does.
    scdq5544_speed::bit_bang::<125>(scdq5544::Timing::new(72, 72, 216))
}
