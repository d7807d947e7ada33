//! The routines that write a [`Number`] out.

use super::canvas::Canvas;
use super::figures::{FLOAT_FIGURES, Figures, INTEGER_FIGURES};
use super::number::{Kind, Linked, Number};
use crate::error::InputError;
use crate::font::{Speller, glyph_or_box};

type Drawn = Result<(), InputError>;

/// Replaces a canvas with a number with so many decimals, or refuses and changes nothing.
pub(super) type Routine = fn(&Number, usize, &mut Canvas<'_>) -> Drawn;

/// An integer with all of its decimals, which need no rounding.
pub(super) fn integer(number: &Number, decimals: usize, canvas: &mut Canvas<'_>) -> Drawn {
    let mut zeros = [0; INTEGER_FIGURES];
    let figures = Figures::new(&mut zeros, number.magnitude, number.decimals, number.radix);
    write(canvas, number, &figures, decimals)
}

pub(super) fn rounded_integer(number: &Number, decimals: usize, canvas: &mut Canvas<'_>) -> Drawn {
    let mut zeros = [0; INTEGER_FIGURES];
    let mut figures = Figures::new(&mut zeros, number.magnitude, number.decimals, number.radix);
    figures.round(decimals);
    write(canvas, number, &figures, decimals)
}

pub(super) fn float(number: &Number, decimals: usize, canvas: &mut Canvas<'_>) -> Drawn {
    let Kind::Float { exponent } = number.kind else {
        return Err(InputError::NotFinite);
    };
    let mut zeros = [0; FLOAT_FIGURES];
    let mut figures = Figures::new(&mut zeros, number.magnitude, 0, number.radix).shifted(exponent);
    figures.round(decimals);
    write(canvas, number, &figures, decimals)
}

/// Takes the most decimals that fit, or else shows dashes.
pub(super) fn fitted(number: &Number, most: usize, canvas: &mut Canvas<'_>) -> Drawn {
    let Linked(rounded) = number.draw;
    let mut choices = (0..most.min(canvas.cells.len()) + 1).rev();
    if !choices.any(|decimals| rounded(number, decimals, canvas).is_ok()) {
        canvas.cells.fill(glyph_or_box(canvas.font, '-'));
    }
    Ok(())
}

fn write(
    canvas: &mut Canvas<'_>,
    number: &Number,
    figures: &Figures<'_>,
    decimals: usize,
) -> Drawn {
    let (font, room) = (canvas.font, canvas.cells.len());
    let mut counter = Speller::new(font, &mut []);
    spell(&mut counter, number, figures, decimals, 0);
    let without_unit = counter.digits();
    counter.push_str(number.unit);
    let (needed, unit) = match counter.digits() {
        digits if digits > room && number.is_unit_optional => (without_unit, ""),
        digits => (digits, number.unit),
    };

    let zeros = if number.zero_padded {
        room.saturating_sub(needed)
    } else {
        0
    };
    let mut speller = Speller::new(font, canvas.make_room(needed + zeros, number.align)?);
    spell(&mut speller, number, figures, decimals, zeros);
    speller.push_str(unit);
    Ok(())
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
