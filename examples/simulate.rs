//! Shows a text on a simulated display.
//!
//!     cargo run --features sim --example simulate -- "↑AB↓"

mod cli;

use std::io::{self, Write};
use std::process::ExitCode;
use std::thread::sleep;
use std::time::Duration;

use cli::arguments::{Arguments, choose};
use cli::report::{draw, is_interactive, report, report_wire, save_vcd};
use scdq5544::model::{Model, Scd558, Scd5510, Scdq, Scdv};
use scdq5544::sim::{Delay, Part, Pin, Simulator};
use scdq5544::transport::BitBang;
use scdq5544::{Align, Brightness, Display, Marquee, Progress};

const HELP: &str = "\
Shows TEXT on a simulated display, and prints the bytes sent and the wire time.

Usage: simulate TEXT [OPTIONS]

Options:
  --brightness PERCENT  100 (default), 53, 40, 27, 20, 13 or 6.6
  --model PART          scdq (default), scdv, scd558 or scd5510
  --rotate DEGREES      how far the module is turned clockwise: 0 (default), 90, 180 or 270
  --scroll              play one pass of TEXT, dot by dot
  --vcd FILE            write the waveform to FILE
  -h, --help            print this

A TEXT that looks like an option goes last, after `--`.
";

const LEVELS: [(&str, Brightness); 7] = [
    ("100", Brightness::Percent100),
    ("53", Brightness::Percent53),
    ("40", Brightness::Percent40),
    ("27", Brightness::Percent27),
    ("20", Brightness::Percent20),
    ("13", Brightness::Percent13),
    ("6.6", Brightness::Percent6_6),
];

/// [`play`] for one model.
type Play = fn(&Simulator, &Arguments, Brightness, bool) -> cli::Result;

/// Each simulated part with the model that drives it. The first is the default.
const MODELS: [(&str, (Part, Play)); 4] = [
    ("scdq", (Part::Scdq, play::<Scdq>)),
    ("scdv", (Part::Scdv, play::<Scdv>)),
    ("scd558", (Part::Scd558, play::<Scd558>)),
    ("scd5510", (Part::Scd5510, play::<Scd5510>)),
];

const STEP: Duration = Duration::from_millis(50);

type Simulated<M> = Display<BitBang<Pin, Pin, Pin, Delay>, M>;

fn main() -> ExitCode {
    cli::finish(run())
}

fn run() -> cli::Result {
    let (mut brightness, mut model, mut scrolls) = (Brightness::Percent100, MODELS[0].1, false);
    let arguments = Arguments::parse(HELP, |option, parser| {
        match option {
            "brightness" => brightness = choose(option, parser, &LEVELS)?,
            "model" => model = choose(option, parser, &MODELS)?,
            "scroll" => scrolls = true,
            _ => return Ok(false),
        }
        Ok(true)
    })?;
    let Some(arguments) = arguments else {
        return Ok(());
    };

    let (part, play) = model;
    let sim = Simulator::new(part);
    sim.set_rotation(arguments.degrees);
    play(&sim, &arguments, brightness, scrolls)
}

fn play<M: Model>(
    sim: &Simulator,
    arguments: &Arguments,
    brightness: Brightness,
    scrolls: bool,
) -> cli::Result {
    let mut display = Simulated::<M>::new(sim.data(), sim.clk(), sim.load(0), sim.delay())
        .with_brightness(brightness)
        .with_rotation(arguments.rotation);
    display.init()?;
    if scrolls {
        return scroll(sim, &mut display, arguments);
    }

    let asked = sim.control_word(0);
    let shown = display.show_bytes(&arguments.text, Align::Left);
    shown.map_err(|error| format!("{error}; try --scroll"))?;
    save_vcd(sim, arguments.vcd.as_deref())?;
    report(sim, 1)?;
    if sim.control_word(0) != asked {
        writeln!(
            io::stdout(),
            "heat guard: over {} dots are lit, so 53%",
            M::DOT_LIMIT
        )?;
    }
    Ok(())
}

fn scroll<M: Model>(
    sim: &Simulator,
    display: &mut Simulated<M>,
    arguments: &Arguments,
) -> cli::Result {
    let mut out = io::stdout().lock();
    let is_animated = is_interactive() && arguments.vcd.is_none();
    let mut marquee = Marquee::from_bytes(&arguments.text);
    let (mut steps, mut bytes): (usize, usize) = (0, 0);
    loop {
        let progress = display.scroll(&mut marquee)?;
        steps += 1;
        let picture = draw(sim);
        if is_animated {
            // A wrapped line would spoil the way back up, so wrapping is off meanwhile.
            writeln!(out, "\x1b[?7l{picture}\x1b[?7h")?;
        } else {
            writeln!(out, "{picture}")?;
        }
        if progress == Progress::PassEnded {
            break;
        }
        if is_animated {
            sleep(STEP);
            write!(out, "\x1b[{}A", picture.lines().count() + 1)?;
        }
        // Only a VCD needs the whole waveform, which a long text makes large.
        if arguments.vcd.is_none() {
            bytes += sim.bytes(0).len();
            sim.clear_log();
        }
    }
    save_vcd(sim, arguments.vcd.as_deref())?;
    writeln!(out, "{} bytes in {steps} steps", bytes + sim.bytes(0).len())?;
    report_wire(sim)
}
