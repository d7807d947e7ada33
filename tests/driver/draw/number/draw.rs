use scdq5544::model::Scd5510;
use scdq5544::{Align, Error, InputError, Number};

use crate::support::fixture::assert_reads;
use crate::support::recorder::{ready, scdq};

#[test]
fn everyday_numbers() {
    let (mut display, _) = scdq();
    for (number, expected) in [
        (0.into(), "   0"),
        (42u8.into(), "  42"),
        (9999usize.into(), "9999"),
        ((-999i16).into(), "-999"),
        (Number::from(-7).zero_padded(), "-007"),
        (Number::from(7).aligned(Align::Left), "7   "),
        (Number::from(21).unit("℃"), "21°C"),
        (Number::from(5).unit("%").zero_padded(), "005%"),
        (Number::fixed(235, 1), "23.5"),
        (Number::fixed(-5, 1), "-0.5"),
        (Number::fixed(5, 2), "0.05"),
        (Number::fixed(0, 1).zero_padded(), "00.0"),
        (Number::fixed(12, 0), "  12"),
        (Number::hex(0xBEEFu16), "BEEF"),
        (Number::hex(0xA).zero_padded(), "000A"),
        (Number::hex(-31), " -1F"),
    ] {
        display.show_number(number).unwrap();
        assert_reads(&display.frame(), expected);
    }
}

#[test]
fn a_number_is_never_cut_off() {
    let (mut display, wire) = scdq();
    display.show("OK").unwrap();
    wire.take();
    for (number, needed) in [
        (10_000.into(), 5),
        ((-1_000).into(), 5),
        (i32::MIN.into(), 11),
        (Number::hex(0x10000).zero_padded(), 5),
        (Number::fixed(-15, 2), 5),
        (Number::fixed(1, 255), 257),
        (Number::from(100).unit("°C"), 5),
    ] {
        let refusal = InputError::DoesNotFit {
            needed,
            available: 4,
        };
        assert_eq!(display.show_number(number), Err(Error::Input(refusal)));
    }
    assert_reads(&display.frame(), "OK  ");
    assert_eq!(wire.take(), "");
}

#[test]
fn numbers_read_as_std_writes_them() {
    let (mut display, _) = ready::<_, 3>(Scd5510);
    let mut check = |number: Number, expected: String| {
        display.frame().draw_number(number).unwrap();
        assert_reads(&display.frame(), &expected);
    };
    let mut random = fastrand::Rng::with_seed(2);
    let mut values = vec![0, -1, i64::MIN, i64::MAX];
    values.extend((0..200).map(|_| random.i64(..) >> random.u32(..64)));

    for value in values {
        let unsigned = value as u64;
        check(value.into(), format!("{value:30}"));
        check(unsigned.into(), format!("{unsigned:30}"));
        check(Number::from(value).zero_padded(), format!("{value:030}"));
        check(
            Number::from(value).aligned(Align::Center),
            format!("{value:^30}"),
        );
        check(Number::hex(unsigned), format!("{unsigned:30X}"));

        let (small, decimals) = (value as i32, random.u8(..12));
        let (real, places) = (
            f64::from(small) / 10f64.powi(decimals.into()),
            decimals.into(),
        );
        check(Number::fixed(small, decimals), format!("{real:30.places$}"));
        check(
            Number::fixed(small, decimals).zero_padded(),
            format!("{real:030.places$}"),
        );
    }
}

#[test]
fn decimals_change_what_is_shown_and_not_the_value() {
    let volts = |millivolts| Number::fixed(millivolts, 3).decimals(2);
    for (number, shown) in [
        (volts(5_000), "5.00"),
        (volts(1), "0.00"),
        (volts(0), "0.00"),
        (volts(-1), "0.00"),
        (volts(6), "0.01"),
        (volts(3_296), "3.30"),
        (volts(1_005), "1.00"),
        (volts(1_015), "1.02"),
        (volts(9_996).fitted(), "10.0"),
        // Rounded twice, these would be 12.4 and 12.2.
        (volts(12_346).fitted(), "12.3"),
        (volts(12_254).fitted(), "12.3"),
        (volts(1_449).decimals(1).decimals(2), "1.45"),
        (Number::fixed(5, 1).decimals(2), "0.50"),
        (Number::from(-7).decimals(1), "-7.0"),
        (Number::float(2.675, 0).decimals(2), "2.67"),
        (Number::fixed(i64::MAX, 255).decimals(0), "   0"),
        (Number::fixed(Number::fixed(5_000, 3), 2), "5.00"),
        (Number::fixed(Number::fixed(5, 0), 2), "5.00"),
        (Number::fixed(Number::float(5.0, 0), 2), "5.00"),
        (Number::fixed(Number::from(5).unit("V"), 1), "0.5V"),
    ] {
        let (mut display, _) = scdq();
        display.show_number(number).unwrap();
        assert_reads(&display.frame(), shown);
    }
}
