//! One module's registers, and what each byte does to them.

use std::vec;
use std::vec::Vec;

use super::noise::Noise;
use super::part::Part;

const CONTROL_WORDS: [u8; 9] = [0xF0, 0xF1, 0xF2, 0xF3, 0xF4, 0xF5, 0xF6, 0xF8, 0xFF];

#[derive(Debug)]
pub(super) struct Chip {
    first_address: u8,
    pub ram: Vec<[u8; 5]>,
    /// Which rows of `ram` an observer can know.
    is_known: Vec<[bool; 5]>,
    pub control: u8,
    /// `None` if an observer cannot know it.
    selected: Option<usize>,
    shift_register: u8,
}

impl Chip {
    pub fn new(part: Part) -> Self {
        Self {
            first_address: part.facts().first_address,
            ram: vec![[0; 5]; part.facts().digits],
            is_known: vec![[true; 5]; part.facts().digits],
            control: 0xF0,
            selected: Some(0),
            shift_register: 0,
        }
    }

    pub fn scramble(&mut self, noise: &mut Noise) {
        for row in self.ram.as_flattened_mut() {
            *row = noise.below(32) as u8;
        }
        self.control = CONTROL_WORDS[noise.below(CONTROL_WORDS.len())];
        self.is_known.fill([true; 5]);
        self.selected = Some(noise.below(self.ram.len()));
        self.shift_register = noise.below(256) as u8;
    }

    pub fn reset(&mut self) {
        self.clear();
        self.control = 0xF0;
        self.shift_register = 0;
    }

    fn clear(&mut self) {
        self.ram.fill([0; 5]);
        self.is_known.fill([true; 5]);
        self.selected = Some(0);
    }

    pub fn forget(&mut self) {
        self.reset();
        self.is_known.fill([false; 5]);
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
            _ if CONTROL_WORDS.contains(&byte) => self.control = byte,
            _ => return (byte, false),
        }
        (byte, true)
    }

    /// `None` if nobody can know.
    pub fn is_lit(&self, digit: usize, row: usize, column: usize) -> Option<bool> {
        match self.control {
            0xF8 => Some(true),
            0xFF => Some(false),
            _ => self.is_known[digit][row].then(|| self.ram[digit][row] & (0x10 >> column) != 0),
        }
    }
}
