//! Tables that stay in flash on every target, and the searches in them.

use super::pack::GLYPH_BITS;
use crate::glyph::Glyph;

/// Makes a [`Table`] of a constant array: `table!([u8; 2] = [1, 2])`.
///
/// An AVR copies every ordinary constant to its RAM, so there the array goes to program memory.
macro_rules! table {
    ([$item:ty; $len:expr] = $items:expr) => {{
        #[cfg(target_arch = "avr")]
        avr_progmem::progmem! { static progmem ITEMS: [$item; $len] = $items; }
        #[cfg(not(target_arch = "avr"))]
        static ITEMS: [$item; $len] = $items;
        $crate::font::tables::lookup::Table(ITEMS.as_slice())
    }};
}
pub(crate) use table;

/// Makes [`Codes`] of a constant slice of single code points, or of runs.
macro_rules! codes {
    ($codes:expr) => {{
        use $crate::font::tables::{lookup, pack};
        lookup::Codes(lookup::table!(
            [u8; pack::pages_len($codes)] = pack::pages($codes)
        ))
    }};
}
pub(crate) use codes;

/// Makes [`Glyphs`] of a constant array of sorted entries.
macro_rules! glyphs {
    ($entries:expr) => {{
        use $crate::font::tables::{lookup, pack};
        lookup::Glyphs {
            codes: lookup::codes!(&pack::codes($entries)),
            dots: lookup::table!([u8; pack::dots_len($entries.len())] = pack::dots($entries)),
        }
    }};
}
pub(crate) use glyphs;

#[cfg(target_arch = "avr")]
type Items<T> = avr_progmem::wrapper::ProgMem<[T]>;
#[cfg(not(target_arch = "avr"))]
type Items<T> = &'static [T];

#[derive(Clone, Copy)]
pub struct Table<T: 'static>(pub Items<T>);

impl<T: Copy> Table<T> {
    #[cfg(target_arch = "avr")]
    pub fn get(self, index: usize) -> Option<T> {
        (index < self.0.len()).then(|| self.0.load_at(index))
    }

    #[cfg(not(target_arch = "avr"))]
    pub fn get(self, index: usize) -> Option<T> {
        self.0.get(index).copied()
    }

    #[cfg(target_arch = "avr")]
    pub fn iter(self) -> impl Iterator<Item = T> {
        self.0.wrapper_iter().map(|item| item.load())
    }

    #[cfg(not(target_arch = "avr"))]
    pub fn iter(self) -> impl Iterator<Item = T> {
        self.0.iter().copied()
    }
}

/// Sorted code points below U+10000, in little over a byte each.
///
/// They are stored page by page: the high byte that a page's code points share, how many there are,
/// and then their low bytes.
pub struct Codes(pub Table<u8>);

impl Codes {
    /// As `binary_search`: the index of `character`, or where it would belong. One beyond
    /// U+FFFF belongs outside every run.
    fn search(self, character: char) -> Result<usize, usize> {
        let Ok([page, low]) = u16::try_from(character).map(u16::to_be_bytes) else {
            return Err(0);
        };
        let byte = |at: usize| self.0.get(at);
        let (mut at, mut before) = (0, 0);
        while let (Some(high), Some(count)) = (byte(at), byte(at + 1)) {
            let (lows, count) = (at + 2, usize::from(count));
            if high == page {
                let (mut start, mut end) = (0, count);
                while start < end {
                    let middle = (start + end) / 2;
                    match byte(lows + middle) {
                        Some(byte) if byte < low => start = middle + 1,
                        Some(byte) if byte > low => end = middle,
                        _ => return Ok(before + middle),
                    }
                }
                return Err(before + start);
            }
            if high > page {
                break;
            }
            (at, before) = (lows + count, before + count);
        }
        Err(before)
    }

    pub fn index(self, character: char) -> Option<usize> {
        self.search(character).ok()
    }

    /// For a table that lists the first and the last code point of each run: the index of the run with `character`.
    pub fn run(self, character: char) -> Option<usize> {
        match self.search(character) {
            Err(index) if index % 2 == 0 => None,
            Ok(index) | Err(index) => Some(index / 2),
        }
    }
}

impl Table<u8> {
    /// The glyph at `index` of what [`pack::dots`](super::pack::dots) made.
    pub fn glyph(self, index: usize) -> Option<Glyph> {
        let (start, shift) = (index * GLYPH_BITS / 8, index * GLYPH_BITS % 8);
        let byte = |at| self.get(start + at);
        let word = u32::from_be_bytes([byte(3)?, byte(2)?, byte(1)?, byte(0)?]);
        Some(Glyph::from_bits(word >> shift))
    }
}

/// A table from characters to glyphs.
pub struct Glyphs {
    pub codes: Codes,
    pub dots: Table<u8>,
}

impl Glyphs {
    pub fn get(self, character: char) -> Option<Glyph> {
        self.dots.glyph(self.codes.index(character)?)
    }
}

/// How far `character` lies beyond `first`. It never wraps, though a `usize` may have 16 bits.
pub fn offset(character: char, first: char) -> Option<usize> {
    u32::from(character)
        .checked_sub(first.into())?
        .try_into()
        .ok()
}
