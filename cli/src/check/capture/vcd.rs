//! The changes of a value change dump.

use std::collections::{HashMap, HashSet, VecDeque};
use std::io;
use std::ops::Range;

use vcd::{Command, IdCode, ParseError, Parser, SimulationCommand, Value};

use super::events::{Capture, Event, Events, Result, quote};
use super::lines::Lines;
use super::vcd_header::Header;

const FS_IN_NS: u128 = 1_000_000;

/// `rate` overrides the header's own.
pub fn open(mut lines: Lines, rate: Option<f64>) -> Result<Capture> {
    let header = Header::read(&mut lines).map_err(|problem| lines.locate(problem))?;
    let tick_fs = header
        .tick_fs
        .ok_or_else(|| lines.locate("the header has no $timescale"))?;
    let codes = HashSet::from_iter(
        header
            .signals
            .keys()
            .map(|code| code.to_string().into_bytes()),
    );
    lines.rewrite_with(Box::new(move |line| plain_levels(line, &codes)));
    Ok(Capture {
        channels: header.channels,
        rate: rate.or(header.rate),
        events: Box::new(Changes {
            parser: Parser::new(lines),
            signals: header.signals,
            tick_fs,
            latest_ticks: 0,
            ns: 0,
            queue: VecDeque::new(),
        }),
    })
}

/// Turns the further levels of VHDL's `std_logic`, in either case, into those of the standard.
fn plain_levels(line: &mut [u8], codes: &HashSet<Vec<u8>>) {
    let mut is_code = false;
    for word in line
        .split_mut(u8::is_ascii_whitespace)
        .filter(|word| !word.is_empty())
    {
        let len = match word[0].to_ascii_lowercase() {
            _ if std::mem::take(&mut is_code) => 0,
            kind @ (b'b' | b'r' | b's') => {
                is_code = true;
                if kind == b'b' { word.len() } else { 0 }
            }
            b'l' | b'h' | b'u' | b'w' | b'-' => usize::from(codes.contains(&word[1..])),
            _ => 0,
        };
        for level in &mut word[..len] {
            *level = match level.to_ascii_lowercase() {
                b'l' => b'0',
                b'h' => b'1',
                b'u' | b'w' | b'-' => b'x',
                _ => *level,
            };
        }
    }
}

struct Changes {
    parser: Parser<Lines>,
    signals: HashMap<IdCode, Range<usize>>,
    tick_fs: u128,
    latest_ticks: u64,
    ns: i64,
    queue: VecDeque<Event>,
}

impl Events for Changes {
    fn next(&mut self) -> Result<Option<Event>> {
        while self.queue.is_empty() {
            self.parser.reader().begin_item();
            let Some(command) = self.parser.next() else {
                break;
            };
            let result = command
                .map_err(describe)
                .and_then(|command| self.obey(command));
            result.map_err(|problem| self.parser.reader().locate(problem))?;
        }
        Ok(self.queue.pop_front())
    }

    fn step_ns(&self) -> f64 {
        self.tick_fs as f64 / FS_IN_NS as f64
    }
}

impl Changes {
    fn obey(&mut self, command: Command) -> Result<()> {
        match command {
            Command::ChangeScalar(code, value) => self.change(code, &[value])?,
            Command::ChangeVector(code, vector) => {
                self.change(code, &Vec::from_iter(vector.iter()))?
            }
            Command::Begin(SimulationCommand::Dumpoff) => self.queue.push_back(Event::Pause),
            Command::Timestamp(ticks) => self.move_to(ticks)?,
            _ => {}
        }
        Ok(())
    }

    /// `values` has the leftmost bit first, and may leave out leading zeros or leading `x`s.
    fn change(&mut self, code: IdCode, values: &[Value]) -> Result<()> {
        let undeclared = || format!("no $var has the code {}", quote(&code.to_string()));
        let signals = self.signals.get(&code).ok_or_else(undeclared)?.clone();
        let level = |value: &Value| match value {
            Value::V0 => Some(false),
            Value::V1 => Some(true),
            _ => None,
        };
        let left_out = values.first().and_then(level).map(|_| false);
        let levels = values
            .iter()
            .rev()
            .map(level)
            .chain(std::iter::repeat(left_out));
        let ns = self.ns;
        self.queue
            .extend(
                signals
                    .zip(levels)
                    .map(|(signal, level)| Event::Change { ns, signal, level }),
            );
        Ok(())
    }

    fn move_to(&mut self, ticks: u64) -> Result<()> {
        let ns = (u128::from(ticks) * self.tick_fs + FS_IN_NS / 2) / FS_IN_NS;
        self.ns = i64::try_from(ns).map_err(|_| "the time is too large")?;
        // simavr may stamp a port one tick later than its own bits, which follow it.
        if ticks < self.latest_ticks.saturating_sub(1) {
            return Err("the time runs backwards".into());
        }
        self.latest_ticks = self.latest_ticks.max(ticks);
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
