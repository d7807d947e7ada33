//! Goes through the fonts, numbers, rotations and `write!`, over and over.

#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    let mut display = scdq5544_uno::display();
    loop {
        let _ = scdq5544_uno::tour::tour(&mut display);
    }
}
