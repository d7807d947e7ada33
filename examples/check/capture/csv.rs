//! The CSV of Saleae Logic: a row for each moment at which a channel changes.

use std::collections::VecDeque;

use csv::{ByteRecord, Reader, ReaderBuilder, Trim};

use super::lines::Lines;
use super::{Capture, Channel, Event, Resolution, Result, quote};

/// The sample rates of Saleae's analysers in MHz, from the lowest.
const RATES: [f64; 26] = [
    0.025, 0.05, 0.1, 0.2, 0.25, 0.5, 1.0, 2.0, 2.5, 4.0, 5.0, 6.25, 8.0, 10.0, 12.0, 12.5, 16.0,
    20.0, 24.0, 25.0, 40.0, 50.0, 100.0, 125.0, 250.0, 500.0,
];

/// The rate is worked out from so many changes, or from all if there are fewer.
const CHANGES_FOR_RATE: usize = 4_096;

fn is_time(heading: &str) -> bool {
    heading
        .replace([' ', '"'], "")
        .eq_ignore_ascii_case("time[s]")
}

/// Spreadsheets in many countries save with semicolons.
fn delimiter(header: &str) -> u8 {
    let separates = |&delimiter: &u8| header.trim().split(char::from(delimiter)).any(is_time);
    b",;\t".iter().copied().find(separates).unwrap_or(b',')
}

pub fn is_header(line: &str) -> bool {
    line.trim().split([',', ';', '\t', '\r']).any(is_time)
}

pub fn open(lines: Lines, header: &str) -> Result<Capture> {
    let mut builder = ReaderBuilder::new();
    builder
        .delimiter(delimiter(header))
        .has_headers(false)
        .flexible(true)
        .trim(Trim::All);
    let mut rows = Rows {
        reader: builder.from_reader(lines),
        row: ByteRecord::new(),
        time_column: 0,
        levels: Vec::new(),
        ns: i64::MIN,
        events: VecDeque::new(),
    };
    let channels = rows.start().map_err(|problem| rows.locate(problem))?;
    Ok(Capture {
        channels,
        resolution: resolution(&rows.events),
        events: Box::new(std::iter::from_fn(move || {
            rows.next()
                .map_err(|problem| rows.locate(problem))
                .transpose()
        })),
    })
}

/// The file does not name its rate, so take the lowest on whose grid its times lie.
fn resolution(events: &VecDeque<Event>) -> Resolution {
    let times = events.iter().filter_map(|event| match event {
        Event::Change { ns, .. } => Some(*ns),
        Event::Pause => None,
    });
    let times = Vec::from_iter(times);
    let fits = |mhz: &f64| {
        let period = 1e3 / mhz;
        // The times have been rounded to whole nanoseconds.
        let tolerance = if period.fract() == 0.0 { 0.0 } else { 1.0 };
        let mut steps = times
            .windows(2)
            .map(|pair| pair[1].abs_diff(pair[0]) as f64);
        steps.all(|ns| (ns - (ns / period).round() * period).abs() <= tolerance)
    };
    match RATES.into_iter().find(fits) {
        Some(mhz) if times.first() != times.last() => Resolution::Rate(mhz * 1e6),
        _ => Resolution::Step(1.0),
    }
}

struct Rows {
    reader: Reader<Lines>,
    row: ByteRecord,
    time_column: usize,
    /// The last level in each column. A column without a heading is no channel.
    levels: Vec<Option<Level>>,
    ns: i64,
    events: VecDeque<Event>,
}

/// `None` before the first row.
type Level = Option<bool>;

impl Rows {
    fn locate(&self, problem: String) -> String {
        self.reader.get_ref().locate(problem)
    }

    /// Reads the header and the first rows.
    fn start(&mut self) -> Result<Vec<Channel>> {
        self.read_row()?;
        let headings = Vec::from_iter(
            self.row
                .iter()
                .map(|field| String::from_utf8_lossy(field).into_owned()),
        );
        self.time_column = headings
            .iter()
            .position(|heading| is_time(heading))
            .ok_or("no column is called `Time [s]`")?;
        let mut channels = Vec::new();
        for (signal, name) in headings.into_iter().enumerate() {
            let is_channel = signal != self.time_column && !name.is_empty();
            self.levels.push(is_channel.then_some(None));
            channels.extend(is_channel.then(|| Channel {
                scope: "".into(),
                name,
                signal,
            }));
        }
        while self.events.len() < CHANGES_FOR_RATE && self.read_changes()? {}
        Ok(channels)
    }

    fn next(&mut self) -> Result<Option<Event>> {
        while self.events.is_empty() && self.read_changes()? {}
        Ok(self.events.pop_front())
    }

    /// Whether there was another row that is not empty.
    fn read_row(&mut self) -> Result<bool> {
        self.reader.get_mut().begin_item();
        while self
            .reader
            .read_byte_record(&mut self.row)
            .map_err(|error| error.to_string())?
        {
            if self.row.iter().any(|field| !field.is_empty()) {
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
        if self.row.len() != self.levels.len() {
            return Err(format!(
                "the row has {} columns and the header has {}",
                self.row.len(),
                self.levels.len()
            ));
        }
        let ns = nanoseconds(&String::from_utf8_lossy(&self.row[self.time_column]))?;
        if ns < self.ns {
            return Err("the time runs backwards".into());
        }
        self.ns = ns;
        for (signal, (field, last)) in self.row.iter().zip(&mut self.levels).enumerate() {
            let Some(last) = last else { continue };
            let level = match field {
                b"0" => Some(false),
                b"1" => Some(true),
                _ => {
                    let field = quote(&String::from_utf8_lossy(field));
                    return Err(format!(
                        "{field} is not 0 or 1; export only digital channels"
                    ));
                }
            };
            if std::mem::replace(last, level) != level {
                self.events.push_back(Event::Change { ns, signal, level });
            }
        }
        Ok(true)
    }
}

fn nanoseconds(seconds: &str) -> Result<i64> {
    // Up to eleven days, in which an `f64` still tells each nanosecond apart.
    let parsed = seconds
        .replace(',', ".")
        .parse::<f64>()
        .ok()
        .filter(|seconds| seconds.abs() < 1e6);
    let problem = || {
        format!(
            "{} is no time in seconds; export without ISO 8601 timestamps",
            quote(seconds)
        )
    };
    parsed
        .map(|seconds| (seconds * 1e9).round() as i64)
        .ok_or_else(problem)
}
