//! The rows of a CSV: one for each sample, or for each moment at which a channel changes.

use std::collections::VecDeque;

use csv::{ByteRecord, Reader, ReaderBuilder};

use super::csv_header::{Header, is_analog_remark};
use super::csv_time::Clock;
use super::events::{Capture, Channel, Event, Events, Result, quote};
use super::lines::Lines;

/// The channels in a word of WaveForms' raw data.
const WORD_BITS: u32 = 32;

pub fn open(mut lines: Lines, header: Header) -> Capture {
    if !header.has_begun {
        lines.skip();
    }
    let (mut channels, mut signals) = (Vec::new(), Vec::new());
    let headings = header.headings.iter().enumerate();
    let columns = Vec::from_iter(headings.filter(|(_, heading)| !heading.is_empty()));
    for &(column, heading) in &columns {
        let bits = match header.has_words && columns.len() == 1 {
            true => Vec::from_iter((0..WORD_BITS).map(Some)),
            false => vec![None],
        };
        for bit in bits {
            channels.push(Channel {
                scope: "".into(),
                name: bit.map_or(heading.clone(), |bit| format!("DIO {bit}")),
                signal: signals.len(),
            });
            signals.push(Signal {
                column,
                bit,
                last: Last::Nothing,
            });
        }
    }

    let mut builder = ReaderBuilder::new();
    builder
        .delimiter(header.delimiter)
        .has_headers(false)
        .flexible(true);
    Capture {
        channels,
        rate: header.rate,
        events: Box::new(Rows {
            reader: builder.from_reader(lines),
            row: ByteRecord::new(),
            columns: header.headings.len(),
            clock: header.clock,
            signals,
            ns: None,
            queue: VecDeque::new(),
        }),
    }
}

struct Signal {
    column: usize,
    /// Its place in a word.
    bit: Option<u32>,
    last: Last,
}

#[derive(Clone, Copy, PartialEq)]
enum Last {
    Nothing,
    Level(Option<bool>),
    Analog,
}

impl Signal {
    fn read(&self, field: &[u8]) -> Last {
        let number = || {
            String::from_utf8_lossy(field)
                .replace(',', ".")
                .parse::<f64>()
        };
        let is_high = match (field, self.bit) {
            (b"x" | b"X" | b"z" | b"Z", _) => return Last::Level(None),
            (b"0", _) => false,
            (b"1", None) => true,
            (_, bit) => match (number(), bit) {
                (Ok(word), Some(bit)) => word as u64 >> bit & 1 == 1,
                (Ok(level @ (0.0 | 1.0)), None) => level == 1.0,
                _ => return Last::Analog,
            },
        };
        Last::Level(Some(is_high))
    }
}

struct Rows {
    reader: Reader<Lines>,
    row: ByteRecord,
    columns: usize,
    clock: Clock,
    signals: Vec<Signal>,
    /// `None` before the first row.
    ns: Option<i64>,
    queue: VecDeque<Event>,
}

impl Events for Rows {
    fn next(&mut self) -> Result<Option<Event>> {
        while self.queue.is_empty() {
            match self.read_changes() {
                Ok(true) => {}
                Ok(false) => break,
                Err(problem) => return Err(self.reader.get_ref().locate(problem)),
            }
        }
        Ok(self.queue.pop_front())
    }

    fn step_ns(&self) -> f64 {
        self.clock.step_ns()
    }
}

fn trim(field: &[u8]) -> &[u8] {
    match field.trim_ascii() {
        [b'"', inner @ .., b'"'] => inner,
        field => field,
    }
}

impl Rows {
    /// Whether there was another row that is neither empty nor a remark.
    fn read_row(&mut self) -> Result<bool> {
        self.reader.get_mut().begin_item();
        while self
            .reader
            .read_byte_record(&mut self.row)
            .map_err(|error| error.to_string())?
        {
            let is_remark = match trim(&self.row[0]) {
                // A spreadsheet's `#DIV/0!` is no remark.
                [b'#' | b';', ..] => self.row.len() != self.columns,
                first => self.row.len() == 1 && is_analog_remark(&String::from_utf8_lossy(first)),
            };
            if is_remark {
                self.reader.get_mut().begin_item();
            } else if self.row.iter().any(|field| !trim(field).is_empty()) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Queues the changes of the next row, and says whether there was one.
    fn read_changes(&mut self) -> Result<bool> {
        if !self.read_row()? {
            return Ok(false);
        }
        let mut extra = self.row.iter().skip(self.columns);
        if self.row.len() < self.columns || extra.any(|field| !trim(field).is_empty()) {
            return Err(format!(
                "the row has {} columns and the header has {}",
                self.row.len(),
                self.columns
            ));
        }
        let time = self
            .clock
            .column()
            .map_or(&[][..], |column| trim(&self.row[column]));
        let time = String::from_utf8_lossy(time);
        let ns = self.clock.next(&time)?;
        let before = self.ns.replace(ns);
        if Some(ns) < before {
            return Err("the time runs backwards".into());
        }

        for (index, signal) in self
            .signals
            .iter_mut()
            .enumerate()
            .filter(|(_, signal)| signal.last != Last::Analog)
        {
            let field = trim(&self.row[signal.column]);
            let value = signal.read(field);
            if std::mem::replace(&mut signal.last, value) == value {
                continue;
            }
            self.queue.push_back(match value {
                Last::Level(level) => Event::Change {
                    ns,
                    signal: index,
                    level,
                },
                _ => {
                    let field = quote(&String::from_utf8_lossy(field));
                    let problem =
                        format!("{field} is not 0 or 1; export the lines as digital channels");
                    let problem = self.reader.get_ref().locate(problem);
                    Event::Analog {
                        signal: index,
                        problem,
                    }
                }
            });
        }
        if before.is_some() && !self.queue.is_empty() {
            self.clock.note_digits(&time);
        }
        Ok(true)
    }
}
