//! Reading the display back.

use scdq5544::font::{Font, International, Narrow, Overlay, Readout, Standard};
use scdq5544::model::{Model, Scd5510, Scdq, Scdv};
use scdq5544::sim::{Part, Simulator};
use scdq5544::transport::{BitBang, LoadPins, Transport};
use scdq5544::{Display, Glyph, Rotation, Scdq5544};

fn showing(font: impl Font, text: &str) -> Simulator {
    let sim = Simulator::new(Part::Scdq);
    let display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    display.with_font(font).show(text).unwrap();
    sim
}

#[test]
fn every_printable_ascii_character_reads_as_itself() {
    for four in Vec::from_iter(' '..='~').chunks(4) {
        let text = format!("{:4}", String::from_iter(four));
        assert_eq!(showing(Standard, &text).text(), text);
    }
}

#[test]
fn a_turned_cascade_reads_in_the_viewers_order() {
    fn assert_reads(model: impl Model, part: Part, expected: &str) {
        let rotations = [
            Rotation::Deg0,
            Rotation::Deg90,
            Rotation::Deg180,
            Rotation::Deg270,
        ];
        for rotation in rotations {
            let sim = Simulator::cascade(part, 2);
            sim.set_rotation(rotation);
            let loads = LoadPins([sim.load(0), sim.load(1)]);
            let pins = BitBang::new(sim.data(), sim.clk(), loads, sim.delay());
            Display::from_transport(model, pins)
                .with_rotation(rotation)
                .show("Fig ↑7")
                .unwrap();
            assert_eq!(sim.text(), expected);
        }
    }
    assert_reads(Scdq, Part::Scdq, "Fig ↑7  ");
    assert_reads(Scdv, Part::Scdv, "Fig ↑7  ");
    assert_reads(Scd5510, Part::Scd5510, "Fig ↑7              ");
}

#[test]
fn it_reads_in_a_given_font() {
    let sim = showing(Narrow(Standard), "12:3.A");
    assert_eq!(sim.text(), "���A");
    assert_eq!(sim.text_in(Narrow(Standard)), "12:3.A");
    sim.set_font(Narrow(Standard));
    assert_eq!([sim.text(), sim.pictures().remove(0).text], ["12:3.A"; 2]);
    assert_eq!(
        showing(Readout(Standard), "  :--").text_in(Readout(Standard)),
        "  :--"
    );
}

#[test]
fn the_plainest_character_wins_and_never_a_control() {
    assert_eq!(
        showing(International, "стож").text_in(International),
        "CTOЖ"
    );
    assert_eq!(showing(Standard, "℃中").text(), "°C□ ");

    const ODD: Glyph = Glyph::from_rows([1, 2, 3, 4, 5]);
    let emoji = Overlay::new(&[('\x1b', ODD), ('\u{9B}', ODD), ('😀', ODD)], Standard);
    assert_eq!(showing(emoji, "\x1b").text_in(emoji), "😀   ");
}

#[test]
fn a_digit_that_nobody_knows_is_no_character() {
    let sim = showing(Standard, "");
    sim.forget();
    assert_eq!((sim.text(), sim.pictures()), ("����".into(), vec![]));
    assert_eq!(sim.snapshot().caption(), "\"����\" brightness unknown");
    assert_eq!(sim.snapshot().modules(), [(None, 0)]);

    let mut pins = BitBang::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    for byte in [0xA0, 0x10] {
        pins.write(0, byte).unwrap();
    }
    sim.set_rotation(Rotation::Deg90);
    assert_eq!(sim.picture()[..2], ["????#", "????."]);
}

#[test]
fn it_prints_as_its_dots() {
    let sim = showing(Standard, "-");
    let dark = "· · · · ·   · · · · ·   · · · · ·   · · · · ·";
    let dash = "● ● ● ● ●   · · · · ·   · · · · ·   · · · · ·";
    assert_eq!(sim.to_string(), [dark, dark, dash, dark, dark].join("\n"));
    assert_eq!(sim.snapshot().to_string(), sim.to_string());
}

#[test]
fn a_failed_assertion_says_what_it_read() {
    let sim = showing(Narrow(Standard), "  4.2");
    let message = super::assert::failure(|| sim.assert_text_in(Narrow(Standard), "4.2"));
    assert!(
        message.contains("\nthe display reads \"  4.2\"\n"),
        "{message}"
    );
}

#[test]
fn a_glyph_of_ones_own_may_have_any_code_point() {
    const BATTERY: Glyph = Glyph::from_rows([4, 14, 10, 14, 14]);
    const FONT: Overlay = Overlay::new(&[('\u{F0079}', BATTERY)], Standard);
    let sim = showing(FONT, "\u{F0079}87");
    sim.set_font(FONT);
    sim.assert_text("\u{F0079}87");
    assert_eq!(sim.text(), "\u{F0079}87 ");
}
