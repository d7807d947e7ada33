//! Reads a logic analyser's capture as a stream of changes, in constant memory.

mod csv;
mod lines;
mod vcd;

use std::fs::File;
use std::path::Path;
use std::rc::Rc;

use lines::Lines;

/// The error is one line. It may quote the file, so escape it before it reaches a terminal.
pub type Result<T> = std::result::Result<T, String>;

/// A title or a tool's own remarks may come before the header, in up to so many lines.
const MOST_LINES_BEFORE_HEADER: usize = 20;

/// One bit wide.
pub struct Channel {
    /// The scopes that it lies in, each followed by a dot.
    pub scope: Rc<str>,
    pub name: String,
    /// What its changes are called. Two names of one wire share it.
    pub signal: usize,
}

#[derive(Clone, Copy)]
pub enum Event {
    /// A level of `None` is undefined or floating.
    Change {
        ns: i64,
        signal: usize,
        level: Option<bool>,
    },
    /// The recording pauses, so changes go missing.
    Pause,
}

/// How exact a capture's times are.
#[derive(Clone, Copy)]
pub enum Resolution {
    /// It was sampled at this rate in Hz.
    Rate(f64),
    /// It names no rate, and counts in steps of so many ns.
    Step(f64),
}

pub struct Capture {
    pub channels: Vec<Channel>,
    pub resolution: Resolution,
    /// In order of time. Stop at the first error.
    pub events: Box<dyn Iterator<Item = Result<Event>>>,
}

impl Capture {
    /// Reads the header of a VCD, or of a CSV from Saleae Logic.
    pub fn open(path: &Path) -> Result<Self> {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        if extension == "sr" {
            return Err(EXPORT_SR.into());
        } else if extension == "sal" {
            return Err(EXPORT_SAL.into());
        }

        let mut lines = Lines::new(File::open(path).map_err(|error| error.to_string())?);
        for _ in 0..=MOST_LINES_BEFORE_HEADER {
            let line = lines.peek().map_err(|error| lines.locate(error))?;
            if line.starts_with("PK\x03\x04") {
                return Err(format!("this is a zip file. {EXPORT_SR}. {EXPORT_SAL}"));
            } else if line.trim_start().starts_with('$') {
                return vcd::open(lines);
            } else if csv::is_header(&line) {
                return csv::open(lines, &line);
            }
            lines.skip();
        }
        Err("line 1: this is neither a VCD nor a CSV with a `Time [s]` column".into())
    }
}

const EXPORT_SR: &str = "To export a sigrok session as VCD, run `sigrok-cli -i capture.sr -O vcd -o capture.vcd`, or use PulseView's Export Value Change Dump";
const EXPORT_SAL: &str = "To export a Saleae capture as CSV, use File > Export Data in Logic 2, with the digital channels";

/// A rate in Hz, from `24 MHz`, `24M`, `24 MS/s` or `24e6`.
pub fn parse_rate(text: &str) -> Option<f64> {
    let text = text.to_ascii_lowercase().replace(' ', "");
    let text = text
        .strip_suffix("hz")
        .or(text.strip_suffix("s/s"))
        .unwrap_or(&text);
    let scaled = |(prefix, factor): (char, f64)| Some((text.strip_suffix(prefix)?, factor));
    let prefixes = [('k', 1e3), ('m', 1e6), ('g', 1e9)];
    let (number, factor) = prefixes.into_iter().find_map(scaled).unwrap_or((text, 1.0));
    Some(number.parse::<f64>().ok()? * factor).filter(|hz| (1.0..=1e15).contains(hz))
}

/// Text from the file, short enough for a message.
pub fn quote(text: &str) -> String {
    const MOST: usize = 40;
    let start: String = text.chars().take(MOST).collect();
    format!("`{start}{}`", if start == text { "" } else { "…" })
}
