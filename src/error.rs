//! What a call can refuse, and what can fail on the way to the display.

use core::fmt;

/// Why a call on a display failed. `E` is the transport's error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The arguments were refused. Nothing was changed or sent.
    Input(InputError),
    /// A pin or the bus failed. The driver remembers what you asked for, and the next call that
    /// writes sends everything again.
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

/// Why arguments were refused. The frame and the display are as they were.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum InputError {
    /// The text or number is longer than the display, or than the field.
    DoesNotFit {
        /// The digits that it would take.
        needed: usize,
        /// The digits that the display has.
        available: usize,
    },
    /// The dot lies outside the display.
    NoSuchDot,
    /// The display has no such digit or address.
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
                "text does not fit: it needs {needed} digits and the display has {available}"
            ),
            Self::NoSuchDot => f.write_str("the dot lies outside the display"),
            Self::NoSuchDigit => f.write_str("the display has no such digit"),
            Self::NoSuchModule => f.write_str("the cascade has no such module"),
            Self::Format => f.write_str("a value could not be formatted"),
            Self::NotFinite => f.write_str("the number is NaN or infinite"),
        }
    }
}

impl core::error::Error for InputError {}
