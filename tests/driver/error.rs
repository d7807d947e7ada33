use std::convert::Infallible;

use embedded_hal::digital::{self, ErrorType, OutputPin};
use embedded_hal_mock::eh1::delay::NoopDelay;
use scdq5544::transport::{PinError, ResetError};
use scdq5544::{Error, InputError, Scdq5544};

/// Every write gives this result.
struct Pin<E>(Result<(), E>);

impl<E: digital::Error> ErrorType for Pin<E> {
    type Error = E;
}

impl<E: digital::Error + Copy> OutputPin for Pin<E> {
    fn set_low(&mut self) -> Result<(), E> {
        self.0
    }

    fn set_high(&mut self) -> Result<(), E> {
        self.0
    }
}

const GOOD: Pin<Infallible> = Pin(Ok(()));
const OTHER: digital::ErrorKind = digital::ErrorKind::Other;
const BAD: Pin<digital::ErrorKind> = Pin(Err(OTHER));

fn message(error: impl std::error::Error) -> String {
    error.to_string()
}

#[test]
fn a_pin_error_names_its_line_and_keeps_the_hals_error() {
    let error = Scdq5544::new(BAD, GOOD, GOOD, NoopDelay)
        .init()
        .unwrap_err();
    assert_eq!(error, Error::Transport(PinError::Data(OTHER)));
    assert_eq!(message(error), "cannot drive SDATA: Other");

    let error = Scdq5544::new(GOOD, BAD, GOOD, NoopDelay)
        .init()
        .unwrap_err();
    assert_eq!(error, Error::Transport(PinError::Clk(OTHER)));
    assert_eq!(message(error), "cannot drive SDCLK: Other");

    let error = Scdq5544::new(GOOD, GOOD, BAD, NoopDelay)
        .init()
        .unwrap_err();
    assert_eq!(
        error,
        Error::Transport(PinError::Load {
            module: 0,
            error: OTHER
        })
    );
    assert_eq!(message(error), "cannot drive LOAD of module 0: Other");
}

#[test]
fn a_reset_error_names_its_line() {
    let rst = scdq5544::Scdv554x::new(GOOD, GOOD, GOOD, NoopDelay)
        .with_reset(BAD)
        .reset();
    assert_eq!(rst, Err(Error::Transport(ResetError::Rst(OTHER))));
    assert_eq!(message(rst.unwrap_err()), "cannot drive RST: Other");

    let clk = scdq5544::Scdv554x::new(GOOD, BAD, GOOD, NoopDelay)
        .with_reset(GOOD)
        .init();
    assert_eq!(message(clk.unwrap_err()), "cannot drive SDCLK: Other");
}

#[test]
fn the_error_of_a_field_does_not_call_it_the_display() {
    let mut display = Scdq5544::new(GOOD, GOOD, GOOD, NoopDelay);
    let error = display.frame().field(2..).unwrap().draw_number(100);
    assert_eq!(
        message(error.unwrap_err()),
        "text does not fit: it needs 3 digits and there is room for 2"
    );
}

#[test]
fn refusals_say_why() {
    let error = Scdq5544::new(GOOD, GOOD, GOOD, NoopDelay)
        .show("HELLO")
        .unwrap_err();
    assert_eq!(
        message(error),
        "text does not fit: it needs 5 digits and there is room for 4"
    );
    assert_eq!(
        message(InputError::NoSuchDot),
        "the dot lies outside the display or field"
    );
    assert_eq!(
        message(InputError::NoSuchDigit),
        "the display or field has no such digit"
    );
    assert_eq!(
        message(InputError::NoSuchModule),
        "the cascade has no such module"
    );
    assert_eq!(
        message(InputError::Format),
        "a value could not be formatted"
    );
}

#[cfg(feature = "defmt")]
#[test]
fn public_types_can_be_logged() {
    use scdq5544::transport::{BitBang, LoadPins, Spi, SpiError, WithReset};
    use scdq5544::*;

    fn is_format<T: defmt::Format>() {}
    is_format::<(
        Error<ResetError<PinError<u8>, u8>>,
        SpiError<u8>,
        Scdq5544<u8, u8, u8, u8>,
    )>();
    is_format::<(
        Align,
        Brightness,
        Frame<'_>,
        Glyph,
        Marquee<'_>,
        Number,
        Progress,
        Rotation,
    )>();
    is_format::<(
        Timing,
        command::Command,
        font::Overlay<font::Ascii>,
        Spi<u8, u8>,
    )>();
    is_format::<Display<WithReset<BitBang<u8, u8, LoadPins<u8, 2>, u8>, u8>, model::Scdv, 2>>();
}

/// The tests build defmt with a logger that keeps the bytes. Each value starts with the two bytes that
/// name its format string.
#[cfg(feature = "defmt")]
#[test]
fn a_log_has_the_values() {
    fn logged(value: &impl defmt::Format) -> Vec<u8> {
        defmt::export::fmt(value);
        defmt::export::fetch_bytes().split_off(2)
    }
    let error = InputError::DoesNotFit {
        needed: 5,
        available: 4,
    };
    assert_eq!(logged(&error), [0, 5, 0, 0, 0, 4, 0, 0, 0]);

    // A display logs its frame: here the middle row of a dash, which is bits 10 to 14.
    let (mut display, _) = crate::support::recorder::scdq();
    display.show("-").unwrap();
    assert!(
        logged(&display)
            .windows(4)
            .any(|word| word == [0x00, 0x7C, 0x00, 0x00])
    );
}
