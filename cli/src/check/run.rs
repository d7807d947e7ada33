//! The steps of the command, in order.

use lexopt::Parser;
use scdq5544::sim::{Part, Picture, Simulator, write_svg};

use super::capture::Source;
use super::channels::wiring::Wiring;
use super::options::Options;
use super::rules::replay::{Listener, Replay};
use super::scan::sampling::Sampling;
use super::scan::summary::CaptureSummary;
use super::{opcodes, options, report};
use crate::console::Console;
use crate::error;
use crate::output;

/// Lists what the options ask for, and keeps the pictures for an animation.
struct Listing<'a> {
    options: &'a Options,
    pictures: Vec<Picture>,
}

impl Listener for Listing<'_> {
    fn byte(&mut self, ns: i64, module: usize, byte: u8) {
        if self.options.lists_commands {
            let name = opcodes::name(self.options.part, byte).unwrap_or("undefined".into());
            self.options.console.say(format_args!(
                "{:>16}  module {module}  {byte:02X}  {name}",
                report::time(ns)
            ));
        }
    }

    fn picture(&mut self, ns: i64, picture: Picture) {
        if self.options.lists_frames {
            self.options.console.say(format_args!(
                "{:>16}  {}",
                report::time(ns),
                picture.caption()
            ));
        }
        if self.options.svg.is_some() {
            self.pictures.push(picture);
        }
    }
}

/// The first reading, which gives the wiring and the sampling, or why the file cannot be judged.
fn first_pass(source: &mut Source, options: &Options) -> error::Result<(Wiring, Sampling)> {
    let has_rst = options.part != Part::Scdq;
    let read = source.read().and_then(|capture| {
        let summary = CaptureSummary::new(capture, options.part)?;
        Ok((options.names.find(&summary, has_rst)?, summary))
    });
    let problem = match read {
        Err(problem) => options.in_file(&problem),
        Ok((_, summary)) if summary.digital().count() < 3 => options.in_file(&format!(
            "a capture needs a digital channel for each of LOAD, SDATA and SDCLK. The file has {}",
            summary.names(summary.digital())
        )),
        Ok((named, summary)) => match Wiring::find(&summary, &named, has_rst) {
            Ok(wiring) => return Ok((wiring, Sampling::new(&summary))),
            Err(missing) => format!(
                "cannot judge: {missing}.{} The file has {}. Name its lines: scdq5544 check FILE --load NAME --data NAME --clk NAME",
                Sampling::new(&summary).too_slow(),
                summary.edge_counts()
            ),
        },
    };
    let other_kind = source.identify().map(|kind| options.in_file(kind));
    Err(other_kind.unwrap_or(problem).into())
}

pub fn run(parser: Parser) -> error::Result {
    let Some(options) = Options::parse(parser)? else {
        Console::Stdout.say(options::HELP);
        return Ok(());
    };
    let (console, in_file) = (options.console, |problem: String| options.in_file(&problem));
    let mut source = Source::open(&options.path, options.rate).map_err(in_file)?;
    let (wiring, sampling) = first_pass(&mut source, &options)?;

    let sim = Simulator::cascade(options.part, wiring.modules);
    sim.set_mirror(options.is_mirrored);
    sim.set_rotation(options.rotation);
    if let Some(font) = options.font {
        sim.set_font(font);
    }
    let mut listing = Listing {
        options: &options,
        pictures: Vec::new(),
    };
    let mut replay = Replay::new(&sim, options.part, &wiring, sampling, &mut listing);
    let mut capture = source.read().map_err(in_file)?;
    while let Some(event) = capture.events.next().map_err(in_file)? {
        replay.take(event);
    }
    let outcome = replay.finish();

    console.say(console.draw(&sim));
    if sim.picture().concat().contains('?') {
        console.say("? is unknown: the capture never writes it");
    }
    console.say(report::summary(&outcome, &sim.snapshot()));
    let (lines, failure) = report::tell(&outcome);
    for line in wiring.remarks.iter().chain(&lines) {
        console.say(error::escape(line));
    }

    if listing.pictures.is_empty() {
        listing.pictures.push(sim.snapshot());
    }
    output::save(options.svg.as_deref(), |file| {
        write_svg(&listing.pictures, file)
    })?;
    failure.map_or(Ok(()), Err)?;
    console.say("no rule is broken");
    Ok(())
}
