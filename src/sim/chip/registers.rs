//! One module's registers, and what each byte does to them.

use std::vec;
use std::vec::Vec;

use super::part::Part;
use super::random::Rng;

const CONTROL_WORDS: [u8; 9] = [0xF0, 0xF1, 0xF2, 0xF3, 0xF4, 0xF5, 0xF6, 0xF8, 0xFF];

#[derive(Clone, Debug)]
pub struct Chip {
    first_address: u8,
    pub ram: Vec<[u8; 5]>,
    /// Which rows of `ram` an observer can know.
    is_known: Vec<[bool; 5]>,
    pub control: u8,
    is_control_known: bool,
    /// False from power-up until LOAD first rises. It is true if an observer cannot know.
    pub has_had_a_byte: bool,
    /// `None` if an observer cannot know it.
    selected: Option<usize>,
    shift_register: u8,
}

impl Chip {
    pub fn new(part: Part) -> Self {
        Self {
            first_address: part.datasheet().first_address,
            ram: vec![[0; 5]; part.datasheet().digits],
            is_known: vec![[true; 5]; part.datasheet().digits],
            control: 0xF0,
            is_control_known: true,
            has_had_a_byte: false,
            selected: Some(0),
            shift_register: 0,
        }
    }

    pub fn scramble(&mut self, rng: &mut Rng) {
        for row in self.ram.as_flattened_mut() {
            *row = rng.below(32) as u8;
        }
        self.set_control(CONTROL_WORDS[rng.below(CONTROL_WORDS.len())]);
        self.is_known.fill([true; 5]);
        self.has_had_a_byte = false;
        self.selected = Some(rng.below(self.ram.len()));
        self.shift_register = rng.below(256) as u8;
    }

    pub fn reset(&mut self) {
        self.clear();
        self.set_control(0xF0);
        self.shift_register = 0;
    }

    fn set_control(&mut self, word: u8) {
        (self.control, self.is_control_known) = (word, true);
    }

    fn clear(&mut self) {
        self.ram.fill([0; 5]);
        self.is_known.fill([true; 5]);
        self.selected = Some(0);
    }

    pub fn mark_unknown(&mut self) {
        self.reset();
        self.is_known.fill([false; 5]);
        self.has_had_a_byte = true;
        self.is_control_known = false;
        self.selected = None;
    }

    pub fn shift(&mut self, bit: bool) {
        self.shift_register = self.shift_register / 2 + u8::from(bit) * 0x80;
    }

    /// Acts on the shift register. Returns its byte, and whether the part defines it.
    pub fn decode(&mut self) -> (u8, bool) {
        let byte = self.shift_register;
        let digit = usize::from(byte.wrapping_sub(self.first_address));
        match byte {
            0x00..=0x9F => {
                if let Some(digit) = self.selected {
                    self.ram[digit][usize::from(byte >> 5)] = byte & 0x1F;
                    self.is_known[digit][usize::from(byte >> 5)] = true;
                }
            }
            0xC0 => self.clear(),
            _ if digit < self.ram.len() => self.selected = Some(digit),
            _ if CONTROL_WORDS.contains(&byte) => self.set_control(byte),
            _ => return (byte, false),
        }
        (byte, true)
    }

    /// What can be seen of each digit.
    pub fn digits(&self) -> impl Iterator<Item = Digit> {
        let control = self.is_control_known.then_some(self.control);
        let digits = self.ram.iter().zip(&self.is_known);
        digits.map(move |(&ram, is_known)| {
            let (lit, unknown) = match control {
                Some(0xF8) => ([0x1F; 5], [0; 5]),
                Some(0xFF) => ([0; 5], [0; 5]),
                _ => (
                    ram,
                    is_known.map(|is_known| if is_known { 0 } else { 0x1F }),
                ),
            };
            Digit {
                lit,
                unknown,
                control,
            }
        })
    }
}

/// One digit, as rows from the top with bit 4 the leftmost dot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Digit {
    pub lit: [u8; 5],
    /// The dots that an observer cannot know. They are not lit.
    pub unknown: [u8; 5],
    /// Its module's control word, if an observer can know it.
    pub control: Option<u8>,
}
