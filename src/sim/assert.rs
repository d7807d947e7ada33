//! Assertions on what the viewer sees. They use the driver's fonts, but only to draw what a test expects.

#![allow(clippy::panic, reason = "an assertion fails by panicking")]

use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use super::chip::{Digit, ViolationKind};
use super::picture::lines;
use super::simulator::Simulator;
use crate::font::{Font, International, Narrow, Readout, Renderer, Standard};
use crate::glyph::Glyph;

const FONTS: [(&str, &dyn Font); 6] = [
    ("Standard", &Standard),
    ("International", &International),
    ("Readout(Standard)", &Readout(Standard)),
    ("Narrow(Standard)", &Narrow(Standard)),
    ("Readout(International)", &Readout(International)),
    ("Narrow(International)", &Narrow(International)),
];
const UNREADABLE: &str = "a digit is no character of this font. The display may have another font (`set_font`) \
    or mounting (`set_rotation`, `set_mirror`), or be in the middle of a scroll or of a write";

impl Simulator {
    /// Asserts that the display shows `text` from the first digit on, and that the other digits are
    /// blank.
    ///
    /// The text may be in the font of [`set_font`](Self::set_font), or in the default font. To accept only
    /// one font, use [`assert_text_in`](Self::assert_text_in).
    ///
    /// # Panics
    ///
    /// If the display shows something else. It then prints the text that it read, both pictures,
    /// and the likely cause, such as violations, another font or power-down. It also panics if the font
    /// does not have a character of `text`, because all missing characters look the same.
    #[track_caller]
    pub fn assert_text(&self, text: &str) {
        let font = self.0.lock().font.clone();
        match font {
            Some(font) if self.expect(&Standard, text) != Ok(self.picture()) => {
                self.assert_text_in(&*font, text);
            }
            _ => self.assert_text_in(Standard, text),
        }
    }

    /// The same as [`assert_text`](Self::assert_text), but only in `font`.
    ///
    /// # Panics
    ///
    /// In the same cases as `assert_text`.
    #[track_caller]
    pub fn assert_text_in(&self, font: impl Font, text: &str) {
        let expected = self.expect(&font, text);
        let problem = match &expected {
            Ok(lines) if *lines == self.picture() => return,
            Ok(lines) => self.difference(&lines.join("\n"), &format!("{text:?}")),
            Err(problem) => problem.clone(),
        };
        let read = self.text_in(font);
        std::eprintln!("the display reads {read:?}");

        let state = self.state_cause();
        let is_unreadable =
            state.is_none() && !self.seems_miswired() && read.contains(char::REPLACEMENT_CHARACTER);
        let font = self.font_cause(text, expected.is_ok());
        let font = font.or(is_unreadable.then(|| UNREADABLE.into()));
        fail(
            &problem,
            [self.violation_cause(), state.map(String::from), font],
        );
    }

    fn violation_cause(&self) -> Option<String> {
        let cause = match &self.violations()[..] {
            [] => return None,
            [only] => format!("1 violation of the datasheet: {only}"),
            all @ [first, ..] => {
                format!("{} violations of the datasheet, first {first}", all.len())
            }
        };
        let pins =
            ". Most bytes were incomplete, so check the order of the pins: data, clock, load";
        Some(cause + if self.seems_miswired() { pins } else { "" })
    }

    /// With swapped pins, nearly every byte is incomplete. A failed or cancelled write leaves only one.
    fn seems_miswired(&self) -> bool {
        let bus = &self.0.lock().bus;
        let kinds = bus.violations.iter().map(|violation| violation.kind);
        let partial = kinds.filter(|kind| matches!(kind, ViolationKind::PartialByte(_)));
        partial.count() > bus.whole_bytes.max(1)
    }

    /// What keeps the display from showing any text. It names a mode only if the program has sent it.
    fn state_cause(&self) -> Option<&'static str> {
        if self.seems_miswired() {
            return None;
        }
        let state = self.0.lock();
        let chips = state.bus.chips.iter();
        let has =
            |word| (chips.clone()).any(|chip| chip.is_control_intended && chip.control == word);
        if !state.recorder.has_seen_a_byte {
            Some(
                "no byte has reached the display. Call `flush()` after drawing, and await an async call",
            )
        } else if has(0xFF) {
            Some("the display is powered down. Call `wake()`")
        } else if has(0xF8) {
            Some("lamp test is on. Call `set_lamp_test(false)`")
        } else if !state.bus.is_idle() {
            Some("LOAD is low, so a write has failed or was cancelled. Call `flush()`")
        } else if chips.clone().any(|chip| !chip.is_control_intended) {
            Some(
                "the program has not set the brightness since power-up or a broken byte. Call `init()` or `refresh()`",
            )
        } else {
            None
        }
    }

    /// Names a font in which the display shows `text`. If the test's font cannot even draw that, one that can
    /// is enough.
    fn font_cause(&self, text: &str, can_draw: bool) -> Option<String> {
        let pictures = FONTS.map(|(name, font)| Some((name, self.expect(&font, text).ok()?)));
        let mut pictures = pictures.iter().flatten();
        let cause = match pictures.clone().find(|(_, lines)| *lines == self.picture()) {
            Some((name, _)) => format!("the display shows that text in the font `{name}`"),
            None if can_draw => return None,
            None => format!(
                "the text needs another font, such as `{}`",
                pictures.next()?.0
            ),
        };
        Some(cause + ". Pass the display's font to `set_font`, or use `assert_text_in`")
    }

    /// The picture that `text` makes in `font`, or why it makes none.
    fn expect(&self, font: &impl Font, text: &str) -> Result<Vec<String>, String> {
        if let Some(missing) = text.chars().find(|&character| !font.can_show(character)) {
            return Err(format!(
                "the font lacks {missing:?}, so it cannot show {text:?}"
            ));
        }
        let digits = self
            .0
            .lock()
            .bus
            .chips
            .iter()
            .map(|chip| chip.ram.len())
            .sum();
        let mut glyphs = vec![Glyph::BLANK; digits];
        let mut renderer = Renderer::new(font, &mut glyphs);
        renderer.push_str(text);
        let needed = renderer.digits();
        if needed > digits {
            return Err(format!(
                "{text:?} needs {needed} digits and the display has {digits}"
            ));
        }

        let digit = |glyph: &Glyph| Digit {
            lit: glyph.rows(),
            unknown: [0; 5],
            control: None,
        };
        let is_column = self.0.lock().image().is_column();
        Ok(lines(&Vec::from_iter(glyphs.iter().map(digit)), is_column))
    }

    /// Asserts that the [`picture`](Self::picture) is `lines`.
    ///
    /// # Panics
    ///
    /// If the display shows something else. The message has both pictures.
    #[track_caller]
    pub fn assert_picture(&self, lines: &[&str]) {
        let expected = lines.join("\n");
        if self.picture().join("\n") != expected {
            let problem = self.difference(&expected, "the picture");
            fail(
                &problem,
                [self.violation_cause(), self.state_cause().map(String::from)],
            );
        }
    }

    fn difference(&self, expected: &str, name: &str) -> String {
        let escape = |line: &str| String::from_iter(line.escape_debug());
        let expected = Vec::from_iter(expected.split('\n').map(escape)).join("\n");
        let shown = self.picture().join("\n");
        format!("the display does not show {name}\n\nexpected:\n{expected}\n\nshown:\n{shown}\n")
    }
}

#[track_caller]
fn fail<const N: usize>(problem: &str, causes: [Option<String>; N]) -> ! {
    let line = |cause| format!("\nlikely cause: {cause}");
    let causes = String::from_iter(causes.into_iter().flatten().map(line));
    panic!("{problem}{causes}");
}
