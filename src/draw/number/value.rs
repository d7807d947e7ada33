//! Numbers, without `core::fmt` or floating point.

use super::digits::Digits;
use crate::draw::text::Align;
use crate::error::InputError;

/// A number with its format. By default it is decimal, aligned to the right and padded with blanks.
///
/// Every integer type of up to 64 bits converts into one. To put one inside a text, write it with
/// `{}`: that needs far less flash than `{:.1}` on an `f32`.
///
/// | | on four digits |
/// |---|---|
/// | `42` | `__42` |
/// | `Number::from(-7).zero_padded()` | `-007` |
/// | `Number::from(21).unit("°C")` | `21°C` |
/// | `Number::fixed(235, 1)` | `23.5` |
/// | `Number::fixed(-5, 1)` | `-0.5` |
/// | `Number::fixed(5000, 3).decimals(2)` | `5.00` |
/// | `Number::hex(0xBEEF)` | `BEEF` |
/// | `Number::float(9.96, 1)` | `10.0` |
/// | `10_000` | an error: a cut-off number is a wrong number |
/// | `Number::float(99.96, 1).fitted()` | `_100` |
/// | `Number::from(10_000).fitted()` | `----` |
/// | `Number::from(105).optional_unit("°C")` | `_105` |
/// | `Number::from(47).unit("k").optional_unit("Ω")` | `47kΩ`, and `470k` for 470 |
///
/// ```
/// # #[cfg(feature = "sim")] {
/// # use scdq5544::{Number, Scdq5544, sim::{Part, Simulator}};
/// # let sim = Simulator::new(Part::Scdq);
/// # let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
/// let (hours, minutes) = (7, 15);
/// display.show_number(Number::from(hours * 100 + minutes).zero_padded())?;
///
/// assert_eq!(sim.picture(), [
///     ".###. ##### ..#.. #####",
///     "#..## ...#. .##.. #....",
///     "#.#.# ..#.. ..#.. ####.",
///     "##..# .#... ..#.. ....#",
///     ".###. .#... .###. ####.",
/// ]);
/// # } Ok::<(), Box<dyn core::error::Error>>(())
/// ```
///
/// # Floats
///
/// A float does not convert, since it does not say how many decimals to show:
///
/// ```compile_fail,E0277
/// let number: scdq5544::Number = 21.5.into();
/// ```
///
/// Write `Number::float(21.5, 1)`. For an `f64`, see [`float`](Self::float).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Number {
    magnitude: u64,
    pub(super) kind: Kind,
    pub(super) negative: bool,
    is_hex: bool,
    pub(super) decimals: u8,
    pub(super) zero_padded: bool,
    pub(super) align: Align,
    pub(super) unit: &'static str,
    pub(super) optional_unit: Option<&'static str>,
    pub(super) is_fitted: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Kind {
    Integer,
    /// The last `scale` digits of the magnitude come after the point.
    Fixed {
        scale: u8,
    },
    /// The magnitude times two to the power of `exponent`.
    Float {
        exponent: i16,
    },
    Infinite,
    Nan,
}

impl Number {
    /// A fixed-point number: the last `decimals` digits of `value` come after the decimal point.
    ///
    /// The point takes a digit of its own, except in a [`Narrow`](crate::font::Narrow) font.
    ///
    /// It shows all of those decimals, unless you call [`decimals`](Self::decimals). A `value` that is a `Number`
    /// with a point already keeps its point where it is, and is shown with `decimals` decimals.
    pub fn fixed(value: impl Into<Self>, decimals: u8) -> Self {
        value.into().with_point(decimals).decimals(decimals)
    }

    /// A float with the given number of `decimals`, rounded in the same way as by `format!`. It
    /// adds no floating-point routine to your firmware.
    ///
    /// A value that rounds to zero has no sign. NaN and infinity are an error, or dashes if
    /// [`fitted`](Self::fitted).
    ///
    /// For an `f64`, `value as f32` rounds the value once more, which can change the last digit that is shown. That is
    /// rare with four digits, and common with seven: 78407.01397 is shown as `78407.02`. A
    /// [recipe](crate::manual::recipes_numbers#an-f64-with-more-digits) keeps more digits.
    pub fn float(value: f32, decimals: u8) -> Self {
        const HIDDEN_BIT: u32 = 1 << 23;
        // The exponent of the lowest bit of the smallest numbers.
        const LEAST: i16 = -149;

        let fraction = value.to_bits() % HIDDEN_BIT;
        let [biased_exponent, ..] = (value.to_bits() / HIDDEN_BIT).to_le_bytes();
        let (mantissa, kind) = match biased_exponent {
            0 => (fraction, Kind::Float { exponent: LEAST }),
            255 if fraction == 0 => (0, Kind::Infinite),
            255 => (0, Kind::Nan),
            _ => {
                let exponent = LEAST + i16::from(biased_exponent - 1);
                (HIDDEN_BIT + fraction, Kind::Float { exponent })
            }
        };
        Self {
            kind,
            decimals,
            ..Self::new(mantissa.into(), value.is_sign_negative())
        }
    }

    /// `value` in hexadecimal, in capitals. A negative value keeps its sign: -31 is `-1F`.
    pub fn hex(value: impl Into<Self>) -> Self {
        Self {
            is_hex: true,
            ..value.into()
        }
    }

    /// Shows the same value with this many `decimals`. It rounds to nearest, with ties to even, or adds zeros.
    ///
    /// A value that rounds to zero has no sign. If the number is [`fitted`](Self::fitted) and has to drop more
    /// decimals, it is still the original value that is rounded.
    ///
    /// ```
    /// use scdq5544::Number;
    ///
    /// let volts = |millivolts| Number::fixed(millivolts, 3).decimals(2).to_string();
    /// assert_eq!([5_000, 3_296, -1].map(volts), ["5.00", "3.30", "0.00"]);
    /// assert_eq!(Number::from(7).decimals(1).to_string(), "7.0");
    /// ```
    #[doc(alias("precision", "round"))]
    pub const fn decimals(self, decimals: u8) -> Self {
        Self {
            decimals,
            ..self.with_point(0)
        }
    }

    /// Pads the number with leading zeros until it fills the frame, so [`aligned`](Self::aligned) has
    /// no effect.
    pub const fn zero_padded(self) -> Self {
        Self {
            zero_padded: true,
            ..self
        }
    }

    /// Sets the alignment. The default is to the right. A [`zero_padded`](Self::zero_padded) number fills
    /// the frame, and has no alignment.
    pub const fn aligned(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Writes `unit` after the number, and before any [`optional_unit`](Self::optional_unit). It has to
    /// fit too. A second call replaces the first.
    pub const fn unit(self, unit: &'static str) -> Self {
        Self { unit, ..self }
    }

    /// Writes `unit` after the number and its [`unit`](Self::unit), where there is room for it. The
    /// order of those two calls does not matter. A second call of this one replaces the first.
    ///
    /// A [`fitted`](Self::fitted) number drops the optional unit before it drops a decimal: on four
    /// digits, -0.4 °C is `-0.4`, and -12.3 °C is `_-12`.
    ///
    /// Never use it for a prefix such as `k`, since 1200 k would show as `1200`. Write
    /// `.unit("k").optional_unit("Ω")`.
    pub const fn optional_unit(self, unit: &'static str) -> Self {
        Self {
            optional_unit: Some(unit),
            ..self
        }
    }

    /// Makes the number fit the display. Without this, a number that is too long is an error, and
    /// the previous reading stays on the display.
    ///
    /// It drops decimals until the number and its unit fit, and each time it rounds the original
    /// value (to nearest, ties to even). If nothing fits, every digit shows a dash.
    pub const fn fitted(self) -> Self {
        Self {
            is_fitted: true,
            ..self
        }
    }

    const fn new(magnitude: u64, negative: bool) -> Self {
        Self {
            magnitude,
            kind: Kind::Integer,
            negative,
            is_hex: false,
            decimals: 0,
            zero_padded: false,
            align: Align::Right,
            unit: "",
            optional_unit: None,
            is_fitted: false,
        }
    }

    /// Gives an integer a point before its last `scale` digits. Any other number has its point already.
    const fn with_point(mut self, scale: u8) -> Self {
        if let Kind::Integer = self.kind {
            self.kind = Kind::Fixed { scale };
        }
        self
    }

    /// Computes its digits in `digits`, which must be zero. That type is too large to return by
    /// value.
    pub(super) fn write_digits(&self, digits: &mut Digits) -> Result<(), InputError> {
        digits.is_hex = self.is_hex;
        match self.kind {
            Kind::Integer => digits.set_fixed(self.magnitude, 0),
            Kind::Fixed { scale } => digits.set_fixed(self.magnitude, scale),
            Kind::Float { exponent } => digits.set_float(self.magnitude, exponent, self.decimals),
            Kind::Infinite | Kind::Nan => return Err(InputError::NotFinite),
        }
        Ok(())
    }
}

macro_rules! from_integers {
    ($($integer:ty)*) => {$(
        impl From<$integer> for Number {
            fn from(value: $integer) -> Self {
                // No `usize` has more than 64 bits.
                let magnitude = value.abs_diff(0).try_into().unwrap_or(u64::MAX);
                Self::new(magnitude, value.cmp(&0).is_lt())
            }
        }
    )*};
}

from_integers!(i8 i16 i32 i64 isize u8 u16 u32 u64 usize);
