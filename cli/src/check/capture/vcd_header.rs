//! The header of a value change dump.
//!
//! The `vcd` crate refuses headers that real tools write, with a space in a channel's name or with
//! SystemVerilog's kinds of scope and variable, so it is read here.

use std::collections::HashMap;
use std::io::Read;
use std::ops::Range;
use std::rc::Rc;

use vcd::{IdCode, TimescaleUnit};

use super::events::{Channel, Result, parse_rate, quote};
use super::lines::Lines;

const LONGEST_SCOPE: usize = 1_024;
/// A vector that is wider than this is left out.
const WIDEST_VECTOR: u64 = 64;
/// Once there are this many channels, every further vector is left out.
const MAX_CHANNELS_WITH_VECTORS: usize = 16_384;

#[derive(Default)]
pub struct Header {
    pub channels: Vec<Channel>,
    /// Every variable, with the signals of its bits from the rightmost.
    pub signals: HashMap<IdCode, Range<usize>>,
    scopes: Vec<Rc<str>>,
    pub tick_fs: Option<u128>,
    pub rate: Option<f64>,
}

impl Header {
    pub fn read(lines: &mut Lines) -> Result<Self> {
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
        let [kind, width, code, name @ ..] = words else {
            return Err(malformed());
        };
        let (Ok(width), Ok(code)) = (width.parse::<u64>(), code.parse()) else {
            return Err(malformed());
        };
        if name.is_empty() || name.iter().any(|word| word == "$var") {
            return Err(malformed());
        }

        let name = name.join(" ").replace(" [", "[");
        let first = self.channels.len();
        let has_room = width <= WIDEST_VECTOR
            && first < MAX_CHANNELS_WITH_VECTORS
            && name.len() <= LONGEST_SCOPE;
        let is_read = width == 1 || has_room && !kind.contains("real") && kind != "string";
        let unused = first..first + if is_read { width as usize } else { 0 };
        let signals = self.signals.entry(code).or_insert(unused).clone();
        for (bit, signal) in (0..).zip(signals).filter(|_| is_read) {
            self.channels.push(Channel {
                scope: self.scope(),
                name: if width == 1 {
                    name.clone()
                } else {
                    bit_name(&name, bit)
                },
                signal,
            });
        }
        Ok(())
    }
}

/// `PORTB[2]` for the third bit from the right of `PORTB` or `PORTB[7:0]`.
fn bit_name(vector: &str, bit: i64) -> String {
    let range = vector.strip_suffix(']').and_then(|name| {
        let (name, range) = name.rsplit_once('[')?;
        let (left, right) = range.split_once(':')?;
        Some((name, left.parse::<i32>().ok()?, right.parse::<i32>().ok()?))
    });
    match range {
        Some((name, left, right)) if left < right => format!("{name}[{}]", i64::from(right) - bit),
        Some((name, _, right)) => format!("{name}[{}]", i64::from(right) + bit),
        None => format!("{vector}[{bit}]"),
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
