//! Shows "↑AB↓" and then counts, on three bit-banged pins of an ESP32-C3.

#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use esp_hal::delay::Delay;
use esp_hal::gpio::{Level, Output, OutputConfig};
use panic_halt as _;
use scdq5544::Scdq5544;

// The bootloader starts no program that lacks this.
esp_bootloader_esp_idf::esp_app_desc!();

#[esp_hal::main]
fn main() -> ! {
    let peripherals = esp_hal::init(esp_hal::Config::default());
    let data = Output::new(peripherals.GPIO7, Level::Low, OutputConfig::default());
    let clk = Output::new(peripherals.GPIO6, Level::Low, OutputConfig::default());
    let load = Output::new(peripherals.GPIO5, Level::High, OutputConfig::default());

    let mut display = Scdq5544::new(data, clk, load, Delay::new());
    display.init().unwrap();
    display.show("↑AB↓").unwrap();
    display.delay_ms(500);

    loop {
        for count in 0..10_000 {
            display.show_number(count).unwrap();
            display.delay_ms(50);
        }
    }
}
