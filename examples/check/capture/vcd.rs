//! Value change dumps.
//!
//! The `vcd` crate reads the changes. It refuses headers that real tools write, with a space in a
//! channel's name or with SystemVerilog's kinds of scope and variable, so the header is read here.

use std::collections::HashMap;
use std::io::{self, Read};
use std::rc::Rc;

use vcd::{Command, IdCode, ParseError, Parser, SimulationCommand, TimescaleUnit, Value};

use super::lines::Lines;
use super::{Capture, Channel, Event, Resolution, Result, parse_rate, quote};

const FS_IN_NS: u128 = 1_000_000;
const LONGEST_SCOPE: usize = 1_024;

#[derive(Default)]
struct Header {
    channels: Vec<Channel>,
    /// Every variable, with its signal if it is one bit wide.
    signals: HashMap<IdCode, Option<usize>>,
    scopes: Vec<Rc<str>>,
    tick_fs: Option<u128>,
    rate: Option<f64>,
}

pub fn open(mut lines: Lines) -> Result<Capture> {
    let header = Header::read(&mut lines).map_err(|problem| lines.locate(problem))?;
    let tick_fs = header
        .tick_fs
        .ok_or_else(|| lines.locate("the header has no $timescale"))?;
    lines.rewrite = plain_levels;
    let mut changes = Changes {
        parser: Parser::new(lines),
        signals: header.signals,
        tick_fs,
        ns: 0,
    };
    let step = Resolution::Step(tick_fs as f64 / FS_IN_NS as f64);
    Ok(Capture {
        channels: header.channels,
        resolution: header.rate.map_or(step, Resolution::Rate),
        events: Box::new(std::iter::from_fn(move || {
            let event = changes.next();
            event
                .map_err(|problem| changes.parser.reader().locate(problem))
                .transpose()
        })),
    })
}

impl Header {
    fn read(lines: &mut Lines) -> Result<Self> {
        let mut header = Self::default();
        loop {
            let keyword = word(lines)?;
            if !keyword.starts_with('$') || keyword == "$end" {
                return Err(format!(
                    "expected a keyword such as $var, not {}",
                    quote(&keyword)
                ));
            }
            let words = std::iter::repeat_with(|| word(lines));
            let words: Vec<String> = words
                .take_while(|word| word.as_deref() != Ok("$end"))
                .collect::<Result<_>>()?;
            match keyword.as_str() {
                "$enddefinitions" => return Ok(header),
                "$comment" => header.rate = header.rate.or_else(|| sigrok_rate(&words)),
                "$timescale" => header.tick_fs = Some(timescale(&words.concat())?),
                "$scope" => header.enter(words.get(1).map_or("", String::as_str))?,
                "$upscope" => drop(header.scopes.pop()),
                "$var" => header.declare(&words)?,
                _ => {}
            }
        }
    }

    fn scope(&self) -> Rc<str> {
        self.scopes.last().cloned().unwrap_or_default()
    }

    fn enter(&mut self, name: &str) -> Result<()> {
        let path = format!("{}{name}.", self.scope());
        if path.len() > LONGEST_SCOPE {
            return Err(format!(
                "the path of a scope is longer than the limit of {LONGEST_SCOPE} bytes"
            ));
        }
        self.scopes.push(path.into());
        Ok(())
    }

    fn declare(&mut self, words: &[String]) -> Result<()> {
        let malformed = || {
            format!(
                "a $var needs a type, a width, a code and a name, not {}",
                quote(&words.join(" "))
            )
        };
        let [_, width, code, name @ ..] = words else {
            return Err(malformed());
        };
        let (Ok(width), Ok(code)) = (width.parse::<u64>(), code.parse()) else {
            return Err(malformed());
        };
        if name.is_empty() || name.iter().any(|word| word == "$var") {
            return Err(malformed());
        }
        let unused = (width == 1).then_some(self.channels.len());
        if let Some(signal) = *self.signals.entry(code).or_insert(unused) {
            let (scope, name) = (self.scope(), name.join(" ").replace(" [", "["));
            self.channels.push(Channel {
                scope,
                name,
                signal,
            });
        }
        Ok(())
    }
}

/// The header's next word.
fn word(lines: &mut Lines) -> Result<String> {
    let mut word = Vec::new();
    for byte in lines.bytes() {
        match byte.map_err(|error| error.to_string())? {
            byte if !byte.is_ascii_whitespace() => word.push(byte),
            _ if word.is_empty() => {}
            _ => return Ok(String::from_utf8_lossy(&word).into_owned()),
        }
    }
    Err("the file ends inside its header".into())
}

/// From the comment `Acquisition with 3/8 channels at 24 MHz`.
fn sigrok_rate(words: &[String]) -> Option<f64> {
    parse_rate(words.join(" ").split_once("channels at ")?.1)
}

/// The femtoseconds of `100ps`.
fn timescale(text: &str) -> Result<u128> {
    let (count, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(0));
    let unit = unit.to_ascii_lowercase().parse::<TimescaleUnit>().ok();
    let fs = count
        .parse::<f64>()
        .ok()
        .zip(unit)
        .map(|(count, unit)| (count * unit.fraction() * 1e15).round());
    let fs = fs.filter(|fs| (1.0..=1e18).contains(fs));
    fs.map(|fs| fs as u128)
        .ok_or_else(|| format!("{} is no timescale", quote(text)))
}

/// Turns the further levels of VHDL's `std_logic`, which GHDL writes, into those of the standard.
fn plain_levels(line: &mut [u8]) {
    let len = match line.first() {
        Some(b'b' | b'B') => line.iter().position(u8::is_ascii_whitespace).unwrap_or(0),
        _ => 1,
    };
    for level in line.iter_mut().take(len) {
        *level = match *level {
            b'L' => b'0',
            b'H' => b'1',
            b'U' | b'W' | b'-' => b'x',
            other => other,
        };
    }
}

struct Changes {
    parser: Parser<Lines>,
    signals: HashMap<IdCode, Option<usize>>,
    tick_fs: u128,
    ns: i64,
}

impl Changes {
    fn next(&mut self) -> Result<Option<Event>> {
        loop {
            self.parser.reader().begin_item();
            let Some(command) = self.parser.next() else {
                return Ok(None);
            };
            let (code, value) = match command.map_err(describe)? {
                Command::ChangeScalar(code, value) => (code, Some(value)),
                Command::ChangeVector(code, vector) => (code, vector.iter().last()),
                Command::Begin(SimulationCommand::Dumpoff) => return Ok(Some(Event::Pause)),
                Command::Timestamp(ticks) => {
                    self.move_to(ticks)?;
                    continue;
                }
                _ => continue,
            };
            let undeclared = || format!("no $var has the code {}", quote(&code.to_string()));
            if let Some(signal) = *self.signals.get(&code).ok_or_else(undeclared)? {
                let level = match value {
                    Some(Value::V0) => Some(false),
                    Some(Value::V1) => Some(true),
                    _ => None,
                };
                return Ok(Some(Event::Change {
                    ns: self.ns,
                    signal,
                    level,
                }));
            }
        }
    }

    fn move_to(&mut self, ticks: u64) -> Result<()> {
        let ns = (u128::from(ticks) * self.tick_fs + FS_IN_NS / 2) / FS_IN_NS;
        let ns = i64::try_from(ns).map_err(|_| "the time is too large")?;
        if ns < self.ns {
            return Err("the time runs backwards".into());
        }
        self.ns = ns;
        Ok(())
    }
}

/// The parser's message without its line number, which leaves the header out.
fn describe(error: io::Error) -> String {
    match error
        .get_ref()
        .and_then(|inner| inner.downcast_ref::<ParseError>())
    {
        Some(error) => error.kind().to_string(),
        None => error.to_string(),
    }
}
