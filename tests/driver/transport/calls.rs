//! The calls of one byte, in the order that the manual promises. A mock sees only its own share.

use std::cell::RefCell;
use std::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::{digital, spi};
use scdq5544::transport::{BitBang, Spi, Timing, Transport};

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

#[test]
fn only_the_default_gap_is_two_waits_and_only_a_whole_clock_of_zero_is_none() {
    for (timing, start) in [
        (
            Timing::new(80, 120, 700),
            "700 clk=0 load=0 data=0 120 clk=1 80 clk=0 ",
        ),
        (
            Timing::DATASHEET.padded(50),
            "700 clk=0 load=0 data=0 170 clk=1 130 clk=0 ",
        ),
        (
            Timing::new(0, 100, 650),
            "325 325 clk=0 load=0 data=0 100 clk=1 0 clk=0 ",
        ),
        (
            Timing::new(0, 0, 650),
            "325 325 clk=0 load=0 data=0 clk=1 clk=0 ",
        ),
    ] {
        let log = RefCell::default();
        let [data, clk, load, delay] =
            ["data=", "clk=", "load=", ""].map(|name| Logged(name, &log));
        BitBang::new(data, clk, load, delay)
            .with_timing(timing)
            .write(0, 0)
            .unwrap();
        assert_eq!(&log.take()[..start.len()], start);
    }
}

/// The manual's recipe for a HAL that has only `embedded-hal` 0.2.
#[test]
fn through_embedded_hal_compat() {
    use embedded_hal_compat::{Forward, ForwardCompat, markers::ForwardOutputPin};
    use embedded_hal_mock::eh0::delay::NoopDelay;
    use embedded_hal_mock::eh0::digital::State::{High, Low};
    use embedded_hal_mock::eh0::digital::{Mock, Transaction};

    // C0 and F0.
    let mut mocks = [
        [[Low; 6].as_slice(), &[High; 2], &[Low; 4], &[High; 4]].concat(),
        [vec![Low], [High, Low].repeat(8)].concat().repeat(2),
        [Low, High].repeat(2),
    ]
    .map(|levels| Mock::new(&Vec::from_iter(levels.into_iter().map(Transaction::set))));
    let [data, clk, load]: [Forward<_, ForwardOutputPin>; 3] = mocks.clone().map(Mock::forward);
    scdq5544::Scdq5544::new(data, clk, load, NoopDelay.forward())
        .init()
        .unwrap();
    mocks.iter_mut().for_each(Mock::done);
}
