//! Numbers, without `core::fmt` or floating point.

use super::Align;
use crate::error::InputError;
use crate::font::{Font, spell};
use crate::frame::Frame;

/// An integer and how to write it. By default it is decimal, on the right, after blanks.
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
/// | `10_000` | an error: a cut-off number is a wrong number |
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
    magnitude: u64,
    negative: bool,
    radix: u8,
    decimals: u8,
    zero_padded: bool,
    align: Align,
    unit: &'static str,
}

impl Number {
    /// `value` with its last `decimals` figures after a point, which takes a digit of its own.
    pub fn fixed(value: impl Into<Self>, decimals: u8) -> Self {
        Self {
            decimals,
            ..value.into()
        }
    }

    /// `value` in hexadecimal, in capitals. A negative value keeps its sign: -31 is `-1F`.
    pub fn hex(value: impl Into<Self>) -> Self {
        Self {
            radix: 16,
            ..value.into()
        }
    }

    /// Fills the display with zeros, between the sign and the figures.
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

    const fn new(value: i128) -> Self {
        Self {
            magnitude: value.unsigned_abs() as u64,
            negative: value < 0,
            radix: 10,
            decimals: 0,
            zero_padded: false,
            align: Align::Right,
            unit: "",
        }
    }

    /// The figures of the magnitude, units first, and how many there are.
    fn figures(self) -> ([u8; 20], usize) {
        // Doubles the figures once for each bit. That links no 64-bit division, which is larger
        // than all of this on a core that cannot divide.
        let mut figures = [0; 20];
        let mut count = 0;
        let mut bits = self.magnitude;
        for _ in 0..u64::BITS {
            let mut carry = (bits >> 63) as u8;
            bits <<= 1;
            for figure in figures.iter_mut().take(count) {
                let doubled = *figure * 2 + carry;
                carry = u8::from(doubled >= self.radix);
                *figure = doubled - carry * self.radix;
            }
            if let (1, Some(figure)) = (carry, figures.get_mut(count)) {
                *figure = 1;
                count += 1;
            }
        }
        (figures, count)
    }
}

macro_rules! from_integers {
    ($($integer:ty)*) => {$(
        impl From<$integer> for Number {
            fn from(value: $integer) -> Self {
                Self::new(value as i128)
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
    /// [`InputError::DoesNotFit`] if it is longer than the display.
    pub fn draw_number(&mut self, number: impl Into<Number>) -> Result<(), InputError> {
        let number = number.into();
        let (figures, count) = number.figures();
        let decimals = usize::from(number.decimals);
        let sign = usize::from(number.negative);
        let point = usize::from(decimals != 0);

        // The sign, the figures and the point.
        let mut len = sign + count.max(decimals + 1) + point;
        if number.zero_padded {
            let unit = spell(number.unit.chars(), self.font, &mut []);
            len = len.max(self.digits().saturating_sub(unit));
        }
        let characters = (0..len).rev().map(|from_right| {
            if from_right + sign == len {
                return '-';
            }
            if point == 1 && from_right == decimals {
                return '.';
            }
            let place = if from_right < decimals {
                from_right
            } else {
                from_right - point
            };
            match figures.get(place).copied().unwrap_or(0) {
                figure @ ..10 => char::from(b'0' + figure),
                figure => char::from(b'A' - 10 + figure),
            }
        });
        self.draw_characters(characters.chain(number.unit.chars()), number.align)
    }
}
