//! Shows a text across two simulated modules.
//!
//!     cargo run --features sim --example cascade -- "CASCADE"

#[allow(unused, reason = "it shares only the options and the output")]
#[path = "../mod.rs"]
mod cli;

use std::process::ExitCode;

use cli::arguments::Arguments;
use cli::model::{self, Job};
use cli::output::{report, save_files};
use scdq5544::model::Model;
use scdq5544::sim::Simulator;
use scdq5544::transport::{BitBang, LoadPins};
use scdq5544::{Align, Display};

const HELP: &str = "\
Shows TEXT across two simulated modules, and prints the bytes sent and the time that they take.

Usage: cascade TEXT [OPTIONS]

Options:
  --brightness PERCENT  100 (default), 53, 40, 27, 20, 13 or 6.6, with or without %
  --mirror              mirror the text, for a display that is seen in a mirror
  --model PART          scdq (default), scdv, scd558, scd5510, or a part number such as SCDQ5544P
  --rotate DEGREES      how far the cascade is turned clockwise: 0 (default), 90, 180 or 270
  --svg FILE            write the picture to FILE
  --vcd FILE            write the waveform to FILE
  -h, --help            print this help

A FILE of - is standard output, and the report then goes to standard error.
A TEXT that looks like an option goes last, after `--`.
";

fn main() -> ExitCode {
    cli::error::finish(run())
}

fn run() -> cli::error::Result {
    let Some(arguments) = Arguments::parse(lexopt::Parser::from_env(), HELP, |_, _| Ok(false))?
    else {
        return Ok(());
    };
    model::run(arguments.part, Cascade(arguments))
}

struct Cascade(Arguments);

impl Job for Cascade {
    type Output = cli::error::Result;

    fn run<M: Model>(self, model: M) -> cli::error::Result {
        let Self(arguments) = self;
        let sim = Simulator::cascade(arguments.part, 2);
        sim.set_rotation(arguments.degrees);

        // The modules share SDATA and SDCLK, and each has its own LOAD.
        let loads = LoadPins([sim.load(0), sim.load(1)]);
        let pins = BitBang::new(sim.data(), sim.clk(), loads, sim.delay());
        let mut display = Display::from_transport(model, pins)
            .with_brightness(arguments.brightness)
            .with_rotation(arguments.rotation)
            .with_mirror(arguments.is_mirrored);
        display.init()?;
        let shown = display.show_bytes(&arguments.text, Align::Left);
        shown.map_err(cli::error::of_show)?;

        save_files(&sim, &[sim.snapshot()], &arguments)?;
        report(arguments.console, &sim, 2)
    }
}
