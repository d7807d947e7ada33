//! Every glyph of every font.

use scdq5544::font::{Font, International, Narrow, Readout, Standard};
use scdq5544::model::Scdq;
use scdq5544::sim::{Part, Simulator, write_svg};
use scdq5544::transport::{BitBang, LoadPins};
use scdq5544::{Display, Glyph};

use crate::names::{ICONS, OWN};

const WIDTH: usize = 927;
const LINE: usize = 96;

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

/// A line of tiles: a simulated strip with a glyph in every `stride`th digit, and the labels below.
fn line(tiles: &[Tile], stride: usize, y: usize) -> String {
    let sim = Simulator::cascade(Part::Scdq, 4);
    let loads = LoadPins([0, 1, 2, 3].map(|module| sim.load(module)));
    let mut display = Display::from_transport(
        Scdq,
        BitBang::new(sim.data(), sim.clk(), loads, sim.delay()),
    );
    let mut labels = String::new();
    for (digit, (glyph, [name, code])) in (stride / 2..).step_by(stride).zip(tiles) {
        display.frame().set_glyph(digit, *glyph).unwrap();
        let (x, size) = (36 + 57 * digit, if code.is_empty() { 12 } else { 15 });
        labels += &format!(
            "<text font-size=\"{size}\" x=\"{x}\" y=\"76\">{name}</text><text fill=\"#999\" x=\"{x}\" y=\"90\">{code}</text>"
        );
    }
    display.set_heat_guard(false).unwrap();
    let mut svg = Vec::new();
    write_svg(&[sim.snapshot()], &mut svg).unwrap();
    let svg = String::from_utf8(svg).unwrap();
    format!("<g transform=\"translate(0 {y})\"><g transform=\"scale(0.6)\">{svg}</g>{labels}</g>\n")
}

pub fn picture() -> String {
    let icons = ICONS.map(|(glyph, name, _)| (glyph, [name.into(), String::new()]));
    let sections = [
        (
            "ASCII, from OSRAM: Ascii and Standard",
            1,
            characters(Standard, |c| c.is_ascii()),
        ),
        (
            "Other characters from OSRAM: Standard",
            1,
            characters(Standard, |c| !c.is_ascii() && !OWN.contains(c)),
        ),
        (
            "This project's own: Standard",
            1,
            characters(Standard, |c| OWN.contains(c)),
        ),
        (
            "This project's own, and Latin shapes in Cyrillic: International",
            1,
            characters(International, |c| Standard.glyph(c).is_none()),
        ),
        (
            "This project's own: Narrow, and the last two Readout",
            1,
            narrow(),
        ),
        ("Icons from OSRAM: font::icons", 3, icons.into()),
    ];

    let (mut body, mut y) = (String::new(), 0);
    for (title, stride, tiles) in sections {
        body += &format!(
            "<text font-size=\"16\" text-anchor=\"start\" x=\"12\" y=\"{}\">{title}</text>\n",
            y + 26
        );
        y += 34;
        for tiles in tiles.chunks(16 / stride) {
            body += &line(tiles, stride, y);
            y += LINE;
        }
    }
    crate::sheet((WIDTH, y), 10, "#111", &body)
}
