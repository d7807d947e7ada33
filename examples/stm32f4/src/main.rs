//! Shows "↑AB↓" and then counts seconds in tenths, on three bit-banged pins of an STM32F411.

#![no_std]
#![no_main]

use defmt::{info, unwrap};
use embedded_hal::delay::DelayNs;
use scdq5544::{Number, Scdq5544};
use stm32f4xx_hal::gpio::{GpioExt, PinState};
use stm32f4xx_hal::pac;
use stm32f4xx_hal::rcc::RccExt;
use stm32f4xx_hal::timer::SysTimerExt;
use {defmt_rtt as _, panic_probe as _};

#[cortex_m_rt::entry]
fn main() -> ! {
    let core = unwrap!(cortex_m::Peripherals::take());
    let device = unwrap!(pac::Peripherals::take());
    // The internal 16 MHz clock, so any board will do.
    let mut rcc = device.RCC.constrain();

    // Not SPI1's pins: on a Black Pill they lead to the flash chip, which would obey the bytes.
    let port = device.GPIOB.split(&mut rcc);
    let data = port.pb15.into_push_pull_output();
    let clk = port.pb13.into_push_pull_output();
    let load = port.pb12.into_push_pull_output_in_state(PinState::High);
    let delay = core.SYST.delay(&rcc.clocks);

    let mut display = Scdq5544::new(data, clk, load, delay);
    unwrap!(display.init());
    unwrap!(display.show("↑AB↓"));
    info!("the display is on");
    display.delay_ms(500);

    loop {
        for tenths in 0..1_000 {
            unwrap!(display.show_number(Number::fixed(tenths, 1)));
            display.delay_ms(100);
        }
        info!("counting from 0.0 again");
    }
}
