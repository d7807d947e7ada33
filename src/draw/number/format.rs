//! A [`Number`] inside a text: `Display` and `uDisplay`.

use core::fmt::{self, Alignment, Write};

use super::digits::Digits;
use super::value::{Kind, Number};

impl Number {
    /// Hands `write` the sign, if there is one, and then the digits and both units. `plus` is the sign
    /// of a number that is not negative.
    fn write_text<E>(
        &self,
        plus: Option<char>,
        zeros: usize,
        write: &mut dyn FnMut(char) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut write_number = |sign: Option<char>, body: &mut dyn Iterator<Item = char>| {
            let zeros = core::iter::repeat_n('0', zeros);
            for character in sign.into_iter().chain(zeros) {
                write(character)?;
            }
            for character in body {
                write(character)?;
            }
            Ok(())
        };
        let sign = |is_negative: bool| if is_negative { Some('-') } else { plus };
        let mut digits = Digits::ZERO;
        match self.write_digits(&mut digits) {
            Ok(()) => {
                let decimals = self.decimals.into();
                digits.round(decimals);
                let is_negative = self.negative && !digits.is_zero();
                write_number(sign(is_negative), &mut digits.chars(0, decimals))
            }
            Err(_) if self.kind == Kind::Nan => write_number(None, &mut "NaN".chars()),
            Err(_) => write_number(sign(self.negative), &mut "inf".chars()),
        }?;
        for unit in [self.unit, self.optional_unit.unwrap_or_default()] {
            for character in unit.chars() {
                write(character)?;
            }
        }
        Ok(())
    }
}

/// Writes the sign, the decimals and the unit that drawing shows, without adding Rust's float
/// formatting to your firmware.
///
/// - Width, fill, alignment, `+` and `0` work as for Rust's integers, and a precision is ignored.
/// - NaN and infinity are `NaN`, `inf` and `-inf`, with the unit. They are not an error.
/// - A text has no fixed number of digits. So all decimals and an optional unit are written, and
///   [`fitted`](Number::fitted), [`zero_padded`](Number::zero_padded) and
///   [`aligned`](Number::aligned) have no effect.
///
/// ```
/// use scdq5544::Number;
///
/// let reading = Number::float(21.46, 1).unit("°C");
/// assert_eq!(format!("{reading} INSIDE"), "21.5°C INSIDE");
/// assert_eq!(format!("{reading:+8}"), " +21.5°C");
/// ```
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plus = f.sign_plus().then_some('+');
        let mut spare = f.width().unwrap_or(0);
        if spare > 0 {
            self.write_text(plus, 0, &mut |_| {
                spare = spare.saturating_sub(1);
                Ok(())
            })?;
        }
        let (before, zeros) = match f.align() {
            _ if f.sign_aware_zero_pad() => (0, spare),
            Some(Alignment::Left) => (0, 0),
            Some(Alignment::Center) => (spare / 2, 0),
            Some(Alignment::Right) | None => (spare, 0),
        };
        let fill = f.fill();
        (0..before).try_for_each(|_| f.write_char(fill))?;
        self.write_text(plus, zeros, &mut |character| f.write_char(character))?;
        (before + zeros..spare).try_for_each(|_| f.write_char(fill))
    }
}

/// Needs the `ufmt` feature. It writes what [`Display`](fmt::Display) writes for `{}`.
#[cfg(feature = "ufmt")]
impl ufmt::uDisplay for Number {
    fn fmt<W: ufmt::uWrite + ?Sized>(
        &self,
        f: &mut ufmt::Formatter<'_, W>,
    ) -> Result<(), W::Error> {
        self.write_text(None, 0, &mut |character| f.write_char(character))
    }
}
