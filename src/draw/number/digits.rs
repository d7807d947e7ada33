//! The exact digits of a number, by long multiplication and long division.
//!
//! That links neither floating-point routines nor 64-bit division, each of which is larger than all
//! of this on a small core.

use core::cmp::Ordering;

/// The smallest `f32` has 149 decimals, and the mantissa of any has up to 8 digits before those.
const CAPACITY: usize = 149 + 8;
/// A digit that is shifted by this many bits still fits a `u16`.
const MAX_SHIFT: u8 = 12;

/// A number without its sign, as far as it will be shown.
pub(super) struct Digits {
    /// The least significant first.
    digits: [u8; CAPACITY],
    /// The digits from here on are zero.
    len: usize,
    /// How many digits lie after the point. It can exceed `len`, as for 0.001.
    scale: usize,
    /// The digits before this one have been rounded away.
    first: usize,
    /// Whether the true value is above or below these digits. That decides a seeming tie, so
    /// rounding twice gives the same result as rounding once.
    true_value: Ordering,
    pub(super) is_hex: bool,
}

impl Digits {
    pub(super) const ZERO: Self = Self {
        digits: [0; CAPACITY],
        len: 0,
        scale: 0,
        first: 0,
        true_value: Ordering::Equal,
        is_hex: false,
    };

    /// Stores `magnitude` in a value that is zero, with its last `scale` digits after the point.
    pub(super) fn set_fixed(&mut self, magnitude: u64, scale: u8) {
        self.scale = scale.into();
        self.fill(0, magnitude);
    }

    /// Stores `mantissa` times two to the power of `exponent` in a value that is zero. The result is exact
    /// enough to be rounded to `decimals` or fewer.
    pub(super) fn set_float(&mut self, mantissa: u64, exponent: i16, decimals: u8) {
        let mut shift = u8::try_from(exponent.unsigned_abs()).unwrap_or(u8::MAX);
        if exponent < 0 {
            // Each halving adds one decimal, and rounding looks at only one beyond those shown.
            self.scale = shift.min(decimals.saturating_add(1)).into();
        }
        self.fill(self.scale, mantissa);
        while shift > 0 && self.len > 0 {
            let bits = shift.min(MAX_SHIFT);
            if exponent < 0 {
                self.shift_right(bits);
            } else {
                self.shift_left(0, bits, 0);
            }
            shift -= bits;
        }
    }

    /// Writes `value` from the digit `from` upwards.
    fn fill(&mut self, from: usize, value: u64) {
        for &byte in value.to_be_bytes().iter().skip_while(|&&byte| byte == 0) {
            self.shift_left(from, 8, byte.into());
        }
    }

    /// Doubles the digits from `from` upwards `bits` times, and adds `carry` there.
    fn shift_left(&mut self, from: usize, bits: u8, mut carry: u16) {
        let (radix, mut index) = (self.radix(), from);
        while index < self.len || carry != 0 {
            let Some(digit) = self.digits.get_mut(index) else {
                return;
            };
            let sum = (u16::from(*digit) << bits) + carry;
            // The divisor is a constant, so that no division routine is linked.
            carry = if self.is_hex { sum / 16 } else { sum / 10 };
            [*digit, _] = (sum - carry * radix).to_le_bytes();
            index += 1;
        }
        self.len = index;
    }

    /// Halves the number `bits` times.
    fn shift_right(&mut self, bits: u8) {
        let (radix, mut remainder) = (self.radix(), 0);
        for digit in self.digits.iter_mut().take(self.len).rev() {
            let sum = remainder * radix + u16::from(*digit);
            [*digit, _] = (sum >> bits).to_le_bytes();
            remainder = sum % (1 << bits);
        }
        if remainder != 0 {
            self.true_value = Ordering::Greater;
        }
        while self.len > 0 && self.get(self.len - 1) == 0 {
            self.len -= 1;
        }
    }

    fn radix(&self) -> u16 {
        if self.is_hex { 16 } else { 10 }
    }

    fn get(&self, index: usize) -> u8 {
        self.digits.get(index).copied().unwrap_or(0)
    }

    /// Rounds to the nearest number with at most `decimals` decimals, and a tie to the even one.
    pub(super) fn round(&mut self, decimals: usize) {
        while self.first + decimals < self.scale {
            let dropped = u16::from(self.get(self.first));
            self.first += 1;
            let rounds_up = match dropped.cmp(&(self.radix() / 2)).then(self.true_value) {
                Ordering::Equal => self.get(self.first) % 2 == 1,
                side => side.is_gt(),
            };
            if rounds_up {
                self.shift_left(self.first, 0, 1);
                self.true_value = Ordering::Less;
            } else if dropped != 0 {
                self.true_value = Ordering::Greater;
            }
        }
    }

    pub(super) fn is_zero(&self) -> bool {
        self.len <= self.first
    }

    /// The characters to show: `zeros` leading zeros, the digits, and the point with the `decimals` that it was
    /// rounded to.
    pub(super) fn chars(&self, zeros: usize, decimals: usize) -> impl Iterator<Item = char> {
        let whole = self.len.saturating_sub(self.scale).max(1);
        let has_point = decimals > 0;
        let len = zeros + whole + usize::from(has_point) + decimals;
        (0..len).rev().map(move |from_end| {
            if has_point && from_end == decimals {
                return '.';
            }
            let place = from_end - usize::from(has_point && from_end > decimals);
            let index = (self.scale + place).checked_sub(decimals);
            match index.map_or(0, |index| self.get(index)) {
                digit @ ..10 => char::from(b'0' + digit),
                digit @ 10.. => char::from(b'A' - 10 + digit),
            }
        })
    }
}
