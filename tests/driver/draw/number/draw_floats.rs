//! Floats, and numbers that always show something true.

use std::collections::HashSet;

use scdq5544::model::Scd5510;
use scdq5544::{Error, InputError, Number};

use crate::support::counting::Counting;
use crate::support::fixture::assert_reads;
use crate::support::recorder::{ready, scdq};

/// As std writes it, but zero has no sign.
fn by_std(value: f32, decimals: usize) -> String {
    let text = format!("{value:.decimals$}");
    let is_zero = text.chars().all(|c| "-0.".contains(c));
    text.replace('-', if is_zero { "" } else { "-" })
}

fn values(random: &mut fastrand::Rng) -> Vec<f32> {
    let mut values = vec![0.0, -0.0, 9.96, f32::MAX, f32::MIN, f32::MIN_POSITIVE];
    values.extend([1, 0x7F_FFFF, 0xFF_FFFF].map(f32::from_bits));
    // Eighths and thousandths lie on and beside the ties.
    values.extend((-90..90).map(|eighths| eighths as f32 / 8.0));
    values.extend((0..300).map(|_| random.i32(-2_000_000..2_000_000) as f32 / 1e3));
    values.extend((0..500).map(|_| f32::from_bits(random.u32(..))));
    values.retain(|value| value.is_finite());
    values
}

#[test]
fn floats_read_as_std_writes_them() {
    let (mut display, _) = ready::<_, 16>(Scd5510);
    let mut random = fastrand::Rng::with_seed(3);
    for value in values(&mut random) {
        let most = if value.abs() < 1.0 { 157 } else { 119 };
        for decimals in [0, 1, 2, random.u8(..=most)] {
            display
                .frame()
                .draw_number(Number::float(value, decimals))
                .unwrap();
            assert_reads(
                &display.frame(),
                &format!("{:>160}", by_std(value, decimals.into())),
            );
        }
    }
}

#[test]
fn a_fitted_float_has_the_most_decimals_that_fit() {
    let (mut display, _) = scdq();
    let mut random = fastrand::Rng::with_seed(4);
    for value in values(&mut random) {
        let mut texts = (0..=3).rev().map(|decimals| by_std(value, decimals));
        let expected = texts.find(|text| text.len() <= 4).unwrap_or("----".into());
        display
            .show_number(Number::float(value, 3).fitted())
            .unwrap();
        assert_reads(&display.frame(), &format!("{expected:>4}"));
    }
}

/// A fitted number is rounded again for each decimal that it drops.
#[test]
fn a_fitted_fixed_point_number_reads_as_if_rounded_once() {
    let by_division = |value: u64, scale: u32, decimals: u32| {
        let step = 10_u64.pow(scale - decimals);
        let (kept, rest) = (value / step, value % step);
        let kept = kept + u64::from(2 * rest + kept % 2 > step);
        let mut text = format!("{kept:0width$}", width = decimals as usize + 1);
        if decimals > 0 {
            text.insert(text.len() - decimals as usize, '.');
        }
        text
    };
    let (mut display, _) = scdq();
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..20_000 {
        // These digits make ties, near ties and long carries.
        let digits = 0..random.usize(1..=9);
        let digit = |_| random.choice([0, 0, 1, 4, 4, 5, 5, 9, 9]).unwrap();
        let value = digits.map(digit).fold(0, |value, digit| value * 10 + digit);
        let scale = random.u32(..=8);
        let mut texts = (0..=scale)
            .rev()
            .map(|decimals| by_division(value, scale, decimals));
        let expected = texts.find(|text| text.len() <= 4).unwrap_or("----".into());
        let number = Number::fixed(value, scale as u8).fitted();
        display.show_number(number).unwrap();
        assert_reads(&display.frame(), &format!("{expected:>4}"));
    }
}

#[test]
fn a_fitted_number_that_cannot_fit_gives_up_early() {
    let font = Counting::default();
    let mut display = scdq().0.with_font(&font);
    let [five_digits, thirty_nine] = [12_345.0, f32::MAX].map(|value| {
        display
            .show_number(Number::float(value, 0).fitted())
            .unwrap();
        font.0.take()
    });
    assert_reads(&display.frame(), "----");
    assert_eq!(thirty_nine, five_digits);
}

#[test]
fn fitted_numbers() {
    let (mut display, _) = scdq();
    for (number, expected) in [
        (Number::float(99.96, 1), " 100"),
        (Number::float(-12.6, 1), " -13"),
        (Number::from(12_345), "----"),
        (Number::float(1.0, 255), "1.00"),
        (Number::float(12.0, 1).unit("V"), " 12V"),
        (Number::float(-10.0, 1).unit("°"), "-10°"),
        (Number::from(100).unit("°C"), "----"),
        // Rounded once: by way of 123.5 it would be 124.
        (Number::fixed(12_346, 2), " 123"),
        (Number::fixed(12_250, 2), " 122"),
        (Number::fixed(12_251, 2), " 123"),
        (Number::fixed(12_350, 2), " 124"),
        (Number::fixed(99_995, 1), "----"),
        (Number::fixed(-4, 3), "0.00"),
        (Number::fixed(1, 255), "0.00"),
        (Number::fixed(9_996, 2).zero_padded(), "0100"),
        (Number::hex(Number::fixed(0xAF8C, 2)), "AF.9"),
        (Number::hex(Number::float(10.75, 1)), " A.C"),
    ] {
        display.show_number(number.fitted()).unwrap();
        assert_reads(&display.frame(), expected);
    }
}

#[test]
fn nan_and_infinity_never_show_as_a_number() {
    let (mut display, _) = scdq();
    for value in [f32::NAN, -f32::NAN, f32::INFINITY, f32::NEG_INFINITY] {
        display.show("OK").unwrap();
        let refusal = display.show_number(Number::float(value, 1));
        assert_eq!(refusal, Err(Error::Input(InputError::NotFinite)));
        assert_reads(&display.frame(), "OK  ");
        display
            .show_number(Number::float(value, 1).fitted())
            .unwrap();
        assert_reads(&display.frame(), "----");
    }
    assert_eq!(
        InputError::NotFinite.to_string(),
        "the number is NaN or infinite"
    );
}

#[test]
fn an_optional_unit_goes_before_any_of_the_reading() {
    let (mut display, _) = scdq();
    for (celsius, unit, expected) in [
        (-0.4, "°", "-0.4"),
        (5.0, "°", "5.0°"),
        (21.54, "°", "21.5"),
        (-12.3, "°", "-12°"),
        (-12.3, "°C", " -12"),
        (105.0, "°C", " 105"),
        (105.0, "°", "105°"),
        (12_345.0, "°", "----"),
        (f32::NAN, "°", "----"),
    ] {
        let number = Number::float(celsius, 1).optional_unit(unit).fitted();
        display.show_number(number).unwrap();
        assert_reads(&display.frame(), expected);
    }
    display
        .show_number(Number::from(105).optional_unit("°C").zero_padded())
        .unwrap();
    assert_reads(&display.frame(), "0105");

    let refusal = Err(Error::Input(InputError::DoesNotFit {
        needed: 5,
        available: 4,
    }));
    assert_eq!(
        display.show_number(Number::fixed(-123, 1).optional_unit("°")),
        refusal
    );
    assert_eq!(
        display.show_number(Number::from(105).optional_unit("V").unit("°C")),
        refusal
    );
}

#[test]
fn a_unit_stays_and_an_optional_one_follows_it_in_either_order_of_the_calls() {
    let (mut display, _) = scdq();
    for (number, expected) in [
        (Number::from(47), "47kΩ"),
        (Number::from(470), "470k"),
        (Number::from(4_700).fitted(), "----"),
        (Number::from(4).zero_padded(), "04kΩ"),
        (Number::fixed(47, 1).fitted(), "4.7k"),
        (Number::fixed(471, 1).fitted(), "47kΩ"),
    ] {
        for number in [
            number.unit("k").optional_unit("Ω"),
            number.optional_unit("Ω").unit("k"),
        ] {
            display.show_number(number).unwrap();
            assert_reads(&display.frame(), expected);
        }
    }
    let too_long = Number::from(4_700).unit("k").optional_unit("Ω");
    let (needed, available) = (5, 4);
    let refusal = InputError::DoesNotFit { needed, available };
    assert_eq!(display.frame().draw_number(too_long), Err(refusal));
}

#[test]
fn numbers_are_equal_if_they_were_made_alike() {
    let numbers = || {
        [
            Number::from(2),
            Number::from(2).fitted(),
            Number::float(2.0, 0),
            Number::from(2).optional_unit(""),
        ]
    };
    assert_eq!(numbers(), numbers());
    assert_eq!(
        HashSet::<Number>::from_iter([numbers(), numbers()].concat()).len(),
        4
    );
}
