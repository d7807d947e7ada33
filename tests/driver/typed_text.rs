//! Text as it comes from editors, phones and serial ports.

use scdq5544::Align;
use scdq5544::font::{Font, Standard};
use scdq5544::model::Scd5510;

use crate::fixture::{assert_reads, cells, character};
use crate::recorder::{ready, scdq};

/// Each of `typed` shows the font's own glyph for its partner in `meant`.
#[track_caller]
fn assert_means(typed: &str, meant: &str) {
    let (mut display, _) = scdq();
    for (typed, meant) in typed.chars().zip(meant.chars().cycle()) {
        display.show(&format!("{typed}...")).unwrap();
        assert_eq!(
            display.frame().glyph(0),
            Standard.glyph(meant),
            "{typed:?} means {meant:?}"
        );
        assert_eq!(
            display.frame().glyph(1),
            Standard.glyph('.'),
            "{typed:?} takes one digit"
        );
        assert_eq!(Standard.can_show(typed), meant != '□', "{typed:?}");
    }
}

#[test]
fn signs_that_unicode_has_twice() {
    assert_means("\u{B5}\u{3BC}", "\u{3BC}");
    assert_means("\u{2126}\u{3A9}", "\u{3A9}");
    assert_means("\u{212A}\u{212B}∆∑⌀⁄∕∶〜⬆⬇￡￥", "KAΔΣØ//:~↑↓£¥");
}

#[test]
fn degrees() {
    assert_means("°º˚ᵒ⁰∘◦゜ﾟ", "°");
    let (mut display, _) = scdq();
    display.show("℃℉").unwrap();
    assert_reads(&display.frame(), "°C°F");
}

#[test]
fn quotes_dashes_and_spaces() {
    assert_means("‘’‚‛′´ʹʻʼʽ‹›", "'");
    assert_means("“”„‟″«»ʺ〝〞〟", "\"");
    assert_means("‐‑‒–—―−˗⁃⸺⸻﹘﹣－", "-");
    let is_space =
        |c: &char| c.is_whitespace() && !"\n\x0B\x0C\r\u{85}\u{2028}\u{2029}".contains(*c);
    assert_means(
        &String::from_iter(('\0'..='\u{FFFF}').filter(is_space)),
        " ",
    );
}

#[test]
fn full_width_ascii_and_half_width_katakana() {
    assert_means(
        &String::from_iter('！'..='～'),
        &String::from_iter('!'..='~'),
    );
    assert_means(
        "ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜｦﾝｰ",
        "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲンー",
    );
}

#[test]
fn other_accented_letters_show_their_base() {
    assert_means(
        "ÀÁÂÃÅÇÈÉÊËÌÍÎÏÒÓÔÕÙÚÛÝáâãåêëìîïòóõøýÿ",
        "AAAAACEEEEIIIIOOOOUUUYaaaaeeiiiooooyy",
    );
}

#[test]
fn anything_else_shows_a_box() {
    assert_means(
        "Þþ¶Ж中あ🙂\u{FFFD}\u{FF00}\u{FF5F}\u{10041}\u{F0000}\u{10FFFF}",
        "□",
    );
}

/// The characters whose run in the fixture has Unicode 14's category Mn, Me or Cf.
fn marks() -> impl Iterator<Item = char> {
    include_str!("../fixtures/marks.txt")
        .split_whitespace()
        .flat_map(|run| {
            let (first, last) = run.split_once('-').unwrap();
            character(first)..=character(last)
        })
}

#[test]
fn what_has_no_width_takes_no_digit() {
    let controls = ('\0'..='\u{9F}').filter(|&c| c.is_control() && c != '\t');
    let others = "\u{FEFF}\u{200B}\u{2028}\u{2029}\u{FE0F}\u{E0041}\u{E0100}\u{1F3FB}\u{1F3FF}";
    let (mut display, _) = scdq();
    for invisible in marks().chain(controls).chain(others.chars()) {
        let result = display.show(&format!("{invisible}OK{invisible}AY{invisible}"));
        assert_eq!(result, Ok(()), "{invisible:?}");
        assert_reads(&display.frame(), "OKAY");
        assert!(Standard.can_show(invisible));
    }
}

#[test]
fn the_letter_or_figure_beside_a_mark_takes_one() {
    let marks: Vec<_> = marks().collect();
    let beside = marks
        .iter()
        .flat_map(|&mark| [mark as u32 - 1, mark as u32 + 1]);
    let mut beside: Vec<_> = beside.filter_map(char::from_u32).collect();
    // Spacing vowel signs count as alphabetic, but later versions of Unicode add marks that do too.
    let is_figure_or_cased = |c: &char| c.is_numeric() || c.is_lowercase() || c.is_uppercase();
    beside.retain(|c| is_figure_or_cased(c) && marks.binary_search(c).is_err());
    assert!(beside.len() > 10);
    beside.extend("\u{482}\u{48A}\u{5BE}\u{903}\u{1F3FA}\u{1F400}".chars());

    let (mut display, _) = scdq();
    for visible in beside {
        assert!(
            display.show(&format!("{visible}1234")).is_err(),
            "{visible:?}"
        );
    }
}

#[test]
fn bytes_read_as_std_reads_them() {
    let pieces: [&[u8]; 10] = [
        b"A",
        b"\r\n",
        b"\xC2",
        b"\xB0",
        b"\xE2\x86",
        b"\x91",
        b"\xF0\x9F\x99",
        b"\xFF",
        b"\xED\xA0",
        b"\xEF\xBB\xBF",
    ];
    let mut random = fastrand::Rng::with_seed(1);
    let (mut display, _) = ready::<_, 2>(Scd5510);
    for _ in 0..300 {
        let bytes = [(); 6].map(|()| random.choice(pieces).unwrap()).concat();
        display.show(&String::from_utf8_lossy(&bytes)).unwrap();
        let expected = cells(&display.frame());
        display.show_bytes(&bytes, Align::Left).unwrap();
        assert_eq!(cells(&display.frame()), expected, "{bytes:02X?}");
    }

    let (mut display, _) = scdq();
    display
        .show_bytes(b"\xC2\xB0\xB0\xE2\x86C\r\n", Align::Left)
        .unwrap();
    assert_reads(&display.frame(), "°□□C");
}
