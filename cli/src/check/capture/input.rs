//! A file that can be read several times, even if it is a pipe.

use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::path::Path;

pub struct Input {
    /// The file, or the copy of a pipe.
    file: File,
    /// Until it is read for the first time.
    pipe: Option<Box<dyn Read>>,
}

impl Input {
    /// `-` is standard input.
    pub fn open(path: &Path) -> io::Result<Self> {
        let pipe: Box<dyn Read> = match path.to_str() {
            Some("-") => Box::new(io::stdin()),
            _ => match File::open(path)? {
                file if file.metadata()?.is_file() => return Ok(Self { file, pipe: None }),
                pipe => Box::new(pipe),
            },
        };
        let (file, pipe) = (tempfile::tempfile()?, Some(pipe));
        Ok(Self { file, pipe })
    }

    /// Reads from the start. The reader before this one must be done.
    pub fn reader(&mut self) -> io::Result<Box<dyn Read>> {
        let mut file = self.file.try_clone()?;
        file.rewind()?;
        Ok(match self.pipe.take() {
            Some(pipe) => Box::new(Tee { pipe, copy: file }),
            None => Box::new(file),
        })
    }
}

struct Tee {
    pipe: Box<dyn Read>,
    copy: File,
}

impl Read for Tee {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.pipe.read(buffer)?;
        self.copy.write_all(&buffer[..len])?;
        Ok(len)
    }
}
