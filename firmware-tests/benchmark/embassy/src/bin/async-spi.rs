//! Async SPI, as in the example's default program.

#![no_std]
#![no_main]

use embassy_rp::gpio::{Level, Output};
use embassy_rp::{bind_interrupts, dma, peripherals::DMA_CH0, spi};
use embassy_time::Delay;
use embedded_hal_bus::spi::ExclusiveDevice;
use scdq5544::{AsyncDisplay, model::Scdq, transport::Spi};
use scdq5544_embassy_rp2040::scroll;
use speed_async::marked;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let p = embassy_rp::init(Default::default());
    let mut config = spi::Config::default();
    config.frequency = 5_000_000;
    let bus = spi::Spi::new_txonly(p.SPI0, p.PIN_18, p.PIN_19, p.DMA_CH0, Irqs, config);
    let device = ExclusiveDevice::new(bus, Output::new(p.PIN_17, Level::High), Delay).unwrap();
    let display = AsyncDisplay::from_transport(Scdq, Spi::new(device, Delay));
    marked(p.PIN_16, scroll(display)).await;
}
