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
    pub control: u8,
    selected: usize,
    shift_register: u8,
}

impl Chip {
    pub fn new(part: Part) -> Self {
        Self {
            first_address: part.facts().first_address,
            ram: vec![[0; 5]; part.facts().digits],
            control: 0xF0,
            selected: 0,
            shift_register: 0,
        }
    }

    pub fn scramble(&mut self, noise: &mut Noise) {
        for row in self.ram.as_flattened_mut() {
            *row = noise.below(32) as u8;
        }
        self.control = CONTROL_WORDS[noise.below(CONTROL_WORDS.len())];
        self.selected = noise.below(self.ram.len());
        self.shift_register = noise.below(256) as u8;
    }

    pub fn reset(&mut self) {
        self.clear();
        self.control = 0xF0;
        self.shift_register = 0;
    }

    fn clear(&mut self) {
        self.ram.fill([0; 5]);
        self.selected = 0;
    }

    pub fn shift(&mut self, bit: bool) {
        self.shift_register = self.shift_register / 2 + u8::from(bit) * 0x80;
    }

    /// Acts on the shift register. Returns its byte, and whether the part defines it.
    pub fn decode(&mut self) -> (u8, bool) {
        let byte = self.shift_register;
        let digit = usize::from(byte.wrapping_sub(self.first_address));
        match byte {
            0x00..=0x9F => self.ram[self.selected][usize::from(byte >> 5)] = byte & 0x1F,
            0xC0 => self.clear(),
            _ if digit < self.ram.len() => self.selected = digit,
            _ if CONTROL_WORDS.contains(&byte) => self.control = byte,
            _ => return (byte, false),
        }
        (byte, true)
    }

    pub fn is_lit(&self, digit: usize, row: usize, column: usize) -> bool {
        match self.control {
            0xF8 => true,
            0xFF => false,
            _ => self.ram[digit][row] & (0x10 >> column) != 0,
        }
    }
}
