#![no_std]
#![no_main]

use scdq5544_programs as programs;

#[programs::entry]
fn main() -> ! {
    let mut display = programs::display();
    let _ = display.init();
    loop {
        let _ = programs::float_ticker(&mut display);
    }
}
