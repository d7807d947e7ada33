//! Alignment and formatting: all of it fits, or nothing changes.

use std::fmt;

use scdq5544::font::{Readout, Standard};
use scdq5544::model::Scd558;
use scdq5544::{Align, Error, InputError};

use crate::support::fixture::assert_reads;
use crate::support::recorder::{ready, scdq};

#[test]
fn text_aligns() {
    let (mut display, _) = ready::<_, 1>(Scd558);
    for (text, align, expected) in [
        ("ABCDEFGH", Align::Center, "ABCDEFGH"),
        ("AB", Align::Left, "AB      "),
        ("AB", Align::Center, "   AB   "),
        ("ABC", Align::Center, "  ABC   "),
        ("AB\r\n", Align::Right, "      AB"),
        ("", Align::Right, "        "),
    ] {
        display.show_aligned(text, align).unwrap();
        assert_reads(&display.frame(), expected);
        display.show_bytes(text.as_bytes(), align).unwrap();
        assert_reads(&display.frame(), expected);
        display
            .frame()
            .draw_fmt(format_args!("{text}"), align)
            .unwrap();
        assert_reads(&display.frame(), expected);
    }
}

#[test]
fn write_formats_floats_and_several_pieces() {
    let (mut display, _) = scdq();
    write!(display, "{:.1}V", 3.28).unwrap();
    assert_reads(&display.frame(), "3.3V");
    writeln!(display, "{:02}", 7).unwrap();
    assert_reads(&display.frame(), "07  ");
}

#[test]
fn a_text_is_measured_in_digits_of_the_frames_font() {
    let (mut display, wire) = scdq();
    display.show("OK").unwrap();
    wire.take();
    for (text, in_standard, in_readout) in [
        ("", 0, 0),
        ("AB\r\n", 2, 2),
        ("e\u{301}", 1, 1),
        ("℃", 2, 2),
        ("12:34", 5, 4),
        ("1.2.3.4.5.", 10, 5),
        (&"A".repeat(70_000), 70_000, 70_000),
    ] {
        let mut frame = display.frame();
        assert_eq!(frame.digits_needed(text), in_standard);
        assert_eq!(frame.field(..1).unwrap().digits_needed(text), in_standard);
        let readout = frame.with_font(&Readout(Standard));
        assert_eq!(readout.digits_needed(text), in_readout);
    }
    display.flush().unwrap();
    assert_eq!(wire.take(), "");
}

#[test]
fn what_does_not_fit_changes_nothing() {
    let too_long = |needed| {
        Err(Error::Input(InputError::DoesNotFit {
            needed,
            available: 4,
        }))
    };
    let (mut display, wire) = scdq();
    display.show("OK").unwrap();
    wire.take();

    assert_eq!(display.show("HELLO"), too_long(5));
    assert_eq!(display.show("100℃"), too_long(5));
    assert_eq!(display.show_bytes(&[0xFF; 6], Align::Right), too_long(6));
    assert_eq!(write!(display, "{}:{}", 12, 34), too_long(5));
    assert_eq!(write!(display, "{:1000}", 1), too_long(1000));

    assert_reads(&display.frame(), "OK  ");
    display.flush().unwrap();
    assert_eq!(wire.take(), "");
}

#[test]
fn a_value_that_fails_to_format_changes_nothing() {
    struct Broken;
    impl fmt::Display for Broken {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("NO").and(Err(fmt::Error))
        }
    }

    let (mut display, _) = scdq();
    display.show("OK").unwrap();
    assert_eq!(
        write!(display, "{Broken}"),
        Err(Error::Input(InputError::Format))
    );
    assert_reads(&display.frame(), "OK  ");
}

#[test]
fn write_replaces_a_frame_or_a_field() -> Result<(), InputError> {
    let (mut display, wire) = scdq();
    let minutes = 5;
    write!(display.frame(), "{minutes}###")?;
    write!(display.frame().field(2..)?, "{minutes:02}")?;
    assert_reads(&display.frame(), "5#05");
    assert!(write!(display.frame().field(2..)?, "{minutes:03}").is_err());
    assert_reads(&display.frame(), "5#05");
    write!(display.frame(), "M")?;
    assert_reads(&display.frame(), "M   ");
    assert_eq!(wire.take(), "");
    Ok(())
}
