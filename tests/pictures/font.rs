//! Every glyph of every font.

use scdq5544::Glyph;
use scdq5544::font::{Font, International, Narrow, Readout, Standard};

use crate::names::{ICONS, OWN};

const WIDTH: usize = 960;
const DOT: usize = 8;
const LINE: usize = 92;

/// A glyph, and up to two lines of label.
type Tile = (Glyph, [String; 2]);

fn characters(font: impl Font, belongs: impl Fn(char) -> bool) -> Vec<Tile> {
    let tile = |character: char| {
        let code = character as u32;
        // A character reference stays text, even for `<` and `&`. The noncharacters are numerators.
        let name = match code {
            0xFDD0..=0xFDD9 => format!("{}/", code - 0xFDD0),
            _ => format!("&#{code};"),
        };
        Some((font.glyph(character)?, [name, format!("{code:04X}")]))
    };
    ('\0'..='\u{FFFF}')
        .filter(|&character| belongs(character))
        .filter_map(tile)
        .collect()
}

fn narrow() -> Vec<Tile> {
    let font = Narrow(Standard);
    let marked = ['.', ',', ':'].map(|mark| {
        (
            font.combined('8', mark).unwrap(),
            [format!("8{mark}"), " ".into()],
        )
    });
    let placeholders = characters(Readout(Standard), |c| "-_".contains(c));
    [
        characters(font, |c| c.is_ascii_digit()),
        marked.into(),
        placeholders,
    ]
    .concat()
}

fn tile((glyph, [name, code]): &Tile, x: usize, y: usize) -> String {
    let mut lit = String::new();
    for (row, dots) in glyph.rows().into_iter().enumerate() {
        for column in (0..5).filter(|column| dots & (16 >> column) != 0) {
            lit += &format!("M{} {}h0", column * DOT, row * DOT);
        }
    }
    let size = if code.is_empty() { 12 } else { 15 };
    format!(
        "<g transform=\"translate({} {y})\"><use href=\"#dark\"/><path stroke=\"#5f6\" d=\"{lit}\"/>\
         <text font-size=\"{size}\" x=\"16\" y=\"56\">{name}</text>\
         <text fill=\"#999\" x=\"16\" y=\"70\">{code}</text></g>\n",
        x - 2 * DOT
    )
}

pub fn picture() -> String {
    let icons = ICONS.map(|(glyph, name, _)| (glyph, [name.into(), String::new()]));
    let sections = [
        (
            "ASCII, from OSRAM: Ascii and Standard",
            16,
            characters(Standard, |c| c.is_ascii()),
        ),
        (
            "Other characters from OSRAM: Standard",
            16,
            characters(Standard, |c| !c.is_ascii() && !OWN.contains(c)),
        ),
        (
            "This project's own: Standard",
            16,
            characters(Standard, |c| OWN.contains(c)),
        ),
        (
            "This project's own, and Latin shapes in Cyrillic: International",
            16,
            characters(International, |c| Standard.glyph(c).is_none()),
        ),
        (
            "This project's own: Narrow, and the last two Readout",
            16,
            narrow(),
        ),
        ("Icons from OSRAM: font::icons", 6, icons.into()),
    ];

    let (mut body, mut y) = (String::new(), 0);
    for (title, columns, tiles) in sections {
        body += &format!(
            "<text font-size=\"16\" text-anchor=\"start\" x=\"12\" y=\"{}\">{title}</text>\n",
            y + 26
        );
        y += 48;
        let pitch = WIDTH / columns;
        for line in tiles.chunks(columns) {
            body.extend(
                line.iter()
                    .zip((pitch / 2..).step_by(pitch))
                    .map(|(t, x)| tile(t, x, y)),
            );
            y += LINE;
        }
    }
    let dark: String = (0..25)
        .map(|dot| format!("M{} {}h0", dot % 5 * DOT, dot / 5 * DOT))
        .collect();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{y}\" \
         viewBox=\"0 0 {WIDTH} {y}\" style=\"max-width:100%;height:auto\" stroke-width=\"7\" \
         stroke-linecap=\"round\" font-family=\"sans-serif\" font-size=\"10\" fill=\"#eee\" \
         text-anchor=\"middle\">\n\
         <defs><path id=\"dark\" stroke=\"#262b26\" d=\"{dark}\"/></defs>\n\
         <rect width=\"{WIDTH}\" height=\"{y}\" fill=\"#111\"/>\n{body}</svg>\n"
    )
}
