//! Shows "↑AB↓" and then scrolls a message over async SPI, while another task blinks the LED.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{DMA_CH0, SPI0};
use embassy_rp::{bind_interrupts, dma, spi};
use embassy_time::{Delay, Duration, Ticker, Timer};
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;
use scdq5544::model::Scdq;
use scdq5544::transport::Spi;
use scdq5544::{AsyncDisplay, Marquee};

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

type Device = ExclusiveDevice<spi::Spi<'static, SPI0, spi::Async>, Output<'static>, Delay>;
type Display = AsyncDisplay<Spi<Device, Delay>, Scdq>;

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let p = embassy_rp::init(Default::default());

    let mut config = spi::Config::default();
    config.frequency = 5_000_000;
    let bus = spi::Spi::new_txonly(p.SPI0, p.PIN_18, p.PIN_19, p.DMA_CH0, Irqs, config);
    let device = ExclusiveDevice::new(bus, Output::new(p.PIN_17, Level::High), Delay).unwrap();
    let transport = Spi::new(device, Delay);

    spawner.spawn(scroll(AsyncDisplay::from_transport(Scdq, transport)).unwrap());
    spawner.spawn(blink(Output::new(p.PIN_25, Level::Low)).unwrap());
}

#[embassy_executor::task]
async fn scroll(mut display: Display) {
    display.init().await.unwrap();
    display.show("↑AB↓").await.unwrap();
    Timer::after_millis(500).await;

    let mut marquee = Marquee::new("Hello from Embassy").smooth().looping(2);
    let mut ticker = Ticker::every(Duration::from_millis(50));
    loop {
        display.scroll(&mut marquee).await.unwrap();
        ticker.next().await;
    }
}

#[embassy_executor::task]
async fn blink(mut led: Output<'static>) {
    loop {
        led.toggle();
        Timer::after_millis(250).await;
    }
}
