//! A font as tables. `Simulator::set_font` may be given a borrowed font, so it cannot keep the font
//! itself.

use std::collections::BTreeMap;
use std::vec::Vec;

use crate::font::Font;
use crate::glyph::Glyph;

/// Pairs are tried among this many characters, which is twice what `International` has.
const MAX_PAIRED: usize = 1_024;

#[derive(Debug)]
pub struct FontCopy {
    glyphs: BTreeMap<char, Glyph>,
    stand_ins: BTreeMap<char, (char, Option<char>)>,
    combined: BTreeMap<(char, char), Glyph>,
    uses_unicode_tables: bool,
}

impl FontCopy {
    pub fn new(font: &impl Font) -> Self {
        // Fonts hardly go beyond the emoji.
        let characters = || '\0'..='\u{1FFFD}';
        let glyphs = BTreeMap::from_iter(characters().filter_map(|c| Some((c, font.glyph(c)?))));
        let stand_ins = characters().filter_map(|c| Some((c, font.stand_in(c)?)));

        let firsts = Vec::from_iter(glyphs.keys().copied().take(MAX_PAIRED));
        let marks = ('\u{300}'..='\u{36F}').chain('\u{20D0}'..='\u{20F0}');
        let seconds = firsts.iter().copied().chain(marks);
        let pairs = seconds.flat_map(|second| firsts.iter().map(move |&first| (first, second)));
        let combined = pairs.filter_map(|pair| Some((pair, font.combined(pair.0, pair.1)?)));
        Self {
            stand_ins: stand_ins.collect(),
            combined: combined.collect(),
            glyphs,
            uses_unicode_tables: font.uses_unicode_tables(),
        }
    }
}

impl Font for FontCopy {
    fn glyph(&self, character: char) -> Option<Glyph> {
        self.glyphs.get(&character).copied()
    }

    fn stand_in(&self, character: char) -> Option<(char, Option<char>)> {
        self.stand_ins.get(&character).copied()
    }

    fn combined(&self, first: char, second: char) -> Option<Glyph> {
        self.combined.get(&(first, second)).copied()
    }

    fn uses_unicode_tables(&self) -> bool {
        self.uses_unicode_tables
    }
}
