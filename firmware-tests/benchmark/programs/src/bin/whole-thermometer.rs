#![no_std]
#![no_main]

use scdq5544::font::{Readout, Standard};
use scdq5544_programs as programs;

#[programs::entry]
fn main() -> ! {
    let mut display = programs::display().with_font(Readout(Standard));
    let _ = display.init();
    loop {
        let _ = programs::thermometer(&mut display);
    }
}
