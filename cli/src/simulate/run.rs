//! Plays the text on the simulator.

use embedded_hal::delay::DelayNs;
use lexopt::Parser;
use scdq5544::model::Model;
use scdq5544::sim::{Delay, Pin, Simulator};
use scdq5544::transport::BitBang;
use scdq5544::{Align, Display, Marquee, Progress};

use super::options::Options;
use super::report::{report, report_missing, report_wire, save_files};
use crate::arguments::AnyFont;
use crate::error;
use crate::model::{self, Job};

const STEP_MS: u32 = 50;

type Simulated<M> = Display<BitBang<Pin, Pin, Pin, Delay>, M, 1, AnyFont>;

pub fn run(parser: Parser) -> error::Result {
    let Some(options) = Options::parse(parser)? else {
        return Ok(());
    };
    model::run(options.part, Play(&options))?;
    report_missing(options.console, &options.text, options.font)
}

struct Play<'a>(&'a Options);

impl Job for Play<'_> {
    type Output = error::Result;

    fn run<M: Model>(self, model: M) -> error::Result {
        let Self(options) = self;
        let sim = &Simulator::new(options.part);
        sim.set_rotation(options.rotation);
        let pins = BitBang::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
        let mut display = Display::from_transport(model, pins)
            .with_brightness(options.brightness)
            .with_rotation(options.rotation)
            .with_mirror(options.is_mirrored)
            .with_font(options.font);
        display.init()?;
        if options.scrolls {
            sim.set_font(options.font);
            return scroll(sim, &mut display, options);
        }

        let asked = sim.control_word(0);
        let shown = display.show_bytes(&options.text, Align::Left);
        shown.map_err(|error| error::of_show(error) + "; try --scroll")?;
        save_files(sim, &[sim.snapshot()], options)?;
        report(options.console, sim)?;
        if sim.control_word(0) != asked {
            writeln!(
                options.console.writer(),
                "heat guard: over {} dots are lit, so 53%",
                M::DOT_LIMIT
            )?;
        }
        Ok(())
    }
}

fn scroll<M: Model>(
    sim: &Simulator,
    display: &mut Simulated<M>,
    options: &Options,
) -> error::Result {
    let is_watched = options.console.is_interactive() && options.vcd.is_none();
    if is_watched {
        sim.watch();
    }
    let (mut steps, mut bytes, mut pictures) = (0_u64, 0_usize, Vec::new());
    let mut marquee = Marquee::from_bytes(&options.text);
    let mut progress = Progress::Scrolling;
    while progress == Progress::Scrolling {
        progress = display.scroll(&mut marquee)?;
        display.delay_ms(STEP_MS);
        steps += 1;
        if !is_watched {
            writeln!(options.console.writer(), "{}", options.console.draw(sim))?;
        }
        // A long text makes the logs large, so keep only what a file needs.
        if options.svg.is_some() {
            pictures.extend(sim.take_pictures());
        }
        if options.vcd.is_none() {
            bytes += sim.bytes(0).len();
            sim.clear_log();
        }
    }
    pictures.extend(sim.pictures());
    save_files(sim, &pictures, options)?;
    writeln!(
        options.console.writer(),
        "{} bytes in {steps} steps",
        bytes + sim.bytes(0).len()
    )?;
    report_wire(options.console, sim, steps * u64::from(STEP_MS) * 1_000_000)
}
