//! A `Number` inside a text.

use scdq5544::model::Scd5510;
use scdq5544::{Align, Number};

use crate::support::fixture::assert_reads;
use crate::support::recorder::ready;

#[test]
fn it_writes_what_drawing_shows() {
    let (mut display, _) = ready::<_, 1>(Scd5510);
    for (number, text) in [
        (Number::from(-7), "-7"),
        (Number::fixed(-5, 2).unit("V"), "-0.05V"),
        (Number::hex(-31), "-1F"),
        (Number::float(21.46, 1).optional_unit("°C"), "21.5°C"),
        (Number::from(47).unit("k").optional_unit("Ω"), "47kΩ"),
        (Number::from(47).optional_unit("Ω").unit("k"), "47kΩ"),
        (Number::float(9.996, 2).fitted(), "10.00"),
        (Number::float(-0.04, 1), "0.0"),
        (Number::float(2.5, 0), "2"),
        (Number::float(1e-40, 3), "0.000"),
    ] {
        assert_eq!(number.to_string(), text);
        display.show_number(number.aligned(Align::Left)).unwrap();
        assert_reads(&display.frame(), &format!("{text:10}"));
    }
}

#[test]
fn width_fill_alignment_and_sign_are_as_for_rusts_numbers() {
    macro_rules! assert_alike {
        ($number:expr, $value:expr, $precision:literal: $($spec:literal)*) => {$(
            assert_eq!(
                format!(concat!("{:", $spec, "}"), $number),
                format!(concat!("{:", $spec, $precision, "}"), $value),
            );
        )*};
    }
    for value in [0, 7, -7, 123_456_789, i64::MIN] {
        assert_alike!(Number::from(value), value, "": "" "6" "<6" "^6" ">6" "é^7" "+" "+06" "<06" ".1");
    }
    for value in [
        21.5,
        -3.25,
        1e20,
        f32::NAN,
        -f32::NAN,
        f32::INFINITY,
        f32::NEG_INFINITY,
    ] {
        assert_alike!(Number::float(value, 1), value, ".1": "" "8" "*<8" "^9" "+" "08" "+08");
    }
    assert_eq!(
        format!("{:>7}", Number::fixed(215, 1).unit("°C")),
        " 21.5°C"
    );
}

#[test]
fn what_describes_a_frame_has_no_effect() {
    let number = Number::float(12_345.678, 2).fitted().zero_padded();
    assert_eq!(format!("{:10}", number.aligned(Align::Left)), "  12345.68");
    assert_eq!(
        Number::float(f32::NAN, 1).unit("°C").fitted().to_string(),
        "NaN°C"
    );
}

#[test]
fn random_floats_are_written_as_std_writes_them() {
    let mut random = fastrand::Rng::with_seed(8);
    for _ in 0..5_000 {
        let (value, decimals) = (
            f32::from_bits(random.u32(..)),
            random.u8(..) >> random.u8(..8),
        );
        let expected = format!("{value:.*}", usize::from(decimals));
        let is_zero = expected.chars().all(|character| "-0.".contains(character));
        let expected = expected.replace('-', if is_zero { "" } else { "-" });
        assert_eq!(Number::float(value, decimals).to_string(), expected);
    }
}

#[cfg(feature = "ufmt")]
#[test]
fn ufmt_writes_it_too() {
    use scdq5544::InputError;

    let (mut display, _) = ready::<_, 1>(Scd5510);
    let (mut frame, reading) = (display.frame(), Number::float(-2.25, 1).unit("°"));
    ufmt::uwrite!(frame.writer(), "{} {}", reading, Number::float(f32::NAN, 1)).unwrap();
    assert_reads(&frame, "-2.2° NaN ");
    let ohms = Number::from(47).optional_unit("Ω").unit("k");
    ufmt::uwrite!(frame.writer(), "{}", ohms).unwrap();
    assert_reads(&frame, "47kΩ      ");
    let error = ufmt::uwrite!(frame.writer(), "{}", Number::from(u64::MAX));
    assert!(matches!(error, Err(InputError::DoesNotFit { .. })));
}
