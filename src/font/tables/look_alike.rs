//! The characters that people mean when they type others.

use super::lookup::{codes, offset, table};
use super::pack::{self, code};

/// Every character from `first` to `last` is shown as `meant`.
const fn run(first: char, last: char, meant: char) -> ([u16; 2], u16) {
    ([code(first), code(last)], code(meant))
}

const fn one(typed: char, meant: char) -> ([u16; 2], u16) {
    run(typed, typed, meant)
}

const RUNS: [([u16; 2], u16); 50] = [
    one('\t', ' '),                    // tab
    one('\u{00A0}', ' '),              // no-break space
    one('\u{00AB}', '"'),              // left-pointing double angle quotation mark
    one('\u{00B4}', '\''),             // acute accent
    one('\u{00B5}', 'μ'),              // micro sign
    one('\u{00BA}', '°'),              // masculine ordinal indicator
    one('\u{00BB}', '"'),              // right-pointing double angle quotation mark
    one('\u{02B9}', '\''),             // modifier letter prime
    one('\u{02BA}', '"'),              // modifier letter double prime
    run('\u{02BB}', '\u{02BD}', '\''), // modifier letter turned comma, and those after it
    one('\u{02D7}', '-'),              // modifier letter minus sign
    one('\u{02DA}', '°'),              // ring above
    one('\u{1680}', ' '),              // ogham space mark
    one('\u{1D52}', '°'),              // modifier letter small o
    run('\u{2000}', '\u{200A}', ' '),  // en quad, and those after it
    run('\u{2010}', '\u{2015}', '-'),  // hyphen, and those after it
    run('\u{2018}', '\u{201B}', '\''), // left single quotation mark, and those after it
    run('\u{201C}', '\u{201F}', '"'),  // left double quotation mark, and those after it
    one('\u{202F}', ' '),              // narrow no-break space
    one('\u{2032}', '\''),             // prime
    one('\u{2033}', '"'),              // double prime
    run('\u{2039}', '\u{203A}', '\''), // single left-pointing angle quotation mark, and those after it
    one('\u{2043}', '-'),              // hyphen bullet
    one('\u{2044}', '/'),              // fraction slash
    one('\u{205F}', ' '),              // medium mathematical space
    one('\u{2070}', '°'),              // superscript zero
    one('\u{2126}', 'Ω'),              // ohm sign
    one('\u{212A}', 'K'),              // kelvin sign
    one('\u{212B}', 'A'),              // angstrom sign
    one('\u{2206}', 'Δ'),              // increment
    one('\u{2211}', 'Σ'),              // n-ary summation
    one('\u{2212}', '-'),              // minus sign
    one('\u{2215}', '/'),              // division slash
    one('\u{2218}', '°'),              // ring operator
    one('\u{2236}', ':'),              // ratio
    one('\u{2300}', 'Ø'),              // diameter sign
    one('\u{25E6}', '°'),              // white bullet
    one('\u{2B06}', '↑'),              // upwards black arrow
    one('\u{2B07}', '↓'),              // downwards black arrow
    run('\u{2E3A}', '\u{2E3B}', '-'),  // two-em dash, and those after it
    one('\u{3000}', ' '),              // ideographic space
    one('\u{301C}', '~'),              // wave dash
    run('\u{301D}', '\u{301F}', '"'),  // reversed double prime quotation mark, and those after it
    one('\u{309C}', '°'),              // katakana-hiragana semi-voiced sound mark
    one('\u{FE58}', '-'),              // small em dash
    one('\u{FE63}', '-'),              // small hyphen-minus
    one('\u{FF66}', 'ヲ'),             // halfwidth katakana letter wo
    one('\u{FF9F}', '°'),              // halfwidth katakana semi-voiced sound mark
    one('\u{FFE1}', '£'),              // fullwidth pound sign
    one('\u{FFE5}', '¥'),              // fullwidth yen sign
];

/// The base letters of U+00C0 to U+00FF, with a space where there is none.
const LATIN_1: [u8; 64] = *b"AAAAAA CEEEEIIII NOOOOO OUUUUY  aaaaaa ceeeeiiii nooooo ouuuuy y";

/// The katakana of U+FF70 to U+FF9D. They all lie in U+30xx.
const HALF_WIDTH: &str =
    "ーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン";

/// The one or two characters that `typed` stands for.
pub fn look_alike(typed: char) -> Option<(char, Option<char>)> {
    let meant = match typed {
        '℃' => return Some(('°', Some('C'))),
        '℉' => return Some(('°', Some('F'))),
        'À'..='ÿ' => {
            let letter = table!([u8; 64] = LATIN_1).get(offset(typed, 'À')?)?;
            (letter != b' ').then_some(letter)?.into()
        }
        '！'..='～' => u32::from(typed) - u32::from('！') + u32::from('!'),
        'ｰ'..='ﾝ' => {
            let low_bytes = table!([u8; 46] = pack::low_bytes(HALF_WIDTH));
            0x3000 + u32::from(low_bytes.get(offset(typed, 'ｰ')?)?)
        }
        _ => {
            let run = codes!(&pack::unzip(&RUNS).0).run(typed)?;
            table!([u16; RUNS.len()] = pack::unzip(&RUNS).1)
                .get(run)?
                .into()
        }
    };
    Some((char::from_u32(meant)?, None))
}
