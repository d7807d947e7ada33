//! Every part on every wiring. A transport that is added to the crate gets a rig here.

use std::array::from_fn;
use std::future::ready;

use embedded_hal::digital::OutputPin;
use scdq5544::Display;
use scdq5544::model::{HasReset, Model, Scd558, Scd5510, Scdq, Scdv};
use scdq5544::sim::{Delay, Fault, Part, Pin, Simulator, SpiDevice};
use scdq5544::transport::{BitBang, LoadLines, LoadPins, Spi};

use crate::drivers::{Driver, Handle};

pub struct Rig {
    pub name: String,
    pub sim: Simulator,
    pub driver: Box<dyn Driver>,
    pub modules: usize,
    pub per_module: usize,
    pub first_address: u8,
    pub is_column: bool,
    pub is_spi: bool,
    pub is_async: bool,
    pub has_rst: bool,
}

impl Rig {
    fn new<D: Driver + 'static>(
        part: Part,
        modules: usize,
        wiring: &str,
        driver: impl FnOnce(&Simulator) -> D,
    ) -> Self {
        let sim = Simulator::cascade(part, modules);
        Self {
            name: format!("{modules} x {part:?} on {wiring}"),
            driver: Box::new(driver(&sim)),
            modules,
            per_module: sim.ram(0).len(),
            first_address: if part == Part::Scd5510 { 0xB0 } else { 0xA0 },
            is_column: part == Part::Scdv,
            is_spi: wiring.contains("SPI"),
            is_async: wiring.contains("async"),
            has_rst: wiring.contains("RST"),
            sim,
        }
    }

    pub fn digits(&self) -> usize {
        self.modules * self.per_module
    }
}

/// An address decoder: selecting one output raises any other.
struct Decoder {
    sim: Simulator,
    low: Option<usize>,
}

impl<const N: usize> LoadLines<N> for Decoder {
    type Error = Fault;

    fn select(&mut self, module: usize) -> Result<(), Fault> {
        if let Some(other) = self.low.filter(|&other| other != module) {
            self.sim.load(other).set_high()?;
        }
        self.sim
            .load(module)
            .set_low()
            .map(|()| self.low = Some(module))
    }

    fn deselect(&mut self, module: usize) -> Result<(), Fault> {
        self.sim.load(module).set_high().map(|()| self.low = None)
    }
}

type MakeDelay<'a> = &'a dyn Fn(&Simulator) -> Delay;

fn pins<const N: usize>(
    sim: &Simulator,
    delay: MakeDelay,
) -> BitBang<Pin, Pin, LoadPins<Pin, N>, Delay> {
    BitBang::new(
        sim.data(),
        sim.clk(),
        LoadPins(from_fn(|module| sim.load(module))),
        delay(sim),
    )
}

fn decoder(sim: &Simulator, delay: MakeDelay) -> BitBang<Pin, Pin, Decoder, Delay> {
    let decoder = Decoder {
        sim: sim.clone(),
        low: None,
    };
    BitBang::new(sim.data(), sim.clk(), decoder, delay(sim))
}

fn spi<const N: usize>(sim: &Simulator, delay: MakeDelay) -> Spi<SpiDevice, Delay, N> {
    Spi::cascade(from_fn(|module| sim.spi_device(module)), delay(sim))
}

fn without_rst<M: Model + 'static, const N: usize>(
    model: M,
    part: Part,
    delay: MakeDelay,
) -> Vec<Rig> {
    vec![
        Rig::new(part, N, "pins", |sim| {
            Handle(Display::from_transport(model, pins::<N>(sim, delay)), None)
        }),
        Rig::new(part, N, "a decoder", |sim| {
            let pins = decoder(sim, delay);
            Handle(Display::<_, _, N>::from_transport(model, pins), None)
        }),
        Rig::new(part, N, "SPI", |sim| {
            Handle(Display::from_transport(model, spi::<N>(sim, delay)), None)
        }),
        #[cfg(feature = "async")]
        Rig::new(part, N, "async SPI", |sim| {
            Handle(
                scdq5544::AsyncDisplay::from_transport(model, spi::<N>(sim, delay)),
                None,
            )
        }),
        #[cfg(feature = "async")]
        Rig::new(part, N, "async pins", |sim| {
            Handle(
                scdq5544::AsyncDisplay::from_transport(model, pins::<N>(sim, delay)),
                None,
            )
        }),
        #[cfg(feature = "async")]
        Rig::new(part, N, "an async queue", |sim| {
            let queue = crate::queue::Queue(pins::<N>(sim, delay));
            Handle(
                scdq5544::AsyncDisplay::<_, _, N>::from_transport(model, queue),
                None,
            )
        }),
        #[cfg(feature = "async")]
        Rig::new(part, N, "an async decoder", |sim| {
            let pins = decoder(sim, delay);
            Handle(
                scdq5544::AsyncDisplay::<_, _, N>::from_transport(model, pins),
                None,
            )
        }),
    ]
}

fn with_rst<M: HasReset + 'static, const N: usize>(
    model: M,
    part: Part,
    delay: MakeDelay,
) -> Vec<Rig> {
    vec![
        Rig::new(part, N, "pins with RST", |sim| {
            let display =
                Display::from_transport(model, pins::<N>(sim, delay)).with_reset(sim.rst());
            Handle(
                display,
                Some(|display| Box::pin(ready(display.reset().is_ok()))),
            )
        }),
        #[cfg(feature = "async")]
        Rig::new(part, N, "async SPI with RST", |sim| {
            let display = scdq5544::AsyncDisplay::from_transport(model, spi::<N>(sim, delay));
            let display = display.with_reset(sim.rst());
            Handle(
                display,
                Some(|display| Box::pin(async { display.reset().await.is_ok() })),
            )
        }),
        #[cfg(feature = "async")]
        Rig::new(part, N, "async pins with RST", |sim| {
            let display = scdq5544::AsyncDisplay::from_transport(model, pins::<N>(sim, delay));
            Handle(
                display.with_reset(sim.rst()),
                Some(|display| Box::pin(async { display.reset().await.is_ok() })),
            )
        }),
    ]
}

/// The first is one SCDQ on pins.
pub fn rigs() -> impl Iterator<Item = Rig> {
    rigs_with(&Simulator::delay)
}

pub fn rigs_with(delay: MakeDelay) -> impl Iterator<Item = Rig> + use<> {
    [
        without_rst::<_, 1>(Scdq, Part::Scdq, delay),
        without_rst::<_, 3>(Scdq, Part::Scdq, delay),
        without_rst::<_, 1>(Scdv, Part::Scdv, delay),
        without_rst::<_, 2>(Scdv, Part::Scdv, delay),
        without_rst::<_, 1>(Scd558, Part::Scd558, delay),
        without_rst::<_, 2>(Scd558, Part::Scd558, delay),
        without_rst::<_, 1>(Scd5510, Part::Scd5510, delay),
        with_rst::<_, 2>(Scdv, Part::Scdv, delay),
        with_rst::<_, 1>(Scd558, Part::Scd558, delay),
        with_rst::<_, 16>(Scd5510, Part::Scd5510, delay),
    ]
    .into_iter()
    .flatten()
}
