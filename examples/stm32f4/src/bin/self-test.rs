//! Repeats the self-test, on three bit-banged pins of an STM32F411.

#![no_std]
#![no_main]

use defmt::{info, unwrap};
use scdq5544::Scdq5544;
use stm32f4xx_hal::gpio::{GpioExt, PinState};
use stm32f4xx_hal::pac;
use stm32f4xx_hal::rcc::RccExt;
use stm32f4xx_hal::timer::SysTimerExt;
use {defmt_rtt as _, panic_probe as _};

#[cortex_m_rt::entry]
fn main() -> ! {
    let core = unwrap!(cortex_m::Peripherals::take());
    let device = unwrap!(pac::Peripherals::take());
    let mut rcc = device.RCC.constrain();

    // Not SPI1's pins: on a Black Pill they lead to the flash chip, which would obey the bytes.
    let port = device.GPIOB.split(&mut rcc);
    let data = port.pb15.into_push_pull_output();
    let clk = port.pb13.into_push_pull_output();
    let load = port.pb12.into_push_pull_output_in_state(PinState::High);

    // For another part, use `Scdv554x`, `Scd558x` or `Scd5510x`.
    let mut display = Scdq5544::new(data, clk, load, core.SYST.delay(&rcc.clocks));
    loop {
        info!("self-test: new round");
        unwrap!(scdq5544::self_test(&mut display));
    }
}
