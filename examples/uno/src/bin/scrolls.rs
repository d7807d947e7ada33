//! Goes through a ticker and the marquees, over and over.

#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    let mut display = scdq5544_uno::display();
    loop {
        let _ = scdq5544_uno::tour::scrolls(&mut display);
    }
}
