//! The framebuffer, as the user sees it.

use core::ops::RangeBounds;

use crate::error::InputError;
use crate::font::{Font, Standard};
use crate::glyph::{Glyph, SIDE};

/// A display's shadow framebuffer, or a [field](Self::field) of it, borrowed for drawing.
///
/// Nothing is sent until the display is flushed. Positions are as the user sees them, with any
/// part, rotation or cascade. Digits (character positions) are counted in reading order, and dot
/// `(0, 0)` is the top left. The space between digits has no coordinates, so an upright SCDQ is
/// 20x5 dots.
///
/// ```
/// # #[cfg(feature = "sim")] {
/// # use scdq5544::{Align, Scdq5544, font, sim::{Part, Simulator}};
/// # let sim = Simulator::new(Part::Scdq);
/// # let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
/// let mut frame = display.frame();
/// frame.draw_text("OK", Align::Left)?;
/// frame.set_glyph(2, font::icons::ANTENNA)?;
/// frame.set_dot(19, 0, true)?;
/// display.flush()?;
///
/// assert_eq!(sim.picture(), [
///     ".###. #..## #.#.# ....#",
///     "#...# #.#.. .###. .....",
///     "#...# ##... ..#.. .....",
///     "#...# #.#.. ..#.. .....",
///     ".###. #..## ..#.. .....",
/// ]);
/// # } Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Frame<'a, F = Standard> {
    pub(crate) cells: &'a mut [Glyph],
    pub(crate) is_column: bool,
    /// The space between two digits, in dots.
    pub(crate) gap: u8,
    pub(crate) font: &'a F,
}

impl<F> Frame<'_, F> {
    /// Borrows a range of digits as a separate frame, called a field. A field counts its digits and
    /// dots from 0.
    ///
    /// Drawing in a field does not change the other digits, and the text has to fit in the field.
    ///
    /// ```
    /// # #[cfg(feature = "sim")] {
    /// # use scdq5544::{Align, Scd5510x, sim::{Part, Simulator}};
    /// # let sim = Simulator::new(Part::Scd5510);
    /// # let mut display = Scd5510x::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    /// let mut frame = display.frame();
    /// frame.field(..3)?.draw_text("VOL", Align::Left)?;
    /// frame.field(3..)?.draw_number(42)?;
    /// display.flush()?;
    /// sim.assert_text("VOL     42");
    /// # } Ok::<(), Box<dyn core::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InputError::NoSuchDigit`] if the range runs backwards or past the last digit.
    pub fn field(&mut self, digits: impl RangeBounds<usize>) -> Result<Frame<'_, F>, InputError> {
        let bounds = (digits.start_bound().cloned(), digits.end_bound().cloned());
        Ok(Frame {
            cells: self.cells.get_mut(bounds).ok_or(InputError::NoSuchDigit)?,
            ..*self
        })
    }

    /// Borrows the same digits with another font. Later calls use the font of the display again.
    ///
    /// ```
    /// # #[cfg(feature = "sim")] {
    /// # use scdq5544::{Align, Scdq5544, sim::{Part, Simulator}};
    /// # let sim = Simulator::new(Part::Scdq);
    /// # let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    /// use scdq5544::font::{Narrow, Standard};
    ///
    /// display.frame().with_font(&Narrow(Standard)).draw_text("105.3", Align::Left)?;
    /// display.flush()?;
    /// assert_eq!(sim.picture()[4], "###.. ###.. ###.# ###..");
    /// # } Ok::<(), Box<dyn core::error::Error>>(())
    /// ```
    #[must_use]
    pub fn with_font<'b, G: Font>(&'b mut self, font: &'b G) -> Frame<'b, G> {
        Frame {
            cells: self.cells,
            is_column: self.is_column,
            gap: self.gap,
            font,
        }
    }

    /// The number of digits.
    #[must_use]
    pub fn digits(&self) -> usize {
        self.cells.len()
    }

    /// The width in dots.
    #[must_use]
    pub fn width(&self) -> usize {
        if self.is_column {
            SIDE
        } else {
            self.digits() * SIDE
        }
    }

    /// The height in dots.
    #[must_use]
    pub fn height(&self) -> usize {
        if self.is_column {
            self.digits() * SIDE
        } else {
            SIDE
        }
    }

    /// The font in which text is drawn.
    #[must_use]
    pub fn font(&self) -> &F {
        self.font
    }

    /// Turns every dot off. To call the `clear` of `embedded-graphics` instead, write
    /// `DrawTarget::clear(&mut frame, color)`.
    #[doc(alias = "clear_buffer")]
    pub fn clear(&mut self) {
        self.cells.fill(Glyph::BLANK);
    }

    /// The dots of `digit`, or `None` past the last digit.
    #[must_use]
    pub fn glyph(&self, digit: usize) -> Option<Glyph> {
        self.cells.get(digit).copied()
    }

    /// Replaces the dots of `digit`.
    ///
    /// # Errors
    ///
    /// [`InputError::NoSuchDigit`] past the last digit.
    pub fn set_glyph(&mut self, digit: usize, glyph: Glyph) -> Result<(), InputError> {
        *self.cells.get_mut(digit).ok_or(InputError::NoSuchDigit)? = glyph;
        Ok(())
    }

    /// Whether a dot is lit, or `None` outside the display.
    #[doc(alias = "get_pixel")]
    #[must_use]
    pub fn dot(&self, x: usize, y: usize) -> Option<bool> {
        let (digit, dot) = self.locate(x, y)?;
        Some(dot.without(self.glyph(digit)?).is_blank())
    }

    /// Turns a dot on or off.
    ///
    /// # Errors
    ///
    /// [`InputError::NoSuchDot`] outside the display.
    #[doc(alias = "set_pixel")]
    pub fn set_dot(&mut self, x: usize, y: usize, lit: bool) -> Result<(), InputError> {
        let (digit, dot) = self.locate(x, y).ok_or(InputError::NoSuchDot)?;
        let cell = self.cells.get_mut(digit).ok_or(InputError::NoSuchDot)?;
        *cell = if lit {
            cell.union(dot)
        } else {
            cell.without(dot)
        };
        Ok(())
    }

    /// A dot's digit, which may lie past the end, and its place in that digit.
    fn locate(&self, x: usize, y: usize) -> Option<(usize, Glyph)> {
        let (along, across) = if self.is_column { (y, x) } else { (x, y) };
        (across < SIDE).then(|| (along / SIDE, Glyph::single_dot(x % SIDE, y % SIDE)))
    }
}
