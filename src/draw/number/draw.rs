//! Draws a [`Number`] into a frame.

use super::digits::Digits;
use super::value::Number;
use crate::error::InputError;
use crate::font::{Font, Renderer, glyph_or_box};
use crate::frame::Frame;

impl<F: Font> Frame<'_, F> {
    /// Replaces the frame with an integer or a [`Number`].
    ///
    /// # Errors
    ///
    /// [`InputError::DoesNotFit`] if it is longer than the display, and [`InputError::NotFinite`]
    /// for NaN or infinity. A [`fitted`](Number::fitted) number returns neither error.
    pub fn draw_number(&mut self, number: impl Into<Number>) -> Result<(), InputError> {
        let (number, mut digits) = (number.into(), Digits::ZERO);
        let result = number.write_digits(&mut digits).and_then(|()| {
            let mut decimals = usize::from(number.decimals);
            if number.is_fitted {
                decimals = decimals.min(self.digits());
            }
            loop {
                digits.round(decimals);
                match self.draw_rounded(&number, &digits, decimals) {
                    Err(_) if number.is_fitted && decimals > 0 => decimals -= 1,
                    result => return result,
                }
            }
        });
        if result.is_err() && number.is_fitted {
            self.cells.fill(glyph_or_box(self.font, '-'));
            return Ok(());
        }
        result
    }

    /// Measures the number, by rendering it into no cells, and then draws it. It measures again if
    /// the number has to drop its optional unit, or has digits to fill with zeros.
    // One loop does both, so that the optimiser sees constant options and drops the unused ones. With a
    // function that is called to measure and again to draw, the benchmark's counter is 6 to 7% larger.
    fn draw_rounded(
        &mut self,
        number: &Number,
        digits: &Digits,
        decimals: usize,
    ) -> Result<(), InputError> {
        let (font, available) = (self.font, self.digits());
        let (mut optional_unit, mut zeros) = (number.optional_unit, 0);
        let mut measured = None;
        loop {
            let cells = match measured {
                None => &mut [],
                Some(needed) => self.make_room(needed, number.align)?,
            };
            let mut renderer = Renderer::new(font, cells);
            if number.negative && !digits.is_zero() {
                renderer.push('-');
            }
            for character in digits.chars(zeros, decimals) {
                // A fitted number is known not to fit by now. Any other needs its full length for the error.
                if number.is_fitted && renderer.digits() > available {
                    break;
                }
                renderer.push(character);
            }
            // Not `push_str`: with two calls of it, the benchmark's counter is 3 to 5% larger.
            for character in number.unit.chars() {
                renderer.push(character);
            }
            if let Some(unit) = optional_unit {
                renderer.push_str(unit);
            }
            match available.checked_sub(renderer.digits()) {
                _ if measured.is_some() => return Ok(()),
                None if optional_unit.is_some() => optional_unit = None,
                Some(spare @ 1..) if number.zero_padded && zeros == 0 => zeros = spare,
                _ => measured = Some(renderer.digits()),
            }
        }
    }
}
