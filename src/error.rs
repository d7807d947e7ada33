//! The error types.

use core::fmt;

/// Why a call on a display failed. `E` is the transport's error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The arguments are not valid. Nothing was changed or sent.
    Input(InputError),
    /// A pin or the bus failed. The driver remembers what you asked for, and the next call that
    /// writes resends the whole frame.
    Transport(E),
}

impl<E> From<InputError> for Error<E> {
    fn from(error: InputError) -> Self {
        Self::Input(error)
    }
}

impl<E: fmt::Display> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Input(error) => error.fmt(f),
            Self::Transport(error) => error.fmt(f),
        }
    }
}

impl<E: fmt::Debug + fmt::Display> core::error::Error for Error<E> {}

/// Why the arguments of a call are not valid. The frame and the display have not changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum InputError {
    /// The text or number is longer than the display, or than the field.
    DoesNotFit {
        /// The number of digits that it needs.
        needed: usize,
        /// The number of digits that the display or the field has.
        available: usize,
    },
    /// The dot lies outside the display, or outside the field.
    NoSuchDot,
    /// The display has no such digit or address, or the field has no such digit.
    NoSuchDigit,
    /// The cascade has no such module.
    NoSuchModule,
    /// A value's own formatting code returned an error.
    Format,
    /// The number is NaN or infinite.
    NotFinite,
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DoesNotFit { needed, available } => write!(
                f,
                "text does not fit: it needs {needed} digits and there is room for {available}"
            ),
            Self::NoSuchDot => f.write_str("the dot lies outside the display or field"),
            Self::NoSuchDigit => f.write_str("the display or field has no such digit"),
            Self::NoSuchModule => f.write_str("the cascade has no such module"),
            Self::Format => f.write_str("a value could not be formatted"),
            Self::NotFinite => f.write_str("the number is NaN or infinite"),
        }
    }
}

impl core::error::Error for InputError {}
