//! The calls of one byte, in the order that the manual lists. A mock sees only its own share.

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

    fn delay_us(&mut self, us: u32) {
        self.log(format!("{us}us"));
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
    let bits = [1, 0, 0, 0, 0, 1, 0, 1].map(|bit| format!("data={bit} 2us clk=1 2us clk=0 "));
    assert_eq!(
        log.take(),
        format!("2us 2us clk=0 load=0 {}load=1 ", bits.concat())
    );
}

#[test]
fn on_spi_before_and_after_a_failure() {
    for (timing, expected) in [
        (
            Timing::default(),
            "2us 2us [Write([85])] 3us 3us [Write([03])] ",
        ),
        (
            Timing::DATASHEET,
            "325 325 [Write([85])] 1125 1125 [Write([03])] ",
        ),
        (Timing::NO_DELAY, "[Write([85])] 800 800 [Write([03])] "),
    ] {
        let log = RefCell::default();
        let mut spi = Spi::new(Logged("", &log), Logged("", &log)).with_timing(timing);
        spi.write(0, 0xA1).unwrap_err();
        spi.write(0, 0xC0).unwrap_err();
        assert_eq!(log.take(), expected);
    }
}

#[test]
fn one_rule_makes_the_waits_of_every_timing() {
    // Each half of the gap, the low phase and the high phase.
    for (timing, [gap, low, high]) in [
        (Timing::DEFAULT, ["2us ", "2us ", "2us "]),
        (Timing::DATASHEET, ["325 ", "120 ", "80 "]),
        (Timing::NO_DELAY, ["", "", ""]),
        (Timing::new(80, 120, 701), ["351 ", "120 ", "80 "]),
        (Timing::new(700, 300, 2_000), ["1000 ", "700 ", "700 "]),
        (Timing::new(900, 1_000, 650), ["1000 ", "1000 ", "900 "]),
        (Timing::new(0, 100, 650), ["325 ", "100 ", "1 "]),
        (Timing::new(0, 0, 650), ["325 ", "", ""]),
        (
            Timing::new(1_999, 3_000, 8_000),
            ["4000 ", "3000 ", "1999 "],
        ),
        (Timing::new(2_000, 3_001, 9_000), ["5us ", "4us ", "2us "]),
        (
            Timing::DATASHEET.padded(10).padded(40),
            ["375 ", "170 ", "130 "],
        ),
        (Timing::DATASHEET.padded(1_000), ["1325 ", "1120 ", "1080 "]),
        (
            Timing::DATASHEET.padded(20_000),
            ["21us ", "21us ", "21us "],
        ),
        (Timing::DEFAULT.padded(0), ["2us ", "2us ", "2us "]),
        (Timing::DEFAULT.padded(1), ["3us ", "3us ", "3us "]),
        (
            Timing::DEFAULT.padded(65_535).padded(1),
            ["66us ", "66us ", "66us "],
        ),
    ] {
        let log = RefCell::default();
        let [data, clk, load, delay] =
            ["data=", "clk=", "load=", ""].map(|name| Logged(name, &log));
        BitBang::new(data, clk, load, delay)
            .with_timing(timing)
            .write(0, 0)
            .unwrap();
        let bits = format!("data=0 {low}clk=1 {high}clk=0 ").repeat(8);
        assert_eq!(log.take(), format!("{gap}{gap}clk=0 load=0 {bits}load=1 "));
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
