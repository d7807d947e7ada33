//! The routines that write a [`Number`] out.

use super::figures::{FLOAT_FIGURES, Figures, INTEGER_FIGURES};
use super::number::{Kind, Number};
use super::text::spare_digits;
use crate::error::InputError;
use crate::font::{AnyFont, Speller, glyph_or_box};
use crate::glyph::Glyph;

/// Where a number goes.
pub(super) struct Field<'a> {
    pub(super) font: &'a dyn AnyFont,
    pub(super) cells: &'a mut [Glyph],
}

type Drawn = Result<(), InputError>;

/// Replaces a field with a number with so many decimals, or refuses and changes nothing.
pub(super) type Routine = fn(&Number, usize, &mut Field<'_>) -> Drawn;

/// An integer with all of its decimals, which need no rounding.
pub(super) fn integer(number: &Number, decimals: usize, field: &mut Field<'_>) -> Drawn {
    let mut zeros = [0; INTEGER_FIGURES];
    let figures = Figures::new(&mut zeros, number.magnitude, number.decimals, number.radix);
    field.write(number, &figures, decimals)
}

fn rounded_integer(number: &Number, decimals: usize, field: &mut Field<'_>) -> Drawn {
    let mut zeros = [0; INTEGER_FIGURES];
    let mut figures = Figures::new(&mut zeros, number.magnitude, number.decimals, number.radix);
    figures.round(decimals);
    field.write(number, &figures, decimals)
}

pub(super) fn float(number: &Number, decimals: usize, field: &mut Field<'_>) -> Drawn {
    let Kind::Float { exponent } = number.kind else {
        return Err(InputError::NotFinite);
    };
    let mut zeros = [0; FLOAT_FIGURES];
    let mut figures = Figures::new(&mut zeros, number.magnitude, 0, number.radix).shifted(exponent);
    figures.round(decimals);
    field.write(number, &figures, decimals)
}

/// Takes the most decimals that fit, or else shows dashes.
pub(super) fn fitted(number: &Number, most: usize, field: &mut Field<'_>) -> Drawn {
    let rounded = match number.kind {
        Kind::Integer => rounded_integer,
        Kind::Float { .. } | Kind::NotFinite => number.draw.0,
    };
    let mut choices = (0..most.min(field.cells.len()) + 1).rev();
    if !choices.any(|decimals| rounded(number, decimals, field).is_ok()) {
        field.cells.fill(glyph_or_box(field.font, '-'));
    }
    Ok(())
}

impl Field<'_> {
    fn write(&mut self, number: &Number, figures: &Figures<'_>, decimals: usize) -> Drawn {
        let mut counter = Speller::new(self.font, &mut []);
        spell(&mut counter, number, figures, decimals, 0);
        let without_unit = counter.digits();
        counter.push_str(number.unit);
        let (needed, unit) = match counter.digits() {
            digits if digits > self.cells.len() && number.is_unit_optional => (without_unit, ""),
            digits => (digits, number.unit),
        };

        let spare = spare_digits(needed, self.cells.len())?;
        let (zeros, indent) = if number.zero_padded {
            (spare, 0)
        } else {
            (0, number.align.indent(spare))
        };
        self.cells.fill(Glyph::BLANK);
        let mut speller = Speller::new(self.font, self.cells.get_mut(indent..).unwrap_or_default());
        spell(&mut speller, number, figures, decimals, zeros);
        speller.push_str(unit);
        Ok(())
    }
}

/// Writes `figures` with their sign, so many `decimals`, and `zeros` more in front.
fn spell(
    speller: &mut Speller<'_>,
    number: &Number,
    figures: &Figures<'_>,
    decimals: usize,
    zeros: usize,
) {
    if number.negative && !figures.is_zero() {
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
}
