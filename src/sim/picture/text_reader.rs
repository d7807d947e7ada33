//! Reads digits back as characters, by a font's glyphs.

use std::collections::HashMap;
use std::string::String;
use std::sync::{Arc, LazyLock};
use std::vec::Vec;

use super::image::Image;
use crate::font::{Font, Standard};
use crate::sim::chip::Digit;

/// The text of each glyph of one font.
#[derive(Clone, Debug)]
pub struct TextReader(Arc<HashMap<[u8; 5], String>>);

impl TextReader {
    pub fn new(font: &impl Font) -> Self {
        Self::up_to(char::MAX, font)
    }

    fn up_to(last: char, font: &impl Font) -> Self {
        let glyphs = (' '..=last).filter_map(|c| Some((c, font.glyph(c)?)));
        let mut texts = HashMap::from([([0; 5], String::from(' '))]);
        let mut firsts = Vec::from([' ']);
        for (character, glyph) in glyphs.filter(|&(c, _)| is_printable(c)) {
            texts.entry(glyph.rows()).or_insert_with(|| {
                firsts.push(character);
                character.into()
            });
        }

        let early = firsts.iter().copied().filter(|&first| first < '\u{370}');
        let seconds = Vec::from_iter(early.chain('\u{300}'..='\u{36F}'));
        for &first in &firsts {
            for &second in &seconds {
                if let Some(glyph) = font.combined(first, second) {
                    texts
                        .entry(glyph.rows())
                        .or_insert_with(|| String::from_iter([first, second]));
                }
            }
        }
        Self(Arc::new(texts))
    }

    pub fn read(&self, image: &Image) -> String {
        let text = |digit: Digit| match self.0.get(&digit.lit) {
            Some(text) if digit.unknown == [0; 5] => text.as_str(),
            _ => "\u{FFFD}",
        };
        image.upright().into_iter().map(text).collect()
    }
}

/// No control or noncharacter may reach a terminal, and U+FFFD stands for a digit that cannot be read.
fn is_printable(c: char) -> bool {
    let is_last_of_plane = u32::from(c) & 0xFFFE == 0xFFFE;
    !(c.is_control() || is_last_of_plane || matches!(c, '\u{FDD0}'..='\u{FDEF}' | '\u{FFFD}'))
}

impl Default for TextReader {
    fn default() -> Self {
        // That font has nothing beyond, and asking for it would take 17 times as long.
        static STANDARD: LazyLock<TextReader> =
            LazyLock::new(|| TextReader::up_to('\u{FFFF}', &Standard));
        STANDARD.clone()
    }
}
