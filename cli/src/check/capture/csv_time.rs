//! The time of each row of a CSV.

use super::events::{Result, quote};

/// Each unit in ns: as it follows `Time`, and as sigrok heads its column.
const UNITS: [(&[&str], &str, f64); 5] = [
    (&["s", "sec", "seconds"], "seconds", 1e9),
    (&["ms"], "milliseconds", 1e6),
    (&["us", "µs", "μs"], "microseconds", 1e3),
    (&["ns"], "nanoseconds", 1.0),
    (&["ps"], "picoseconds", 1e-3),
];

#[derive(Default)]
pub struct Clock {
    column: Option<usize>,
    unit_ns: f64,
    /// The sample period, in a file whose times are missing or are sigrok's.
    period_ns: Option<f64>,
    /// The times are those of a sigrok that adds up a period which it has cut to whole units.
    has_cut_period: bool,
    rows: u64,
    /// The powers of ten of the lowest and the highest digit written, and the most digits in a time.
    digits: Option<(i32, i32, i32)>,
}

impl Clock {
    /// For a file with a row for each sample, and no times.
    pub fn counting(rate: f64) -> Self {
        Self {
            period_ns: Some(1e9 / rate),
            ..Self::default()
        }
    }

    /// The clock of a `column`, if its `heading` is that of a time.
    pub fn of(
        heading: &str,
        column: usize,
        rate: Option<f64>,
        is_sigrok: bool,
    ) -> Result<Option<Self>> {
        let name = heading
            .to_lowercase()
            .replace(|c: char| !c.is_alphanumeric(), "");
        let unit = name.strip_prefix("timestamp").or(name.strip_prefix("time"));
        let found = UNITS.iter().find(|(short, long, _)| {
            name == *long || unit.is_some_and(|unit| short.contains(&unit))
        });
        let period_ns = rate.map(|rate| 1e9 / rate);
        let unit_ns = match (found, name.as_str(), period_ns) {
            (Some(&(.., unit_ns)), ..) => unit_ns,
            // sigrok takes the largest unit that is no longer than a sample.
            (None, "time" | "timesamplerate", Some(period_ns)) if is_sigrok => {
                let mut units = UNITS.iter().map(|&(.., unit_ns)| unit_ns);
                units.find(|&unit_ns| unit_ns <= period_ns).unwrap_or(1e-3)
            }
            (None, "sample" | "samples", Some(period_ns)) => period_ns,
            (None, "time" | "timestamp", _) => {
                return Err(format!(
                    "{} has no unit; call it `Time [s]`, or `Time [ns]` and so on",
                    quote(heading)
                ));
            }
            _ => return Ok(None),
        };
        Ok(Some(Self {
            column: Some(column),
            unit_ns,
            period_ns: period_ns.filter(|_| is_sigrok),
            ..Self::default()
        }))
    }

    pub fn column(&self) -> Option<usize> {
        self.column
    }

    /// The time of the next row, which has `text` in the time's column.
    pub fn next(&mut self, text: &str) -> Result<i64> {
        let problem = || {
            let advice = if text.contains(':') {
                "export without ISO 8601 timestamps"
            } else {
                "that column may hold only numbers"
            };
            format!("{} is no time in seconds; {advice}", quote(text))
        };
        let value = match self.column {
            Some(_) => text
                .replace(',', ".")
                .replace('−', "-")
                .parse::<f64>()
                .map_err(|_| problem())?,
            None => 0.0,
        };
        let ns = match self.period_ns {
            // sigrok writes zeros where it has learnt the rate too late.
            Some(period_ns) if value == 0.0 => self.rows as f64 * period_ns,
            Some(period_ns) => {
                let cut = (period_ns / self.unit_ns).floor();
                self.has_cut_period |= self.rows == 0 && value == cut;
                if self.has_cut_period {
                    value / cut * period_ns
                } else {
                    value * self.unit_ns
                }
            }
            None => value * self.unit_ns,
        };
        self.rows += 1;
        // Up to eleven days, in which an `f64` still tells each nanosecond apart.
        Some(ns)
            .filter(|ns| ns.abs() < 1e15)
            .map(|ns| ns.round() as i64)
            .ok_or_else(problem)
    }

    /// Notes how exactly the time of an edge is written.
    pub fn note_digits(&mut self, text: &str) {
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let decimals = mantissa
            .split_once(['.', ','])
            .map_or(0, |(_, decimals)| decimals.len());
        let digits = mantissa
            .bytes()
            .filter(u8::is_ascii_digit)
            .skip_while(|&digit| digit == b'0');
        let (count, lowest) = (
            digits.count() as i32,
            exponent.parse::<i16>().map_or(0, i32::from) - decimals as i32,
        );
        if count > 0 {
            let (low, high, most) = self.digits.unwrap_or((i32::MAX, i32::MIN, 0));
            self.digits = Some((low.min(lowest), high.max(lowest + count), most.max(count)));
        }
    }

    /// A tool rounds to a number of decimals or of significant digits, and may leave out the zeros at the end.
    pub fn step_ns(&self) -> f64 {
        match self.digits {
            Some((low, high, most)) if self.period_ns.is_none() => {
                let step_ns = 10_f64.powi(low.max(high - most)) * self.unit_ns;
                if step_ns < 1.0 {
                    step_ns
                } else {
                    step_ns.round()
                }
            }
            _ => 1.0,
        }
    }
}
