//! The characters that people mean when they type others.

use super::table::code;

/// Every character from the first to the second means the third.
const fn run(first: char, last: char, meant: char) -> [u16; 3] {
    [code(first), code(last), code(meant)]
}

const fn one(typed: char, meant: char) -> [u16; 3] {
    run(typed, typed, meant)
}

static RUNS: &[[u16; 3]] = &[
    // Signs that Unicode has twice.
    one('\u{00B5}', 'μ'), // micro
    one('\u{2126}', 'Ω'), // ohm
    one('\u{212A}', 'K'), // kelvin
    one('\u{212B}', 'A'), // angstrom
    one('\u{2206}', 'Δ'), // increment
    one('\u{2211}', 'Σ'), // summation
    one('\u{2300}', 'Ø'), // diameter
    one('\u{2044}', '/'), // fraction slash
    one('\u{2215}', '/'), // division slash
    one('\u{2236}', ':'), // ratio
    one('\u{301C}', '~'), // wave dash
    one('\u{2B06}', '↑'), // emoji arrows
    one('\u{2B07}', '↓'),
    one('\u{FFE1}', '£'), // full-width
    one('\u{FFE5}', '¥'),
    one('\u{FF66}', 'ヲ'), // half-width, apart from its fellows
    // Degrees.
    one('\u{00BA}', '°'), // masculine ordinal
    one('\u{02DA}', '°'), // ring above
    one('\u{1D52}', '°'), // raised o
    one('\u{2070}', '°'), // raised zero
    one('\u{2218}', '°'), // ring operator
    one('\u{25E6}', '°'), // white bullet
    one('\u{309C}', '°'), // handakuten
    one('\u{FF9F}', '°'),
    // Quotes and primes.
    one('\u{00B4}', '\''), // acute accent
    one('\u{02B9}', '\''),
    run('\u{02BB}', '\u{02BD}', '\''),
    run('\u{2018}', '\u{201B}', '\''),
    one('\u{2032}', '\''),
    run('\u{2039}', '\u{203A}', '\''),
    one('\u{00AB}', '"'),
    one('\u{00BB}', '"'),
    one('\u{02BA}', '"'),
    run('\u{201C}', '\u{201F}', '"'),
    one('\u{2033}', '"'),
    run('\u{301D}', '\u{301F}', '"'),
    // Hyphens, dashes and minus signs.
    one('\u{02D7}', '-'),
    run('\u{2010}', '\u{2015}', '-'),
    one('\u{2043}', '-'),
    one('\u{2212}', '-'),
    run('\u{2E3A}', '\u{2E3B}', '-'),
    one('\u{FE58}', '-'),
    one('\u{FE63}', '-'),
    // Spaces.
    one('\t', ' '),
    one('\u{00A0}', ' '),
    one('\u{1680}', ' '),
    run('\u{2000}', '\u{200A}', ' '),
    one('\u{202F}', ' '),
    one('\u{205F}', ' '),
    one('\u{3000}', ' '),
];

/// The base letters of U+00C0 to U+00FF, with a space where there is none.
static LATIN_1: &[u8; 64] = b"AAAAAA CEEEEIIII NOOOOO OUUUUY  aaaaaa ceeeeiiii nooooo ouuuuy y";

/// The katakana of U+FF70 to U+FF9D, each as the low byte of its code point in U+30xx.
static HALF_WIDTH: [u8; 46] = [
    0xFC, 0xA2, 0xA4, 0xA6, 0xA8, 0xAA, 0xAB, 0xAD, 0xAF, 0xB1, 0xB3, 0xB5, 0xB7, 0xB9, 0xBB, 0xBD,
    0xBF, 0xC1, 0xC4, 0xC6, 0xC8, 0xCA, 0xCB, 0xCC, 0xCD, 0xCE, 0xCF, 0xD2, 0xD5, 0xD8, 0xDB, 0xDE,
    0xDF, 0xE0, 0xE1, 0xE2, 0xE4, 0xE6, 0xE8, 0xE9, 0xEA, 0xEB, 0xEC, 0xED, 0xEF, 0xF3,
];

/// The one or two characters that `typed` stands for: itself, if it is no look-alike.
pub(super) fn meant(typed: char) -> (char, Option<char>) {
    match typed {
        '℃' => ('°', Some('C')),
        '℉' => ('°', Some('F')),
        _ => (
            single(typed.into())
                .and_then(char::from_u32)
                .unwrap_or(typed),
            None,
        ),
    }
}

fn single(typed: u32) -> Option<u32> {
    let from = |first: u32| typed.wrapping_sub(first) as usize;
    if let Some(&letter) = LATIN_1.get(from(0xC0)) {
        return (letter != b' ').then_some(letter.into());
    }
    if let Some(&low) = HALF_WIDTH.get(from(0xFF70)) {
        return Some(0x3000 + u32::from(low));
    }
    // Full-width ASCII.
    if (0xFF01..=0xFF5E).contains(&typed) {
        return Some(typed - 0xFEE0);
    }
    let found = RUNS
        .iter()
        .find(|&&[first, last, _]| (first.into()..=last.into()).contains(&typed));
    found.map(|&[_, _, meant]| meant.into())
}
