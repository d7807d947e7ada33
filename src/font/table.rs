//! Packs the readable font tables at compile time.

#![allow(
    clippy::expect_used,
    clippy::indexing_slicing,
    reason = "only constants call these, so a fault is a compile error"
)]

use crate::glyph::Glyph;

/// A character and its picture.
pub(super) type Entry = (char, [&'static str; 5]);

pub(super) const fn picture(lines: [&str; 5]) -> Glyph {
    Glyph::from_picture(lines).expect("a picture is five lines of five `#` or `.`")
}

/// A code point in half the room of a `char`.
pub(super) const fn code(character: char) -> u16 {
    assert!(
        character.len_utf16() == 1,
        "the tables hold 16-bit code points"
    );
    character as u16
}

/// The entry at `index` of `tables` laid end to end.
const fn entry(tables: &[&[Entry]], mut index: usize) -> Entry {
    let mut table = 0;
    while index >= tables[table].len() {
        index -= tables[table].len();
        table += 1;
    }
    tables[table][index]
}

/// The first `N` characters of `tables`.
pub(super) const fn codes<const N: usize>(tables: &[&[Entry]]) -> [u16; N] {
    let mut codes = [0; N];
    let mut index = 0;
    while index < N {
        codes[index] = code(entry(tables, index).0);
        index += 1;
    }
    codes
}

const GLYPH_BITS: usize = 25;

/// The words that hold `count` glyphs, so that every glyph can be read from a pair of them.
pub(super) const fn words(count: usize) -> usize {
    (count - 1) * GLYPH_BITS / 32 + 2
}

/// The first `count` glyphs of `tables`, as a stream of bits without padding.
pub(super) const fn pack<const WORDS: usize>(tables: &[&[Entry]], count: usize) -> [u32; WORDS] {
    let mut words = [0; WORDS];
    let mut index = 0;
    while index < count {
        let (word, shift) = (index * GLYPH_BITS / 32, index * GLYPH_BITS % 32);
        let bits = (picture(entry(tables, index).1).to_bits() as u64) << shift;
        words[word] += bits as u32;
        words[word + 1] += (bits >> 32) as u32;
        index += 1;
    }
    words
}

/// The glyph at `index` of what [`pack`] made.
#[inline]
pub(super) fn unpack(words: &[u32], index: usize) -> Option<Glyph> {
    let (word, shift) = (index * GLYPH_BITS / 32, index * GLYPH_BITS % 32);
    let (low, high) = (words.get(word)?, words.get(word + 1)?);
    // Two shifts, as one of 32 would overflow.
    Some(Glyph::from_bits(
        (low >> shift) + (high << 1 << (31 - shift)),
    ))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_table_has_no_word_to_spare() {
        // Glyph 94 starts at bit 2350, in word 73, and is read from that word and the next.
        assert_eq!(super::words(95), 75);
    }
}
