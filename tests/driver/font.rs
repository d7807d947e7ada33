use scdq5544::Glyph;
use scdq5544::font::{Ascii, Font, Overlay, Standard, icons};

use crate::fixture::{GLYPHS, assert_reads, cells, spelled};
use crate::recorder::scdq;

/// Each constant with its name in the docs and in the fixture.
pub const ICONS: [(Glyph, &str, &str); 17] = [
    (icons::X_BAR, "X_BAR", "x bar"),
    (icons::POWER_MINUS_ONE, "POWER_MINUS_ONE", "power minus one"),
    (icons::POWER_MINUS_TWO, "POWER_MINUS_TWO", "power minus two"),
    (
        icons::POWER_MINUS_THREE,
        "POWER_MINUS_THREE",
        "power minus three",
    ),
    (
        icons::POINTER_UP_HIGH,
        "POINTER_UP_HIGH",
        "pointer up, high",
    ),
    (
        icons::POINTER_DOWN_HIGH,
        "POINTER_DOWN_HIGH",
        "pointer down, high",
    ),
    (icons::NOTCHED_BAR, "NOTCHED_BAR", "notched bar"),
    (icons::HANDSET_LEFT, "HANDSET_LEFT", "handset, left half"),
    (icons::HANDSET_RIGHT, "HANDSET_RIGHT", "handset, right half"),
    (icons::SIGNAL_RAMP_1, "SIGNAL_RAMP_1", "signal ramp 1"),
    (icons::SIGNAL_RAMP_2, "SIGNAL_RAMP_2", "signal ramp 2"),
    (icons::SIGNAL_RAMP_3, "SIGNAL_RAMP_3", "signal ramp 3"),
    (icons::SIGNAL_RAMP_END, "SIGNAL_RAMP_END", "signal ramp end"),
    (icons::ANTENNA, "ANTENNA", "antenna"),
    (
        icons::KATAKANA_A_ALT,
        "KATAKANA_A_ALT",
        "katakana a, second form",
    ),
    (
        icons::KATAKANA_U_ALT,
        "KATAKANA_U_ALT",
        "katakana u, second form",
    ),
    (
        icons::N_TILDE_ALT,
        "N_TILDE_ALT",
        "N with tilde, second form",
    ),
];

/// This project's own drawings.
pub const OWN: &str = "äöüÖÜßéè€±×÷スセソヘホマレロワンー";

#[test]
fn all_200_glyphs_match_the_datasheets() {
    assert_eq!(GLYPHS.len(), 200);
    for entry in GLYPHS.iter() {
        let glyph = match entry.character {
            Some(character) => Standard.glyph(character),
            None => ICONS
                .iter()
                .find(|icon| icon.2 == entry.name)
                .map(|icon| icon.0),
        };
        assert_eq!(
            glyph.map(Glyph::rows),
            Some(entry.bytes.map(|byte| byte % 32)),
            "{}",
            entry.name
        );
        assert_eq!(glyph, Glyph::from_picture(entry.picture));
        assert_eq!(glyph, Some(Glyph::from_rows(entry.bytes)));
    }
}

#[test]
fn the_standard_font_has_nothing_else_but_a_space_and_its_own() {
    let mut expected: Vec<_> = GLYPHS.iter().filter_map(|entry| entry.character).collect();
    expected.extend(OWN.chars().chain([' ']));
    expected.sort();
    let has = |&character: &char| Standard.glyph(character).is_some();
    assert_eq!(Vec::from_iter(('\0'..='\u{100FF}').filter(has)), expected);
}

#[test]
fn its_own_glyphs_look_like_no_other() {
    let mut seen: Vec<_> = GLYPHS
        .iter()
        .map(|entry| Glyph::from_rows(entry.bytes))
        .collect();
    seen.push(Glyph::BLANK);
    for character in OWN.chars() {
        let glyph = Standard.glyph(character).unwrap();
        assert!(!seen.contains(&glyph), "{character}");
        seen.push(glyph);
    }
}

#[test]
fn the_ascii_font_has_only_ascii() {
    let text = String::from_iter(' '..='~');
    let rows: Vec<_> = ('\0'..='ÿ')
        .filter_map(|c| Ascii.glyph(c))
        .map(Glyph::rows)
        .collect();
    assert_eq!(rows, spelled(&text));

    let mut display = scdq().0.with_font(&Ascii);
    display.show("\u{FEFF}e\u{301}°’\u{5B4}\r\n").unwrap();
    assert_reads(&display.frame(), "e□□□");
    assert!(!display.frame().font().can_show('’'));
}

#[test]
fn an_overlay_adds_and_replaces() {
    const TOP: Glyph = Glyph::from_rows([31, 0, 0, 0, 0]);
    const DOT: Glyph = Glyph::from_rows([0, 0, 4, 0, 0]);
    const GLYPHS: &[(char, Glyph)] = &[('🙂', TOP), ('A', DOT)];

    let mut display = scdq().0.with_font(Overlay::new(GLYPHS, Standard));
    display.show("🙂AÁ-").unwrap();
    let dash = [0, 0, 31, 0, 0];
    assert_eq!(
        cells(&display.frame()),
        [TOP.rows(), DOT.rows(), DOT.rows(), dash]
    );
    assert!(!Overlay::new(GLYPHS, Ascii).can_show('Á'));
}

#[test]
fn a_font_of_ones_own_gains_the_look_alikes() {
    struct Degrees;
    impl Font for Degrees {
        fn glyph(&self, character: char) -> Option<Glyph> {
            Standard
                .glyph(character)
                .filter(|_| "°C".contains(character))
        }
    }

    let font: &dyn Font = &Degrees;
    assert!(font.can_show('℃') && !font.can_show('℉'));
    let mut display = scdq().0.with_font(font);
    display.show("º℃A").unwrap();
    assert_reads(&display.frame(), "°°C□");
}
