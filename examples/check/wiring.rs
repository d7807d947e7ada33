//! Which channel of a capture is which line of the display.

use crate::capture::{Channel, Result, quote};

const MOST_MODULES: usize = 16;
const MOST_CHANNELS_LISTED: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Line {
    Data,
    Clk,
    Rst,
    Load(usize),
}

/// The channels that the command line names.
#[derive(Default)]
pub struct Names {
    pub data: Option<String>,
    pub clk: Option<String>,
    pub rst: Option<String>,
    pub loads: Vec<String>,
}

/// Each line with its signal.
pub struct Wiring(pub Vec<(Line, usize)>);

impl Wiring {
    /// A line that `names` leaves out is looked for under the simulator's name for it.
    pub fn find(channels: &[Channel], names: &Names, has_rst: bool) -> Result<Self> {
        let is_there = |name: &str| {
            channels
                .iter()
                .any(|channel| channel.name.eq_ignore_ascii_case(name))
        };
        let or = |name: &Option<String>, ours: &str| name.clone().unwrap_or(ours.into());

        let mut loads = names.loads.clone();
        if loads.is_empty() && !is_there("LOAD") {
            loads.extend(
                (0..)
                    .map(|module| format!("LOAD{module}"))
                    .take_while(|name| is_there(name)),
            );
        }
        if loads.is_empty() {
            loads.push("LOAD".into());
        } else if loads.len() > MOST_MODULES {
            return Err(format!("a cascade has at most {MOST_MODULES} modules"));
        }
        let mut wanted = Vec::from_iter((0..).map(Line::Load).zip(loads));
        wanted.extend([
            (Line::Data, or(&names.data, "SDATA")),
            (Line::Clk, or(&names.clk, "SDCLK")),
        ]);
        if has_rst && (names.rst.is_some() || is_there("RST")) {
            wanted.push((Line::Rst, or(&names.rst, "RST")));
        } else if names.rst.is_some() {
            return Err("this part has no RST pin; leave --rst out, or give --model".into());
        }

        let mut wiring = Vec::new();
        for (line, name) in wanted {
            let signal = signal(channels, &name)?;
            if wiring.iter().any(|&(_, other)| other == signal) {
                return Err(format!("the channel {} cannot be two lines", quote(&name)));
            }
            wiring.push((line, signal));
        }
        Ok(Self(wiring))
    }

    pub fn modules(&self) -> usize {
        self.0
            .iter()
            .filter(|(line, _)| matches!(line, Line::Load(_)))
            .count()
    }
}

fn path(channel: &Channel) -> String {
    format!("{}{}", channel.scope, channel.name)
}

/// `name` may begin with scopes. The exact spelling wins, and then the outermost scope.
fn signal(channels: &[Channel], name: &str) -> Result<usize> {
    let ending = format!(".{name}").to_lowercase();
    let is_named = |channel: &&Channel| {
        format!(".{}", path(channel))
            .to_lowercase()
            .ends_with(&ending)
    };
    let rank = |channel: &Channel| {
        (
            !path(channel).ends_with(name),
            channel.scope.matches('.').count(),
        )
    };
    let mut found = Vec::from_iter(channels.iter().filter(is_named));
    let best = found.iter().map(|channel| rank(channel)).min();
    found.retain(|channel| Some(rank(channel)) == best);

    match found[..] {
        [first, ..] if found.iter().all(|other| other.signal == first.signal) => Ok(first.signal),
        [] => Err(format!(
            "no channel is called {}. The file has {}; name its lines with --load, --data, --clk and --rst",
            quote(name),
            list(channels.iter().map(|channel| channel.name.clone()))
        )),
        _ => Err(format!(
            "several channels are called {}: {}; give one of these to --load, --data, --clk or --rst",
            quote(name),
            list(found.into_iter().map(path))
        )),
    }
}

fn list(names: impl ExactSizeIterator<Item = String>) -> String {
    let count = names.len();
    let listed =
        Vec::from_iter(names.take(MOST_CHANNELS_LISTED).map(|name| quote(&name))).join(", ");
    match count {
        0 => "no channel that is one bit wide".into(),
        1..=MOST_CHANNELS_LISTED => listed,
        _ => format!("{listed} and {} more", count - MOST_CHANNELS_LISTED),
    }
}
