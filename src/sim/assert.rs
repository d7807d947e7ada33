//! Assertions on what the viewer sees. They use the driver's fonts, but only to draw what a test expects.
//!
//! A failure calls something a cause only if it changes the picture now. Anything else is reported as a fact.

#![allow(clippy::panic, reason = "an assertion fails by panicking")]

use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use super::chip::ViolationKind::{PartialByte, UndefinedByte};
use super::chip::{Contents, Digit};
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
const BAD_BYTES: &str = ". If most bytes are incomplete or undefined, the usual reasons are failed writes, the order \
    of the pins (data, clock, load), or an SPI that is not in mode 0 with the most significant bit first";
const NO_BYTE: &str =
    "no byte has reached the display. Call `flush()` after drawing, and await an async call";
const NOT_STARTED: &str = "the program has not set the brightness since power-up or a broken byte. \
    Call `init()` or `refresh()`";
const LOAD_IS_LOW: &str = "LOAD is low, so a write has failed or was cancelled. Call `flush()`";

impl Simulator {
    /// Asserts that the display shows `text` from the first digit on, and that the other digits are
    /// blank.
    ///
    /// The text may be in the font of [`set_font`](Self::set_font), or in the default font. To accept only
    /// one font, use [`assert_text_in`](Self::assert_text_in).
    ///
    /// # Panics
    ///
    /// If the display shows something else. It then prints the text that it read, both pictures, any
    /// violations, and the cause if it knows one, such as another font or power-down. It also panics if the font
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

        // Until good bytes have written every dot, an odd digit says nothing about the font.
        let is_unreadable = read.contains(char::REPLACEMENT_CHARACTER)
            && self.contents() == Contents::Sent
            && self.state_cause().is_none();
        let font = self.font_cause(text, expected.is_ok());
        self.fail(problem, font.or(is_unreadable.then(|| UNREADABLE.into())));
    }

    #[track_caller]
    fn fail(&self, mut message: String, font_cause: Option<String>) -> ! {
        if let Some(violations) = self.violation_report() {
            message += &format!("\n{violations}");
        }
        let mut state = self.state_cause();
        // If no digit is half written, the failed write may have had nothing to change.
        if state == Some(LOAD_IS_LOW) && !self.text().contains(char::REPLACEMENT_CHARACTER) {
            message += &format!("\n{LOAD_IS_LOW}");
            state = None;
        }
        for cause in state.into_iter().chain(font_cause.as_deref()) {
            message += &format!("\nlikely cause: {cause}");
        }
        panic!("{message}");
    }

    fn violation_report(&self) -> Option<String> {
        let violations = self.violations();
        let first = violations.first()?;
        let mut kinds = violations.iter().map(|violation| violation.kind);
        let has_bad_bytes = kinds.any(|kind| matches!(kind, PartialByte(_) | UndefinedByte(_)));
        let advice = if has_bad_bytes { BAD_BYTES } else { "" };
        Some(match violations.len() {
            1 => format!("1 violation of the datasheet: {first}{advice}"),
            count => format!("{count} violations of the datasheet, first {first}{advice}"),
        })
    }

    fn contents(&self) -> Contents {
        self.0.lock().bus.contents()
    }

    /// What keeps the display from showing any text. A mode counts only if every dot has arrived in good bytes,
    /// since a wrong wire or bit order can turn a row into a control word.
    fn state_cause(&self) -> Option<&'static str> {
        let bus = &self.0.lock().bus;
        let mut controls = bus
            .chips
            .iter()
            .map(|chip| (chip.control, chip.is_control_intended));
        let mode = controls.find(|(word, _)| matches!(word, 0xF8 | 0xFF));
        match (bus.contents(), mode) {
            (Contents::Damaged, _) => None,
            (Contents::Sent, Some((0xFF, true))) => {
                Some("the display is powered down. Call `wake()`")
            }
            (Contents::Sent, Some((_, true))) => {
                Some("lamp test is on. Call `set_lamp_test(false)`")
            }
            (Contents::PowerUp, _) if !bus.has_had_a_byte => Some(NO_BYTE),
            _ if !bus.is_idle() => Some(LOAD_IS_LOW),
            (Contents::PowerUp, _) | (Contents::Sent, Some(_)) => Some(NOT_STARTED),
            _ => None,
        }
    }

    /// Names every font in which the display shows `text`, or else every one that can draw it if the test's cannot.
    fn font_cause(&self, text: &str, can_draw: bool) -> Option<String> {
        let fonts = |must_match: bool| {
            let fits = |lines| !must_match || lines == self.picture();
            let fonts = FONTS
                .iter()
                .filter(|(_, font)| self.expect(font, text).is_ok_and(fits));
            let names = Vec::from_iter(fonts.map(|(name, _)| format!("`{name}`")));
            (!names.is_empty()).then(|| names.join(" or "))
        };
        let cause = match fonts(true) {
            Some(names) => format!("the display shows that text in the font {names}"),
            None if can_draw => return None,
            None => format!("the text needs another font, such as {}", fonts(false)?),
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
        let image = self.0.lock().image();
        let digits = image.digits.len();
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
        let digits = Vec::from_iter(glyphs.iter().map(digit));
        Ok(lines(&digits, image.is_column()))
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
            self.fail(self.difference(&expected, "the picture"), None);
        }
    }

    fn difference(&self, expected: &str, name: &str) -> String {
        let escape = |line: &str| String::from_iter(line.escape_debug());
        let expected = Vec::from_iter(expected.split('\n').map(escape)).join("\n");
        let shown = self.picture().join("\n");
        format!("the display does not show {name}\n\nexpected:\n{expected}\n\nshown:\n{shown}\n")
    }
}
