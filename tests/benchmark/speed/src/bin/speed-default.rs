#![no_std]
#![no_main]

#[rp2040_hal::entry]
fn main() -> ! {
    scdq5544_speed::bit_bang(scdq5544::Timing::DATASHEET)
}
