//! What a CSV says before its rows: a tool's remarks, and the headings.

use csv::{ReaderBuilder, Trim};

use super::csv_time::Clock;
use super::events::{Result, parse_rate};

/// Spreadsheets in many countries save with semicolons.
const DELIMITERS: [u8; 4] = *b",;\t|";

pub struct Header {
    pub delimiter: u8,
    /// The time's column has an empty one, as has any other that is no channel.
    pub headings: Vec<String>,
    pub clock: Clock,
    pub rate: Option<f64>,
    /// Each value is a number, whose bits are the channels.
    pub has_words: bool,
    /// The line that completed the header is a row already.
    pub has_begun: bool,
}

#[derive(Default)]
pub struct Preamble {
    /// How many have been read.
    pub lines: usize,
    pub rate: Option<f64>,
    /// sigrok names its channels in a remark.
    names: Vec<String>,
    is_sigrok: bool,
    has_words: bool,
    /// The last line that may be headings.
    last: String,
}

impl Preamble {
    pub fn new(rate: Option<f64>) -> Self {
        Self {
            rate,
            ..Self::default()
        }
    }

    /// Takes the next line, and gives the header once that is complete.
    pub fn read(&mut self, line: &str) -> Result<Option<Header>> {
        for delimiter in DELIMITERS {
            let fields = fields(line, delimiter);
            if fields.len() < 2 {
                continue;
            }
            for (column, heading) in fields.iter().enumerate() {
                if let Some(clock) = Clock::of(heading, column, self.rate, self.is_sigrok)? {
                    return Ok(Some(self.header(delimiter, fields, clock, false)));
                }
            }
            if is_row(&fields) {
                let headings = Some(self::fields(&self.last, delimiter))
                    .filter(|last| last.len() == fields.len());
                let headings = headings.unwrap_or_else(|| vec!["logic".into(); fields.len()]);
                let rate = self.rate.ok_or(
                    "no column is called `Time [s]`, and the file names no sample rate; if each row is a sample, give --sample-rate",
                )?;
                return Ok(Some(self.header(
                    delimiter,
                    headings,
                    Clock::counting(rate),
                    true,
                )));
            }
        }
        self.note(line);
        Ok(None)
    }

    fn note(&mut self, line: &str) {
        // A spreadsheet fills each line up with delimiters, and may put quotes around it.
        let is_filling = |character: char| character.is_whitespace() || ",;|\"".contains(character);
        let remark = line.trim_matches(is_filling).trim_start_matches(['#', ' ']);
        let (key, value) = remark.split_once(':').unwrap_or((remark, ""));
        let key = key.to_ascii_lowercase();
        if key.ends_with("samplerate") || key == "sample rate" {
            self.is_sigrok |= key.ends_with("samplerate");
            // A comma may be a decimal point, or begin another column.
            let first = value
                .split(DELIMITERS.map(char::from))
                .next()
                .and_then(parse_rate);
            self.rate = self.rate.or(parse_rate(&value.replace(',', "."))).or(first);
        } else if key.starts_with("channels (") && !value.is_empty() {
            self.is_sigrok = true;
            let names = value.split(DELIMITERS.map(char::from));
            self.names = names
                .map(|name| name.trim_matches(is_filling).into())
                .collect();
        } else if key.ends_with("logic analyzer raw data") {
            self.has_words = true;
        } else if self.is_sigrok && is_analog_remark(line) {
            return;
        } else if !remark.is_empty() {
            self.last = line.into();
        }
        self.lines += 1;
    }

    fn header(
        &self,
        delimiter: u8,
        mut headings: Vec<String>,
        clock: Clock,
        has_begun: bool,
    ) -> Header {
        // By default sigrok heads each column with its unit, and has the digital ones in order.
        let channels = headings
            .iter_mut()
            .enumerate()
            .filter(|(column, _)| Some(*column) != clock.column());
        let digital = channels.filter(|(_, heading)| *heading == "logic");
        for (index, (column, heading)) in digital.enumerate() {
            *heading = self
                .names
                .get(index)
                .cloned()
                .unwrap_or_else(|| format!("column {}", column + 1));
        }
        if let Some(column) = clock.column() {
            headings[column].clear();
        }
        Header {
            delimiter,
            headings,
            clock,
            rate: self.rate,
            has_words: self.has_words,
            has_begun,
        }
    }
}

/// sigrok-cli prints each analog sample as `A0: 3.3 V DC`, among the rows.
pub fn is_analog_remark(line: &str) -> bool {
    let value = line
        .split_once(": ")
        .and_then(|(_, rest)| rest.split(' ').next());
    value.is_some_and(|value| value.parse::<f64>().is_ok())
}

fn fields(line: &str, delimiter: u8) -> Vec<String> {
    let mut builder = ReaderBuilder::new();
    builder
        .delimiter(delimiter)
        .has_headers(false)
        .trim(Trim::All);
    let record = builder.from_reader(line.as_bytes()).into_records().next();
    let record = record.and_then(std::result::Result::ok).unwrap_or_default();
    record
        .iter()
        .map(|field| field.trim_matches('"').into())
        .collect()
}

/// Whether there are levels enough for the three lines.
fn is_row(fields: &[String]) -> bool {
    fields
        .iter()
        .filter(|field| *field == "0" || *field == "1")
        .count()
        >= 3
}
