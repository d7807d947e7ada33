//! A font with its type left out, so that firmware with several links the text code once.

use super::Font;
use super::marks::is_mark;
use crate::glyph::Glyph;

/// What the text code asks of a [`Font`]. Unlike `dyn Font`, it links no table that the font does not
/// use.
pub(crate) trait AnyFont {
    fn own_glyph(&self, character: char) -> Option<Glyph>;
    fn substitute(&self, character: char) -> Option<(char, Option<char>)>;
    fn shared_glyph(&self, first: char, second: char) -> Option<Glyph>;
    /// Whether `character` is one of the rarer marks, and the font skips those.
    fn skips_mark(&self, character: char) -> bool;
}

impl<F: Font + ?Sized> AnyFont for F {
    fn own_glyph(&self, character: char) -> Option<Glyph> {
        self.glyph(character)
    }

    fn substitute(&self, character: char) -> Option<(char, Option<char>)> {
        self.stand_in(character)
    }

    fn shared_glyph(&self, first: char, second: char) -> Option<Glyph> {
        self.combined(first, second)
    }

    fn skips_mark(&self, character: char) -> bool {
        self.uses_unicode_tables() && is_mark(character)
    }
}
