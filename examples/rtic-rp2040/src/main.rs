//! Shows "↑AB↓", and then one task changes a reading while another scrolls it.

#![no_std]
#![no_main]

use panic_halt as _;
use rtic_monotonics::systick::prelude::*;

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

const CRYSTAL_HZ: u32 = 12_000_000;

systick_monotonic!(Mono, 1_000);

#[rtic::app(device = rp2040_hal::pac, dispatchers = [SW0_IRQ, SW1_IRQ])]
mod app {
    use rp2040_hal::clocks::init_clocks_and_plls;
    use rp2040_hal::gpio::bank0::{Gpio17, Gpio18, Gpio19};
    use rp2040_hal::gpio::{FunctionSioOutput, Pin, PinState, Pins, PullDown};
    use rp2040_hal::{Clock, Sio, Timer, Watchdog};
    use rtic_monotonics::systick::prelude::*;
    use scdq5544::{Scdq5544, TextTicker};

    use super::{CRYSTAL_HZ, Mono};

    type Output<Id> = Pin<Id, FunctionSioOutput, PullDown>;

    #[derive(Clone, Copy)]
    pub struct Reading {
        celsius: u8,
        trend: char,
    }

    #[shared]
    struct Shared {
        reading: Reading,
    }

    #[local]
    struct Local {
        display: Scdq5544<Output<Gpio19>, Output<Gpio18>, Output<Gpio17>, Timer>,
    }

    #[init]
    fn init(context: init::Context) -> (Shared, Local) {
        // A reset by the debugger or the watchdog can leave a spinlock held, and the first critical
        // section would then hang. `rp2040_hal::entry` frees them, but RTIC does not use it.
        // SAFETY: nothing has used a spinlock yet, and the second core is not running.
        unsafe { rp2040_hal::sio::spinlock_reset() };

        let mut pac = context.device;
        let clocks = init_clocks_and_plls(
            CRYSTAL_HZ,
            pac.XOSC,
            pac.CLOCKS,
            pac.PLL_SYS,
            pac.PLL_USB,
            &mut pac.RESETS,
            &mut Watchdog::new(pac.WATCHDOG),
        )
        .unwrap();
        let bank = Sio::new(pac.SIO).gpio_bank0;
        let pins = Pins::new(pac.IO_BANK0, pac.PADS_BANK0, bank, &mut pac.RESETS);
        let timer = Timer::new(pac.TIMER, &mut pac.RESETS, &clocks);
        Mono::start(context.core.SYST, clocks.system_clock.freq().to_Hz());

        let data = pins.gpio19.into_push_pull_output();
        let clk = pins.gpio18.into_push_pull_output();
        let load = pins.gpio17.into_push_pull_output_in_state(PinState::High);

        let mut display = Scdq5544::new(data, clk, load, timer);
        display.init().unwrap();
        display.show("↑AB↓").unwrap();

        measure::spawn().unwrap();
        scroll::spawn().unwrap();
        let reading = Reading {
            celsius: 21,
            trend: '=',
        };
        (Shared { reading }, Local { display })
    }

    /// Stands in for a sensor. It may interrupt the display in the middle of a byte.
    #[task(priority = 2, shared = [reading])]
    async fn measure(mut context: measure::Context) {
        let readings = [(22, '↑'), (22, '='), (9, '↓'), (21, '↑'), (21, '=')];
        for (celsius, trend) in readings.into_iter().cycle() {
            Mono::delay(170.millis()).await;
            context
                .shared
                .reading
                .lock(|reading| *reading = Reading { celsius, trend });
        }
    }

    #[task(priority = 1, shared = [reading], local = [display, ticker: TextTicker = TextTicker::new()])]
    async fn scroll(mut context: scroll::Context) {
        let mut next = Mono::now() + 500.millis();
        loop {
            Mono::delay_until(next).await;
            next += 60.millis();

            let Reading { celsius, trend } = context.shared.reading.lock(|reading| *reading);
            let text = heapless::format!(24; "{trend}{celsius:2}°C INSIDE").unwrap();
            let display = &mut *context.local.display;
            display.tick(context.local.ticker, &text).unwrap();
        }
    }
}
