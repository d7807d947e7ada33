//! `scdq5544 simulate`: shows a text on a simulated display.

use std::collections::{BTreeMap, BTreeSet};

use embedded_hal::delay::DelayNs;
use lexopt::Parser;
use scdq5544::font::Font;
use scdq5544::model::Model;
use scdq5544::sim::{Delay, Pin, Simulator};
use scdq5544::transport::BitBang;
use scdq5544::{Align, Display, Marquee, Progress};

use super::arguments::{Arguments, FONTS, choose};
use super::console::Console;
use super::error;
use super::model::{self, Job};
use super::output::{report, report_wire, save_files};

const HELP: &str = "\
Shows TEXT on a simulated display, and prints the bytes sent and the time that they take.

Usage: {name} TEXT [OPTIONS]

Options:
  --brightness PERCENT  100 (default), 53, 40, 27, 20, 13 or 6.6, with or without %
  --font FONT           standard (default), ascii, narrow, readout or international
  --mirror              mirror the text, for a display that is seen in a mirror
  --model PART          scdq (default), scdv, scd558, scd5510, or a part number such as SCDQ5544P
  --rotate DEGREES      how far the module is turned clockwise: 0 (default), 90, 180 or 270
  --scroll, --smooth    scroll TEXT across the display once, dot by dot
  --svg FILE            write the picture, or the scroll as an animation, to FILE
  --vcd FILE            write the waveform to FILE
  -h, --help            print this help

A FILE of - is standard output, and the report then goes to standard error.
A TEXT that looks like an option goes last, after `--`.
";

const STEP_MS: u32 = 50;

type Simulated<M> = Display<BitBang<Pin, Pin, Pin, Delay>, M, 1, &'static dyn Font>;

/// `name` is what the user types to run it.
pub fn run(name: &str, parser: Parser) -> error::Result {
    let (mut font, mut scrolls) = (FONTS[0].1, false);
    let arguments = Arguments::parse(parser, &HELP.replace("{name}", name), |option, parser| {
        match option {
            "font" => font = choose(option, parser, &FONTS)?,
            "scroll" | "smooth" => scrolls = true,
            _ => return Ok(false),
        }
        Ok(true)
    })?;
    let Some(arguments) = arguments else {
        return Ok(());
    };

    let marquee = scrolls.then(|| Marquee::from_bytes(&arguments.text));
    model::run(
        arguments.part,
        Play {
            arguments: &arguments,
            font,
            marquee,
        },
    )?;
    report_missing(arguments.console, &arguments.text, font)
}

struct Play<'a> {
    arguments: &'a Arguments,
    font: &'static dyn Font,
    /// `None` if the text stands still.
    marquee: Option<Marquee<'a>>,
}

impl Job for Play<'_> {
    type Output = error::Result;

    fn run<M: Model>(self, model: M) -> error::Result {
        let arguments = self.arguments;
        let sim = &Simulator::new(arguments.part);
        sim.set_rotation(arguments.degrees);
        let pins = BitBang::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
        let mut display = Display::from_transport(model, pins)
            .with_brightness(arguments.brightness)
            .with_rotation(arguments.rotation)
            .with_mirror(arguments.is_mirrored)
            .with_font(self.font);
        display.init()?;
        if let Some(marquee) = self.marquee {
            sim.set_font(self.font);
            return scroll(sim, &mut display, marquee, arguments);
        }

        let asked = sim.control_word(0);
        let shown = display.show_bytes(&arguments.text, Align::Left);
        shown.map_err(|error| error::of_show(error) + "; try --scroll")?;
        save_files(sim, &[sim.snapshot()], arguments)?;
        report(arguments.console, sim, 1)?;
        if sim.control_word(0) != asked {
            writeln!(
                arguments.console.writer(),
                "heat guard: over {} dots are lit, so 53%",
                M::DOT_LIMIT
            )?;
        }
        Ok(())
    }
}

/// Names the characters that show `□`, in a line for each font that has some of them.
fn report_missing(console: Console, text: &[u8], font: &dyn Font) -> error::Result {
    let mut out = console.writer();
    let characters = text.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
    let missing: BTreeSet<char> = characters
        .filter(|&character| !font.can_show(character))
        .collect();
    let mut by_remedy: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for character in missing {
        let remedy = match FONTS.iter().find(|(_, font)| font.can_show(character)) {
            Some((name, _)) => format!("try --font {name}"),
            None => "no built-in font has that".into(),
        };
        let name = format!(
            "{} (U+{:04X})",
            error::escape(&character.to_string()),
            u32::from(character)
        );
        by_remedy.entry(remedy).or_default().push(name);
    }
    for (remedy, names) in by_remedy.iter().rev() {
        writeln!(out, "missing from the font: {}; {remedy}", names.join(", "))?;
    }
    if std::str::from_utf8(text).is_err() {
        writeln!(out, "some bytes of the text are not UTF-8")?;
    }
    Ok(())
}

fn scroll<M: Model>(
    sim: &Simulator,
    display: &mut Simulated<M>,
    mut marquee: Marquee<'_>,
    arguments: &Arguments,
) -> error::Result {
    let is_watched = arguments.console.is_interactive() && arguments.vcd.is_none();
    if is_watched {
        sim.watch();
    }
    let (mut steps, mut bytes, mut pictures) = (0_u64, 0_usize, Vec::new());
    let mut progress = Progress::Scrolling;
    while progress == Progress::Scrolling {
        progress = display.scroll(&mut marquee)?;
        display.delay_ms(STEP_MS);
        steps += 1;
        if !is_watched {
            writeln!(
                arguments.console.writer(),
                "{}",
                arguments.console.draw(sim)
            )?;
        }
        // A long text makes the logs large, so keep only what a file needs.
        if arguments.svg.is_some() {
            pictures.extend(sim.take_pictures());
        }
        if arguments.vcd.is_none() {
            bytes += sim.bytes(0).len();
            sim.clear_log();
        }
    }
    pictures.extend(sim.pictures());
    save_files(sim, &pictures, arguments)?;
    writeln!(
        arguments.console.writer(),
        "{} bytes in {steps} steps",
        bytes + sim.bytes(0).len()
    )?;
    report_wire(
        arguments.console,
        sim,
        steps * u64::from(STEP_MS) * 1_000_000,
    )
}
