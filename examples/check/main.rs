//! Checks a logic analyser's capture of a real display, whichever driver made it.
//!
//!     cargo run --features sim --example check -- capture.vcd

mod capture;
#[allow(dead_code, reason = "this program shows no text of its own")]
#[path = "../cli/mod.rs"]
mod cli;
mod commands;
mod findings;
mod replay;
mod report;
mod sampling;
mod wiring;

use std::fmt::Display;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use capture::{Capture, Resolution, parse_rate};
use cli::arguments::{ROTATIONS, choose};
use lexopt::{Arg, Parser, ValueExt};
use replay::Replay;
use sampling::Sampling;
use scdq5544::sim::Part;
use wiring::{Names, Wiring};

const HELP: &str = "\
Plays a capture to a simulated display, draws its last picture, and lists the rules that it breaks.
It succeeds only if the capture holds bytes and breaks no rule.

Usage: check FILE [OPTIONS]

FILE is a VCD, or a CSV from Saleae Logic 2.

Options:
  --model PART        scdq (default), scdv, scd558, scd5510, or a part number such as SCDQ5544P
  --rotate DEGREES    how far the module is turned clockwise: 0 (default), 90, 180 or 270
  --load NAME         the channel of LOAD (default: LOAD, or LOAD0, LOAD1, ...); repeat it for a cascade
  --data NAME         the channel of SDATA (default: SDATA)
  --clk NAME          the channel of SDCLK (default: SDCLK)
  --rst NAME          the channel of RST (default: RST, if there is one)
  --sample-rate RATE  the analyser's rate, such as 24MHz (default: the file's)
  --commands          list each byte with its time and its name
  -h, --help          print this";

struct Options {
    path: PathBuf,
    part: Part,
    degrees: u32,
    names: Names,
    rate: Option<f64>,
    lists_commands: bool,
}

impl Options {
    /// Reads the command line, or prints the help and gives `None`.
    fn parse() -> cli::Result<Option<Self>> {
        let mut parser = Parser::from_env();
        let (mut paths, mut part, mut degrees) = (Vec::new(), Part::Scdq, 0);
        let (mut names, mut rate, mut lists_commands) = (Names::default(), None, false);
        while let Some(argument) = parser.next()? {
            match argument {
                Arg::Value(path) => paths.push(PathBuf::from(path)),
                Arg::Long("model") => part = cli::model::parse(&mut parser)?,
                Arg::Long("rotate") => (degrees, _) = choose("rotate", &mut parser, &ROTATIONS)?,
                Arg::Long("load") => names.loads.push(parser.value()?.string()?),
                Arg::Long("data") => names.data = Some(parser.value()?.string()?),
                Arg::Long("clk") => names.clk = Some(parser.value()?.string()?),
                Arg::Long("rst") => names.rst = Some(parser.value()?.string()?),
                Arg::Long("sample-rate") => {
                    let value = parser.value()?.string()?;
                    let problem =
                        format!("--sample-rate takes a rate such as 24MHz, not {value:?}");
                    // Nobody samples these lines so slowly, so the unit has been left out.
                    rate = Some(parse_rate(&value).filter(|&hz| hz >= 1e3).ok_or(problem)?);
                }
                Arg::Long("commands") => lists_commands = true,
                Arg::Short('h') | Arg::Long("help") => {
                    say(HELP);
                    return Ok(None);
                }
                other => return Err(format!("{}; try --help", other.unexpected()).into()),
            }
        }
        let [path] = paths
            .try_into()
            .map_err(|_| "name one FILE to check; try --help")?;
        Ok(Some(Self {
            path,
            part,
            degrees,
            names,
            rate,
            lists_commands,
        }))
    }
}

fn main() -> ExitCode {
    cli::finish(run())
}

/// The exit code has to be the verdict, even if the reader has gone, as `head` does.
fn say(line: impl Display) {
    let _ = writeln!(io::stdout(), "{line}");
}

fn run() -> cli::Result {
    let Some(options) = Options::parse()? else {
        return Ok(());
    };
    let in_file = |problem: String| format!("{}: {problem}", options.path.display());
    let part = options.part;
    let capture = Capture::open(&options.path).map_err(in_file)?;
    let wiring =
        Wiring::find(&capture.channels, &options.names, part != Part::Scdq).map_err(in_file)?;
    let sampling = Sampling::new(options.rate.map_or(capture.resolution, Resolution::Rate));

    let mut list_command = |ns: i64, module: usize, byte: u8| {
        if options.lists_commands {
            let name = commands::name(part, byte).unwrap_or("undefined".into());
            say(format_args!(
                "{:>16}  module {module}  {byte:02X}  {name}",
                report::time(ns)
            ));
        }
    };
    let mut replay = Replay::new(part, &wiring, sampling, &mut list_command);
    for event in capture.events {
        replay.take(event.map_err(in_file)?);
    }
    let (sim, findings) = replay.finish();

    sim.set_rotation(options.degrees);
    say(cli::report::draw(&sim));
    if sim.picture().concat().contains('?') {
        say("? is unknown: the capture never writes it");
    }
    say(report::summary(part, &findings));
    say(sampling.describe());
    for (rule, tally) in &findings.rules {
        say(report::rule(&findings, rule, tally));
    }
    if let Some(cause) = commands::cause(&findings) {
        say(format_args!("likely cause: {cause}"));
    }
    match report::failure(&findings) {
        Some(failure) => Err(failure.into()),
        None => {
            say("no rule is broken");
            Ok(())
        }
    }
}
