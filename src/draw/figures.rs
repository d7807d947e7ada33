//! A number's exact figures, by long multiplication.
//!
//! That links neither floating-point routines nor 64-bit division, each of which is larger than all
//! of this on a small core.

/// The figures of the longest `u64`.
pub(super) const INTEGER_FIGURES: usize = 20;

/// The figures of the longest `f32`: 112, or 118 in hexadecimal.
pub(super) const FLOAT_FIGURES: usize = 118;

pub(super) struct Figures<'a> {
    /// The least significant first.
    figures: &'a mut [u8],
    len: usize,
    /// How many of them lie after the point. It can be more than `len`.
    scale: usize,
    radix: u8,
}

impl<'a> Figures<'a> {
    /// `magnitude`, with its last `scale` figures after the point. `zeros` is the room for them.
    pub(super) fn new(zeros: &'a mut [u8], magnitude: u64, scale: u8, radix: u8) -> Self {
        let mut figures = Self {
            figures: zeros,
            len: 0,
            scale: scale.into(),
            radix,
        };
        for mut byte in magnitude.to_be_bytes() {
            for _ in 0..8_u8 {
                figures.multiply_add(0, 2, byte >> 7);
                byte <<= 1;
            }
        }
        figures
    }

    /// Multiplies by two to the power of `exponent`.
    pub(super) fn shifted(mut self, exponent: i16) -> Self {
        for _ in 0..exponent {
            self.multiply_add(0, 2, 0);
        }
        // A half is five tenths.
        for _ in exponent..0 {
            self.multiply_add(0, self.radix / 2, 0);
            self.scale += 1;
        }
        self
    }

    /// Rounds to the nearest number with so many `decimals`; midway, to the even one.
    pub(super) fn round(&mut self, decimals: usize) {
        let Some(first_dropped) = self.scale.checked_sub(decimals + 1) else {
            return;
        };
        let last_kept = first_dropped + 1;
        let mut beyond = self.figures.iter().take(first_dropped);
        let breaks_tie = self.get(last_kept) % 2 == 1 || beyond.any(|&figure| figure != 0);
        if self.get(first_dropped) + u8::from(breaks_tie) > self.radix / 2 {
            self.multiply_add(last_kept, 1, 1);
        }
        // Nothing is left if the highest figure was dropped and did not round up.
        if self.len <= last_kept {
            self.len = 0;
        }
    }

    pub(super) fn is_zero(&self) -> bool {
        self.len == 0
    }

    /// How many figures go before the point: at least one.
    pub(super) fn whole_len(&self) -> usize {
        self.len.saturating_sub(self.scale).max(1)
    }

    /// The figure so many places to the left of the units.
    pub(super) fn whole(&self, place: usize) -> char {
        character(self.get(self.scale + place))
    }

    /// The figure so many places to the right of the tenths.
    pub(super) fn decimal(&self, place: usize) -> char {
        character(
            self.scale
                .checked_sub(place + 1)
                .map_or(0, |index| self.get(index)),
        )
    }

    fn get(&self, index: usize) -> u8 {
        self.figures.get(index).copied().unwrap_or(0)
    }

    /// Multiplies the figures from index `from` upwards by `factor`, and adds `carry` there.
    fn multiply_add(&mut self, from: usize, factor: u8, mut carry: u8) {
        let mut index = from;
        while index < self.len || carry != 0 {
            let Some(figure) = self.figures.get_mut(index) else {
                return;
            };
            *figure = *figure * factor + core::mem::take(&mut carry);
            while *figure >= self.radix {
                *figure -= self.radix;
                carry += 1;
            }
            index += 1;
        }
        self.len = index;
    }
}

fn character(figure: u8) -> char {
    match figure {
        ..10 => char::from(b'0' + figure),
        10.. => char::from(b'A' - 10 + figure),
    }
}
