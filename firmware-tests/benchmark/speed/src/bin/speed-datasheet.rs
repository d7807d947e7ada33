#![no_std]
#![no_main]

#[rp2040_hal::entry]
fn main() -> ! {
    scdq5544_speed::bit_bang::<125>(scdq5544::Timing::DATASHEET)
}
