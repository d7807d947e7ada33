//! How a command fails.

use std::error::Error;
use std::fmt::Display;
use std::io::{self, ErrorKind};
use std::process::ExitCode;

use scdq5544::InputError;

pub type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

/// Turns an error into one line and a failing exit code.
pub fn finish(result: Result) -> ExitCode {
    let Err(error) = result else {
        return ExitCode::SUCCESS;
    };
    // The reader has seen enough, as `head` does.
    if error.downcast_ref().map(io::Error::kind) == Some(ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    eprintln!("error: {}", escape(&error.to_string()));
    ExitCode::FAILURE
}

/// Why `show` failed. The command has no fields, so it can name the display.
pub fn of_show<E: Display>(error: scdq5544::Error<E>) -> String {
    match error {
        scdq5544::Error::Input(InputError::DoesNotFit { needed, available }) => {
            format!("text does not fit: it needs {needed} digits and the display has {available}")
        }
        _ => error.to_string(),
    }
}

/// Keeps what came from an argument or a file from reaching the terminal as control codes.
pub fn escape(text: &str) -> String {
    let escape = |character: char| match character {
        '"' | '\'' | '\\' => character.to_string(),
        _ => character.escape_debug().to_string(),
    };
    text.chars().map(escape).collect()
}
