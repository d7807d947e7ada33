#![no_std]
#![no_main]

#[unsafe(no_mangle)]
fn _start(text: &str) -> bool {
    let mut display = scdq5544_size::display();
    display.init().is_ok() && display.show(text).is_ok()
}

/// The benchmark reads this symbol's size.
#[used]
#[unsafe(no_mangle)]
static mut DISPLAY_RAM: [u8; size_of::<scdq5544_size::Display>()] = [0; _];
