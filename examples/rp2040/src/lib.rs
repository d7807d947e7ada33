//! What the programs for the Raspberry Pi Pico share: its start-up, a PIO transport and a fine
//! delay.

#![no_std]

mod delay;
mod pio;

pub use delay::SpinDelay;
pub use pio::{Pio, PioPins};

use panic_halt as _;
use rp2040_hal::clocks::{ClocksManager, init_clocks_and_plls};
use rp2040_hal::gpio::Pins;
use rp2040_hal::{Sio, Timer, Watchdog, pac};

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

const CRYSTAL_HZ: u32 = 12_000_000;

/// The Pico, running at 125 MHz.
pub struct Board {
    pub pins: Pins,
    pub clocks: ClocksManager,
    pub resets: pac::RESETS,
    pub timer: Timer,
    pub spi0: pac::SPI0,
    pub pio0: pac::PIO0,
}

impl Board {
    /// Starts the clocks. Returns `None` if they fail, or on a second call.
    pub fn take() -> Option<Self> {
        let mut pac = pac::Peripherals::take()?;
        let clocks = init_clocks_and_plls(
            CRYSTAL_HZ,
            pac.XOSC,
            pac.CLOCKS,
            pac.PLL_SYS,
            pac.PLL_USB,
            &mut pac.RESETS,
            &mut Watchdog::new(pac.WATCHDOG),
        )
        .ok()?;
        let bank = Sio::new(pac.SIO).gpio_bank0;
        let pins = Pins::new(pac.IO_BANK0, pac.PADS_BANK0, bank, &mut pac.RESETS);
        let timer = Timer::new(pac.TIMER, &mut pac.RESETS, &clocks);
        Some(Self {
            pins,
            clocks,
            resets: pac.RESETS,
            timer,
            spi0: pac.SPI0,
            pio0: pac.PIO0,
        })
    }
}
