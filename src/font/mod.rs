//! Fonts: the built-in ones, additions to them, and your own.
//!
//! A display starts with [`Standard`]; [`Display::with_font`](crate::Display::with_font) takes
//! another, and the linker drops those that you do not use.
//!
//! Each character of a text becomes the first of these that applies:
//!
//! 1. the font's glyph for it;
//! 2. nothing, if it has no width: a line ending or other control character, a byte-order mark,
//!    a combining mark, a variation selector, a zero-width space;
//! 3. the font's glyph for the character that was meant: `'` for `’`, `μ` for the micro sign,
//!    `A` for `Ａ` or `Á`, and the two digits `°C` for `℃`;
//! 4. `□`.
//!
//! [`Ascii`] skips step 3 and the rarer marks: see [`Font::uses_unicode_tables`].

pub mod icons;
mod look_alike;
mod marks;
mod no_width;
mod osram;
mod own;
mod reader;
mod table;

pub(crate) use reader::{Reader, spell};

use crate::glyph::Glyph;

/// Glyphs by character.
///
/// ```
/// use scdq5544::{Glyph, font::{Ascii, Font}};
///
/// /// Shows everything in capitals.
/// struct Capitals;
///
/// impl Font for Capitals {
///     fn glyph(&self, character: char) -> Option<Glyph> {
///         Ascii.glyph(character.to_ascii_uppercase())
///     }
/// }
///
/// assert!(Capitals.can_show('’'));
/// assert!(!Capitals.can_show('°'));
/// ```
pub trait Font {
    /// The glyph for exactly this character, if the font has one.
    fn glyph(&self, character: char) -> Option<Glyph>;

    /// Whether to look further when the font lacks a character: for the one that was meant, and
    /// among the combining marks of particular scripts.
    ///
    /// Return `false` to leave those tables out of your firmware.
    fn uses_unicode_tables(&self) -> bool {
        true
    }

    /// Whether `character` can stand in a text without turning into `□`.
    fn can_show(&self, character: char) -> bool {
        let mut reader = Reader::new(core::iter::once(character));
        core::iter::from_fn(|| reader.look_up_next(self)).all(|glyph| glyph.is_some())
    }
}

impl<F: Font + ?Sized> Font for &F {
    fn glyph(&self, character: char) -> Option<Glyph> {
        F::glyph(self, character)
    }

    fn uses_unicode_tables(&self) -> bool {
        F::uses_unicode_tables(self)
    }
}

/// Printable ASCII: the smallest font.
///
/// Line endings, accents and the like still take no digit, but look-alikes show `□`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ascii;

impl Font for Ascii {
    fn glyph(&self, character: char) -> Option<Glyph> {
        const LEN: usize = osram::ASCII.len();
        static GLYPHS: [u32; table::words(LEN)] = table::pack(&[&osram::ASCII], LEN);
        match character {
            ' '..='~' => table::unpack(&GLYPHS, character as usize - ' ' as usize),
            _ => None,
        }
    }

    fn uses_unicode_tables(&self) -> bool {
        false
    }
}

/// The default font: every character of OSRAM's datasheets, and a few of this project's own.
///
/// It has ASCII, some Greek and accented letters, arrows, shapes and the basic katakana.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Standard;

impl Font for Standard {
    fn glyph(&self, character: char) -> Option<Glyph> {
        const LEN: usize = osram::BEYOND_ASCII.len() + own::OWN.len();
        const TABLES: &[&[table::Entry]] = &[&osram::BEYOND_ASCII, &own::OWN];
        static CODES: [u16; LEN] = table::codes(TABLES);
        static GLYPHS: [u32; table::words(LEN)] = table::pack(TABLES, LEN);
        Ascii.glyph(character).or_else(|| {
            let index = CODES
                .iter()
                .position(|&code| u32::from(code) == character.into())?;
            table::unpack(&GLYPHS, index)
        })
    }
}

/// A few glyphs of your own over another font.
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
}

impl<F: Font> Font for Overlay<F> {
    fn glyph(&self, character: char) -> Option<Glyph> {
        match self.glyphs.iter().find(|(own, _)| *own == character) {
            Some(&(_, glyph)) => Some(glyph),
            None => self.base.glyph(character),
        }
    }

    fn uses_unicode_tables(&self) -> bool {
        self.base.uses_unicode_tables()
    }
}
