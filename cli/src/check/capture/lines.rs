//! The text of a capture: decoded, counted by lines, and limited so that nothing endless is kept.

use std::fmt::Display;
use std::io::{self, BufRead, BufReader, Read};

use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};

const MIB: usize = 1 << 20;
const LONGEST_LINE: usize = MIB;
const LONGEST_ITEM: usize = 4 * MIB;

type Rewrite = Box<dyn Fn(&mut [u8])>;

/// Hands out one line at a time, so that it knows which one a parser has reached.
pub struct Lines {
    file: BufReader<DecodeReaderBytes<Box<dyn Read>, Vec<u8>>>,
    line: Vec<u8>,
    /// How much of `line` has been read.
    at: usize,
    number: u64,
    /// The bytes since `begin_item`.
    item_len: usize,
    /// The last line has no end.
    is_cut: bool,
    rewrite: Rewrite,
}

impl Lines {
    /// A byte-order mark says what the encoding is.
    pub fn new(file: Box<dyn Read>) -> Self {
        let decoder = DecodeReaderBytesBuilder::new()
            .utf8_passthru(true)
            .strip_bom(true)
            .build(file);
        Self {
            file: BufReader::new(decoder),
            line: Vec::new(),
            at: 0,
            number: 0,
            item_len: 0,
            is_cut: false,
            rewrite: Box::new(|_| {}),
        }
    }

    /// The rest of the line, which is empty at the end of the file.
    pub fn peek(&mut self) -> io::Result<String> {
        Ok(String::from_utf8_lossy(self.fill_buf()?).into_owned())
    }

    pub fn skip(&mut self) {
        self.at = self.line.len();
    }

    /// Changes the rest of this line, and each further one, before it is read.
    pub fn rewrite_with(&mut self, rewrite: Rewrite) {
        rewrite(&mut self.line[self.at..]);
        self.rewrite = rewrite;
    }

    /// Says that the header, or another thing that a parser keeps whole, has ended.
    pub fn begin_item(&mut self) {
        self.item_len = 0;
    }

    /// A problem, with the line that was read last.
    pub fn locate(&self, problem: impl Display) -> String {
        let cut = if self.is_cut {
            "; the file seems to be cut off"
        } else {
            ""
        };
        format!("line {}: {problem}{cut}", self.number.max(1))
    }

    /// A line ends in LF, CR LF or CR. It stops early in one that is too long.
    fn read_to_line_end(&mut self) -> io::Result<()> {
        while self.line.len() <= LONGEST_LINE {
            let buffer = self.file.fill_buf()?;
            let len = match (self.line.last(), buffer) {
                (Some(b'\r'), [b'\n', ..]) => 1,
                (Some(b'\r' | b'\n'), _) | (_, []) => break,
                _ => {
                    let end = buffer.iter().position(|byte| matches!(byte, b'\r' | b'\n'));
                    end.map_or(buffer.len(), |end| end + 1)
                }
            };
            self.line.extend_from_slice(&buffer[..len]);
            self.file.consume(len);
        }
        Ok(())
    }

    fn read_line(&mut self) -> io::Result<()> {
        self.line.clear();
        self.at = 0;
        self.read_to_line_end()?;
        let len = self.line.len();
        if len == 0 {
            return Ok(());
        }
        self.number += 1;
        self.item_len += len;
        if len > LONGEST_LINE {
            return Err(io::Error::other(
                "the line is longer than the limit of 1 MiB",
            ));
        } else if self.item_len > LONGEST_ITEM {
            return Err(io::Error::other(
                "a header, a comment or a row is longer than the limit of 4 MiB",
            ));
        }
        self.is_cut = !matches!(self.line.last(), Some(b'\n' | b'\r'));
        if self.is_cut {
            // The VCD parser wants white space after the last word.
            self.line.push(b'\n');
        }
        (self.rewrite)(&mut self.line);
        Ok(())
    }
}

impl BufRead for Lines {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.at == self.line.len() {
            self.read_line()?;
        }
        Ok(&self.line[self.at..])
    }

    fn consume(&mut self, amount: usize) {
        self.at += amount;
    }
}

impl Read for Lines {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.fill_buf()?.read(buffer)?;
        self.consume(len);
        Ok(len)
    }
}
