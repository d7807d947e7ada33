//! The inputs of a meter that shows `CH 2` and `0815` in turn. Each program named `saving-*` is
//! that meter after one more step of saving flash.

use core::hint::black_box;

pub fn channel() -> u8 {
    black_box(2)
}

pub fn reading() -> u16 {
    black_box(815)
}

/// The channel's label, without `core::fmt`.
pub fn label() -> [u8; 4] {
    [b'C', b'H', b' ', b'0' + channel()]
}

/// The last four digits of `value`, without a `Number`.
pub fn digits(mut value: u16) -> [u8; 4] {
    let mut text = [b'0'; 4];
    for digit in text.iter_mut().rev() {
        *digit += (value % 10) as u8;
        value /= 10;
    }
    text
}
