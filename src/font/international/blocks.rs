//! Maps from one character to another, in a byte each.

use crate::font::tables::lookup::{Codes, Table};

/// A character, and what it and those after it map to. A space maps to nothing, and all the other
/// characters of one text have the same high byte.
pub(super) type Block = (char, &'static str);

/// Makes a [`Map`] of a constant slice of sorted blocks.
macro_rules! map {
    ($blocks:expr) => {{
        use $crate::font::international::blocks::{Map, Packed, len};
        use $crate::font::tables::lookup::{codes, table};
        const PACKED: Packed<{ $blocks.len() }, { len($blocks) }> = Packed::new($blocks);
        Map {
            runs: codes!(&PACKED.runs),
            heads: table!([[u16; 2]; $blocks.len()] = PACKED.heads),
            lows: table!([u8; len($blocks)] = PACKED.lows),
        }
    }};
}
pub(super) use map;

pub(super) struct Map {
    /// The characters that each block covers.
    pub(super) runs: Codes,
    /// Two offsets for each block. A code point minus the first is its index in `lows`, and the low byte found
    /// there plus the second is the result.
    pub(super) heads: Table<[u16; 2]>,
    /// The low bytes of all blocks, with 0 for nothing.
    pub(super) lows: Table<u8>,
}

impl Map {
    pub(super) fn get(self, character: char) -> Option<char> {
        let [origin, page] = self.heads.get(self.runs.run(character)?)?;
        let index = u16::try_from(character).ok()?.wrapping_sub(origin);
        let low = self.lows.get(index.into()).filter(|&low| low != 0)?;
        char::from_u32(u32::from(page) + u32::from(low))
    }
}

pub(super) use packing::{Packed, len};

#[allow(
    clippy::as_conversions,
    clippy::cast_possible_truncation,
    clippy::indexing_slicing,
    clippy::panic,
    reason = "only constants call these, so a fault is a compile error"
)]
mod packing {
    use super::Block;
    use crate::font::tables::pack::{code, first_code};

    /// The tables of a [`Map`](super::Map).
    pub(in super::super) struct Packed<const BLOCKS: usize, const LEN: usize> {
        pub runs: [[u16; 2]; BLOCKS],
        pub heads: [[u16; 2]; BLOCKS],
        pub lows: [u8; LEN],
    }

    /// The characters in all of `blocks`.
    pub(in super::super) const fn len(mut blocks: &[Block]) -> usize {
        let mut len = 0;
        while let [(_, text), rest @ ..] = blocks {
            let mut text = text.as_bytes();
            while let Some((_, after)) = first_code(text) {
                (len, text) = (len + 1, after);
            }
            blocks = rest;
        }
        len
    }

    impl<const BLOCKS: usize, const LEN: usize> Packed<BLOCKS, LEN> {
        pub const fn new(blocks: &[Block]) -> Self {
            let (mut runs, mut heads, mut lows) = ([[0; 2]; BLOCKS], [[0; 2]; BLOCKS], [0; LEN]);
            let (mut block, mut index) = (0, 0);
            while block < BLOCKS {
                let (first, mut text) = (code(blocks[block].0), blocks[block].1.as_bytes());
                let origin = first.wrapping_sub(index as u16);
                let Some((page, _)) = first_code(text) else {
                    panic!("a block is empty");
                };
                while let Some((meant, rest)) = first_code(text) {
                    if meant != b' ' as u16 {
                        assert!(meant >> 8 == page >> 8, "a block maps to one page");
                        lows[index] = meant as u8;
                    }
                    (index, text) = (index + 1, rest);
                }
                runs[block] = [first, origin.wrapping_add(index as u16 - 1)];
                heads[block] = [origin, page & 0xFF00];
                block += 1;
            }
            Self { runs, heads, lows }
        }
    }
}
