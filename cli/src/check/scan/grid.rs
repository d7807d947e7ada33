//! Finds the sample grid on which a capture's edges lie, although their times may be rounded.

use std::collections::VecDeque;

/// Longer spans are left out: no rule is near them, and they would only slow the search.
const LONGEST_SPAN_NS: usize = 1 << 16;
/// A span reaches this many edges back. The long ones pin the period down.
const EDGE_DISTANCES: [usize; 5] = [1, 2, 4, 8, 16];

/// This many edges are kept, to see whether they all have the same phase.
const FIRST_EDGES: usize = 4_096;
/// Times that are rounded to one step fit some period of up to this many steps, whatever they are.
pub const MAX_AMBIGUOUS_STEPS: f64 = 3.01;

/// The sample rates of common analysers and cores in MHz, from the lowest.
const RATES: [f64; 32] = [
    0.025, 0.05, 0.1, 0.2, 0.25, 0.5, 1.0, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 6.25, 8.0, 10.0, 12.0,
    12.5, 16.0, 20.0, 24.0, 25.0, 40.0, 48.0, 50.0, 80.0, 100.0, 125.0, 200.0, 250.0, 400.0, 500.0,
];

/// The times between edges that occur in a capture.
pub struct Spans {
    first: Vec<i64>,
    recent: VecDeque<i64>,
    /// By their length in ns: between any edges, and between neighbours.
    all: Vec<bool>,
    neighbours: Vec<bool>,
    /// What every span is a multiple of, or 0 if there is none.
    pub divisor: u64,
}

/// A period that the edges fit.
#[derive(Clone, Copy)]
pub struct Fit {
    pub period_ns: f64,
    /// The rate is a common one, or the times show its rounding. A few spans fit some grid by chance.
    pub is_sure: bool,
}

impl Spans {
    pub fn new() -> Self {
        Self {
            first: Vec::new(),
            recent: VecDeque::new(),
            all: vec![false; LONGEST_SPAN_NS],
            neighbours: vec![false; LONGEST_SPAN_NS],
            divisor: 0,
        }
    }

    pub fn note(&mut self, ns: i64) {
        if self.recent.front().is_some_and(|&last| ns <= last) {
            return;
        }
        for reach in EDGE_DISTANCES {
            let Some(span) = self.recent.get(reach - 1).map(|&then| ns.abs_diff(then)) else {
                break;
            };
            if reach == 1 {
                self.divisor = greatest_divisor(span, self.divisor);
            }
            if let Some(seen) = self.all.get_mut(span as usize) {
                *seen = true;
                self.neighbours[span as usize] |= reach == 1;
            }
        }
        if self.first.len() < FIRST_EDGES {
            self.first.push(ns);
        }
        self.recent.push_front(ns);
        self.recent.truncate(16);
    }

    fn lengths(&self) -> impl Iterator<Item = f64> {
        (0..LONGEST_SPAN_NS)
            .filter(|&ns| self.all[ns])
            .map(|ns| ns as f64)
    }

    /// Whether every span lies within `rounding_ns` of whole periods.
    pub fn fit(&self, period_ns: f64, rounding_ns: f64) -> bool {
        self.lengths()
            .all(|ns| (ns - (ns / period_ns).round() * period_ns).abs() <= rounding_ns + 1e-6)
    }

    /// Whether spans occur that differ by just `step_ns`, as one length does when it is rounded up and down.
    pub fn show_rounding(&self, step_ns: f64) -> bool {
        let longer = self.neighbours.iter().skip(step_ns as usize);
        self.neighbours
            .iter()
            .zip(longer)
            .filter(|&(&a, &b)| a && b)
            .count()
            >= 2
    }

    /// Whether the first edges all lie within one `step_ns` of the same point of a period.
    fn are_in_phase(&self, period_ns: f64, step_ns: f64) -> bool {
        let phase = |&ns: &i64| ns.abs_diff(self.first[0]) as f64 % period_ns;
        let mut phases = Vec::from_iter(self.first.iter().map(phase).chain([period_ns]));
        phases.sort_by(f64::total_cmp);
        phases
            .windows(2)
            .any(|pair| pair[1] - pair[0] >= period_ns - step_ns - 0.01)
    }

    /// The longest period that the edges fit once they are rounded to `step_ns`, unless the rounding
    /// hides it.
    pub fn coarsest(&self, step_ns: f64) -> Option<Fit> {
        let step = step_ns + 1e-6;
        let mut ranges = vec![(2.01 * step, self.lengths().next()? + step)];
        for ns in self.lengths() {
            let narrowed = ranges.iter().flat_map(|&(low, high): &(f64, f64)| {
                let counts =
                    ((ns - step) / high).ceil().max(1.0) as u32..=((ns + step) / low) as u32;
                counts.map(move |count| {
                    (
                        low.max((ns - step) / f64::from(count)),
                        high.min((ns + step) / f64::from(count)),
                    )
                })
            });
            ranges = narrowed.collect();
        }

        let (low, high) = *ranges.first()?;
        let is_hidden = high <= MAX_AMBIGUOUS_STEPS * step_ns;
        let fits = |&period_ns: &f64| {
            // Whole steps are not rounded, so such a period has to fit exactly.
            let step = if period_ns % step_ns == 0.0 {
                0.0
            } else {
                step_ns
            };
            let is_candidate = period_ns > 2.0 * step_ns && (period_ns >= low || is_hidden);
            is_candidate && self.fit(period_ns, step) && self.are_in_phase(period_ns, step)
        };
        match RATES
            .iter()
            .map(|mhz| 1e3 / mhz)
            .filter(|&period_ns| period_ns <= high)
            .find(fits)
        {
            Some(period_ns) => Some(Fit {
                period_ns,
                is_sure: true,
            }),
            None if is_hidden => None,
            None => Some(Fit {
                period_ns: high,
                is_sure: self.show_rounding(step_ns),
            }),
        }
    }
}

fn greatest_divisor(a: u64, b: u64) -> u64 {
    if b == 0 {
        a
    } else {
        greatest_divisor(b, a % b)
    }
}
