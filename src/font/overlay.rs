//! Additions to a font.

use super::standard::Standard;
use super::traits::Font;
use crate::glyph::Glyph;

/// Adds a few glyphs of your own to another font, or replaces some of its glyphs.
///
/// A glyph of yours never shares its digit with a point or a colon. So over
/// [`Readout`](super::Readout), your own `7` makes `17:30` five digits wide. Inside `Readout` it is
/// ignored. A [recipe](crate::manual::recipes_numbers#numerals-of-your-own) shows what to do.
///
/// ```
/// # #[cfg(feature = "sim")] {
/// # let sim = scdq5544::sim::Simulator::new(scdq5544::sim::Part::Scdq);
/// # let (data, clk, load, delay) = (sim.data(), sim.clk(), sim.load(0), sim.delay());
/// use scdq5544::font::{Overlay, Standard};
/// use scdq5544::{Glyph, Scdq5544};
///
/// const HEART: Glyph = Glyph::from_picture([".#.#.", "#####", "#####", ".###.", "..#.."]).unwrap();
/// const FONT: Overlay = Overlay::new(&[('♥', HEART)], Standard);
///
/// let mut display = Scdq5544::new(data, clk, load, delay).with_font(FONT);
/// display.init()?;
/// display.show("I♥U")?;
/// assert_eq!(sim.picture()[1], "..#.. ##### #...# .....");
/// # } Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Overlay<F = Standard> {
    glyphs: &'static [(char, Glyph)],
    base: F,
}

impl<F> Overlay<F> {
    /// Looks in `glyphs` first, and then in `base`.
    pub const fn new(glyphs: &'static [(char, Glyph)], base: F) -> Self {
        Self { glyphs, base }
    }

    fn own(&self, character: char) -> Option<Glyph> {
        let found = self.glyphs.iter().find(|(own, _)| *own == character);
        found.map(|&(_, glyph)| glyph)
    }
}

impl<F: Font> Font for Overlay<F> {
    fn glyph(&self, character: char) -> Option<Glyph> {
        self.own(character).or_else(|| self.base.glyph(character))
    }

    fn stand_in(&self, character: char) -> Option<(char, Option<char>)> {
        self.base.stand_in(character)
    }

    // The base font would combine its own glyph, so a character that the overlay replaces is not combined.
    fn combined(&self, first: char, second: char) -> Option<Glyph> {
        let is_replaced = || self.own(first).or(self.own(second)).is_some();
        self.base.combined(first, second).filter(|_| !is_replaced())
    }

    fn uses_unicode_tables(&self) -> bool {
        self.base.uses_unicode_tables()
    }
}
