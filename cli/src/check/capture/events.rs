//! What every format is read into.

use std::rc::Rc;

/// The error is one line. It may quote the file, so escape it before it reaches a terminal.
pub type Result<T> = std::result::Result<T, String>;

/// One bit wide.
#[derive(Clone)]
pub struct Channel {
    /// The scopes that it lies in, each followed by a dot.
    pub scope: Rc<str>,
    pub name: String,
    /// What its changes are called: a number below that of the channels. Two names of one wire share it.
    pub signal: usize,
}

impl Channel {
    pub fn path(&self) -> String {
        format!("{}{}", self.scope, self.name)
    }
}

pub enum Event {
    /// A level of `None` is undefined or floating. A signal is low until its first change.
    Change {
        ns: i64,
        signal: usize,
        level: Option<bool>,
    },
    /// The signal has a value that is no level, which is a problem only if it is one of the lines.
    Analog { signal: usize, problem: String },
    /// The recording pauses, so changes go missing.
    Pause,
}

pub trait Events {
    /// In order of time, but for a step back by one tick.
    fn next(&mut self) -> Result<Option<Event>>;

    /// What the times so far have been rounded to.
    fn step_ns(&self) -> f64;
}

/// One reading of a file.
pub struct Capture {
    pub channels: Vec<Channel>,
    /// In Hz, if the command line or the file says.
    pub rate: Option<f64>,
    pub events: Box<dyn Events>,
}

/// A rate in Hz, from `24 MHz`, `24M`, `24 MS/s` or `24e6`.
pub fn parse_rate(text: &str) -> Option<f64> {
    let text = text
        .to_ascii_lowercase()
        .replace(char::is_whitespace, "")
        .replace("sa/s", "s/s");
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
