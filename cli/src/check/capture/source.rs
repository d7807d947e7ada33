//! Opens a file, and finds its format.

use std::path::Path;

use super::csv_header::Preamble;
use super::events::{Capture, Result};
use super::input::Input;
use super::lines::Lines;
use super::{csv, other_files, vcd};

/// A title or a tool's own remarks may come before the header, in up to this many lines.
const MAX_LINES_BEFORE_HEADER: usize = 100;

/// A VCD or a CSV.
pub struct Source {
    input: Input,
    rate: Option<f64>,
}

impl Source {
    /// `rate` overrides the file's own.
    pub fn open(path: &Path, rate: Option<f64>) -> Result<Self> {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        if extension == "sr" {
            return Err(EXPORT_SR.into());
        } else if extension == "sal" {
            return Err(EXPORT_SAL.into());
        } else if extension == "dsl" {
            return Err(EXPORT_DSL.into());
        }
        let input = Input::open(path).map_err(|error| error.to_string())?;
        Ok(Self { input, rate })
    }

    /// What the file is and what to export in its place, if it is a known kind of file that is no capture.
    pub fn identify(&mut self) -> Option<&'static str> {
        other_files::identify(Lines::new(self.input.reader().ok()?))
    }

    /// Reads the header, from the start of the file.
    pub fn read(&mut self) -> Result<Capture> {
        let mut lines = Lines::new(self.input.reader().map_err(|error| error.to_string())?);
        let mut preamble = Preamble::new(self.rate);
        while preamble.lines <= MAX_LINES_BEFORE_HEADER {
            let line = lines.peek().map_err(|error| lines.locate(error))?;
            if line.starts_with("PK\x03\x04") {
                return Err(format!("this is a zip file. {EXPORT_SR}. {EXPORT_SAL}"));
            } else if line.trim_start().starts_with('$') {
                return vcd::open(lines, preamble.rate);
            }
            match preamble
                .read(&line)
                .map_err(|problem| lines.locate(problem))?
            {
                Some(header) => return Ok(csv::open(lines, header)),
                None => lines.skip(),
            }
        }
        Err("line 1: this is neither a VCD nor a CSV with a `Time [s]` column or a row for each sample".into())
    }
}

const EXPORT_SR: &str = "To export a sigrok session as VCD, run `sigrok-cli -i capture.sr -O vcd -o capture.vcd`, or use PulseView's Export Value Change Dump";
const EXPORT_SAL: &str = "To export a Saleae capture as CSV, use File > Export Data in Logic 2, with the digital channels";
const EXPORT_DSL: &str = "To export a DSView capture as CSV or VCD, use File > Export";
