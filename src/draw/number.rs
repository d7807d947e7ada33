//! Numbers, without `core::fmt` or floating point.

use super::Align;
use super::figures::{FLOAT_FIGURES, Figures, INTEGER_FIGURES};
use super::text::spare_digits;
use crate::error::InputError;
use crate::font::{Font, Speller, glyph_or_box};
use crate::frame::Frame;

/// A number and how to write it. By default it is decimal, on the right, after blanks.
///
/// Every integer type of up to 64 bits converts into one.
///
/// | | on four digits |
/// |---|---|
/// | `42` | `__42` |
/// | `Number::from(-7).zero_padded()` | `-007` |
/// | `Number::from(21).unit("°C")` | `21°C` |
/// | `Number::fixed(235, 1)` | `23.5` |
/// | `Number::fixed(-5, 1)` | `-0.5` |
/// | `Number::hex(0xBEEF)` | `BEEF` |
/// | `Number::float(9.96, 1)` | `10.0` |
/// | `10_000` | an error: a cut-off number is a wrong number |
/// | `Number::float(99.96, 1).fitted()` | `_100` |
/// | `Number::from(10_000).fitted()` | `----` |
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Number {
    magnitude: Magnitude,
    negative: bool,
    radix: u8,
    decimals: u8,
    zero_padded: bool,
    fitted: bool,
    align: Align,
    unit: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Magnitude {
    Integer(u64),
    /// The mantissa times two to the power of the exponent.
    Float(u32, i16),
    NotFinite,
}

impl Number {
    /// `value` with its last `decimals` figures after a point.
    ///
    /// The point takes a digit of its own, except in a [`Narrow`](crate::font::Narrow) font.
    pub fn fixed(value: impl Into<Self>, decimals: u8) -> Self {
        Self {
            decimals,
            ..value.into()
        }
    }

    /// `value` with so many `decimals`, rounded as `format!` rounds. No floating-point routine is
    /// linked for it.
    ///
    /// A value that rounds to zero has no sign. NaN and infinity are an error, or dashes if
    /// [`fitted`](Self::fitted).
    pub fn float(value: f32, decimals: u8) -> Self {
        const HIDDEN_BIT: u32 = 1 << 23;
        // The exponent of the lowest bit of the smallest numbers.
        const LEAST: i16 = -149;

        let fraction = value.to_bits() % HIDDEN_BIT;
        let [biased_exponent, ..] = (value.to_bits() / HIDDEN_BIT).to_le_bytes();
        let magnitude = match biased_exponent {
            0 => Magnitude::Float(fraction, LEAST),
            255 => Magnitude::NotFinite,
            _ => Magnitude::Float(
                HIDDEN_BIT + fraction,
                LEAST + i16::from(biased_exponent - 1),
            ),
        };
        Self {
            decimals,
            ..Self::new(magnitude, value.is_sign_negative())
        }
    }

    /// `value` in hexadecimal, in capitals. A negative value keeps its sign: -31 is `-1F`.
    pub fn hex(value: impl Into<Self>) -> Self {
        Self {
            radix: 16,
            ..value.into()
        }
    }

    /// Fills the frame with zeros, between the sign and the figures.
    pub const fn zero_padded(self) -> Self {
        Self {
            zero_padded: true,
            ..self
        }
    }

    /// Puts the number somewhere other than on the right.
    pub const fn aligned(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Writes `unit` after the number. It has to fit too.
    pub const fn unit(self, unit: &'static str) -> Self {
        Self { unit, ..self }
    }

    /// Always shows something true, in place of an error that leaves the last reading lit.
    ///
    /// It drops decimals until the number and its unit fit, each time rounding the original value:
    /// to the nearest, and midway to the even figure. If nothing fits, every digit shows a dash.
    pub const fn fitted(self) -> Self {
        Self {
            fitted: true,
            ..self
        }
    }

    const fn new(magnitude: Magnitude, negative: bool) -> Self {
        Self {
            magnitude,
            negative,
            radix: 10,
            decimals: 0,
            zero_padded: false,
            fitted: false,
            align: Align::Right,
            unit: "",
        }
    }

    /// Writes `figures` with so many `decimals`, and with `zeros` more in front.
    fn spell(
        &self,
        speller: &mut Speller<'_, impl Font>,
        figures: &Figures<'_>,
        decimals: usize,
        zeros: usize,
    ) {
        if self.negative && !figures.is_zero() {
            speller.push('-');
        }
        for place in (0..zeros + figures.whole_len()).rev() {
            speller.push(figures.whole(place));
        }
        if decimals > 0 {
            speller.push('.');
        }
        for place in 0..decimals {
            speller.push(figures.decimal(place));
        }
        speller.extend(self.unit.chars());
    }
}

macro_rules! from_integers {
    ($($integer:ty)*) => {$(
        impl From<$integer> for Number {
            fn from(value: $integer) -> Self {
                // No `usize` has more than 64 bits.
                let magnitude = value.abs_diff(0).try_into().unwrap_or(u64::MAX);
                Self::new(Magnitude::Integer(magnitude), value.cmp(&0).is_lt())
            }
        }
    )*};
}

from_integers!(i8 i16 i32 i64 isize u8 u16 u32 u64 usize);

impl<F: Font> Frame<'_, F> {
    /// Replaces the frame with an integer or a [`Number`].
    ///
    /// # Errors
    ///
    /// [`InputError::DoesNotFit`] if it is longer than the display, and [`InputError::NotFinite`]
    /// for NaN or infinity. A [`fitted`](Number::fitted) number gives neither.
    pub fn draw_number(&mut self, number: impl Into<Number>) -> Result<(), InputError> {
        let number = number.into();
        let mut decimals = usize::from(number.decimals);
        if number.fitted {
            decimals = decimals.min(self.digits());
        }
        loop {
            match self.draw_rounded(&number, decimals) {
                Err(_) if number.fitted && decimals > 0 => decimals -= 1,
                Err(_) if number.fitted => break,
                result => return result,
            }
        }
        self.cells.fill(glyph_or_box(self.font, '-'));
        Ok(())
    }

    fn draw_rounded(&mut self, number: &Number, decimals: usize) -> Result<(), InputError> {
        let (mut short, mut long);
        let mut figures = match number.magnitude {
            Magnitude::Integer(integer) => {
                short = [0; INTEGER_FIGURES];
                Figures::new(&mut short, integer, number.decimals, number.radix)
            }
            Magnitude::Float(mantissa, exponent) => {
                long = [0; FLOAT_FIGURES];
                Figures::new(&mut long, mantissa.into(), 0, number.radix).shifted(exponent)
            }
            Magnitude::NotFinite => return Err(InputError::NotFinite),
        };
        // Any other number is exact, and its firmware then links no rounding.
        if number.fitted || matches!(number.magnitude, Magnitude::Float(..)) {
            figures.round(decimals);
        }

        let mut counter = Speller::new(self.font, &mut []);
        number.spell(&mut counter, &figures, decimals, 0);
        let spare = spare_digits(counter.digits(), self.digits())?;
        let (zeros, indent) = if number.zero_padded {
            (spare, 0)
        } else {
            (0, number.align.indent(spare))
        };
        self.clear();
        let mut speller = Speller::new(self.font, self.cells.get_mut(indent..).unwrap_or_default());
        number.spell(&mut speller, &figures, decimals, zeros);
        Ok(())
    }
}
