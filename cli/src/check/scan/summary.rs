//! A first reading of the whole capture: what its channels do, and how its edges are spaced.

use scdq5544::sim::Part;

use super::activity::{Activity, MAX_CHANNELS};
use super::grid::Spans;
use crate::check::capture::{Capture, Channel, Event, Result, quote};

const MAX_NAMES_LISTED: usize = 32;

pub struct CaptureSummary {
    pub channels: Vec<Channel>,
    /// For each signal, how often it changes.
    pub edges: Vec<u64>,
    /// For each signal, why it cannot be a line.
    pub problems: Vec<Option<String>>,
    pub activity: Activity,
    pub spans: Spans,
    pub rate: Option<f64>,
    pub step_ns: f64,
}

impl CaptureSummary {
    pub fn new(mut capture: Capture, part: Part) -> Result<Self> {
        let signals = capture.channels.len();
        let (mut edges, mut problems) = (vec![0; signals], vec![None; signals]);
        let (mut levels, mut first_ns) = (vec![Some(false); signals], None);
        let (mut spans, mut activity) = (Spans::new(), Activity::new(part));
        while let Some(event) = capture.events.next()? {
            match event {
                Event::Change { ns, signal, level } => {
                    // The first levels are no edges, and their time may lie off the grid.
                    let is_first = *first_ns.get_or_insert(ns) == ns;
                    // An undefined signal keeps its last level.
                    let before = levels[signal];
                    levels[signal] = level.or(before.filter(|_| !is_first));
                    if !is_first && before.is_some() && levels[signal] != before {
                        edges[signal] += 1;
                        spans.note(ns);
                        activity.edge(ns, signal, level == Some(true));
                    }
                }
                Event::Analog { signal, problem } => problems[signal] = Some(problem),
                Event::Pause => {}
            }
        }
        activity.finish();
        Ok(Self {
            channels: capture.channels,
            edges,
            problems,
            activity,
            spans,
            rate: capture.rate,
            step_ns: capture.events.step_ns(),
        })
    }

    /// The signals that hold only levels, each once.
    pub fn digital(&self) -> impl Iterator<Item = usize> + Clone {
        let is_first_name = |signal: usize| self.channels[signal].signal == signal;
        (0..self.channels.len())
            .filter(move |&signal| is_first_name(signal) && self.problems[signal].is_none())
    }

    /// Says so if more channels change than the search for the lines can take.
    pub fn too_many_channels(&self) -> Option<String> {
        let changing = self.edges.iter().filter(|&&edges| edges > 0).count();
        (changing > MAX_CHANNELS).then(|| {
            format!("{changing} channels change, and only the first {MAX_CHANNELS} were searched for lines")
        })
    }

    /// The first name of each signal, for a message.
    pub fn names(&self, signals: impl IntoIterator<Item = usize>) -> String {
        let name = |signal: usize| quote(&self.channels[signal].name);
        list(signals.into_iter().map(name))
    }

    /// Each digital channel with its number of edges, for a message.
    pub fn edge_counts(&self) -> String {
        list(self.digital().map(|signal| {
            let edges = self.edges[signal];
            let plural = if edges == 1 { "" } else { "s" };
            format!("{} ({edges} edge{plural})", self.names([signal]))
        }))
    }
}

pub fn list(mut items: impl Iterator<Item = String>) -> String {
    let listed = Vec::from_iter(items.by_ref().take(MAX_NAMES_LISTED)).join(", ");
    match items.count() {
        0 if listed.is_empty() => "no digital channel".into(),
        0 => listed,
        more => format!("{listed} and {more} more"),
    }
}
