//! The files that a command writes.

use std::fs::File;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use super::console::is_stdout;
use super::error::Result;

/// Creates the file at `path`, if there is one, and has `write` fill it. `-` is standard output.
pub fn save(path: Option<&Path>, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result {
    let Some(path) = path else { return Ok(()) };
    let written = match is_stdout(path) {
        true => write(&mut io::stdout().lock()),
        false => File::create(path).and_then(|mut file| write(&mut file)),
    };
    match written {
        // The reader has seen enough, as `head` does.
        Err(error) if is_stdout(path) && error.kind() == ErrorKind::BrokenPipe => Ok(()),
        _ => written.map_err(|error| format!("cannot write {path:?}: {error}").into()),
    }
}
