//! The calls of one byte, in the order that the manual promises. A mock sees only its own share.

use std::cell::RefCell;
use std::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::{digital, spi};
use scdq5544::transport::{BitBang, Spi, Transport};

/// A pin, a delay or an SPI device that fails, which writes each call into a shared log.
struct Logged<'a>(&'a str, &'a RefCell<String>);

impl Logged<'_> {
    fn log(&self, value: impl std::fmt::Display) {
        *self.1.borrow_mut() += &format!("{}{value} ", self.0);
    }
}

impl digital::ErrorType for Logged<'_> {
    type Error = Infallible;
}

impl digital::OutputPin for Logged<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.log(0);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.log(1);
        Ok(())
    }
}

impl DelayNs for Logged<'_> {
    fn delay_ns(&mut self, ns: u32) {
        self.log(ns);
    }
}

impl spi::ErrorType for Logged<'_> {
    type Error = spi::ErrorKind;
}

impl spi::SpiDevice for Logged<'_> {
    fn transaction(&mut self, operations: &mut [spi::Operation<u8>]) -> Result<(), spi::ErrorKind> {
        self.log(format!("{operations:02X?}"));
        Err(spi::ErrorKind::Other)
    }
}

#[test]
fn on_three_pins() {
    let log = RefCell::default();
    let [data, clk, load, delay] = ["data=", "clk=", "load=", ""].map(|name| Logged(name, &log));
    BitBang::new(data, clk, load, delay).write(0, 0xA1).unwrap();
    let bits = [1, 0, 0, 0, 0, 1, 0, 1].map(|bit| format!("data={bit} 120 clk=1 80 clk=0 "));
    assert_eq!(
        log.take(),
        format!("325 325 clk=0 load=0 {}load=1 ", bits.concat())
    );
}

#[test]
fn on_spi_before_and_after_a_failure() {
    let log = RefCell::default();
    let mut spi = Spi::new(Logged("", &log), Logged("", &log));
    spi.write(0, 0xA1).unwrap_err();
    spi.write(0, 0xC0).unwrap_err();
    assert_eq!(log.take(), "325 325 [Write([85])] 1125 1125 [Write([03])] ");
}
