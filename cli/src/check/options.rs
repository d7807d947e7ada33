//! The command line.

use std::path::PathBuf;

use lexopt::{Arg, Parser, ValueExt};
use scdq5544::Rotation;
use scdq5544::sim::Part;

use super::capture::parse_rate;
use super::channels::names::Names;
use crate::arguments::{AnyFont, FONTS, ROTATIONS, choose};
use crate::console::Console;
use crate::{error, model};

pub const HELP: &str = "\
Checks a logic analyser's capture against the datasheet. It prints the last picture, the rules that the
capture breaks, their likely cause and the verdict. Only a capture that passes exits with 0.

Usage: scdq5544 check FILE [OPTIONS]

FILE is a VCD, or a CSV from Saleae Logic, sigrok, DSView or WaveForms. Give - for standard input.
Lines that have no name are found from what the channels do, if that is certain.

Options:
  --model PART        scdq (default), scdv, scd558, scd5510, or a part number such as SCDQ5544P
  --rotate DEGREES    how far the module is turned clockwise: 0 (default), 90, 180 or 270
  --mirror            the display is seen in a mirror
  --load NAME         the channel of LOAD (default: LOAD, or LOAD0, LOAD1, ...); repeat it for a cascade
  --data NAME         the channel of SDATA (default: SDATA); PORTB[0] names a bit of a vector
  --clk NAME          the channel of SDCLK (default: SDCLK)
  --rst NAME          the channel of RST (default: RST or RESET, if there is one)
  --sample-rate RATE  the analyser's rate, such as 24MHz (default: read from the file, or estimated)
  --commands          list each byte with its time and its name
  --frames            list each picture with its time and its text
  --font FONT         read the text in standard (default), ascii, narrow, readout or international
  --svg FILE          write the pictures to FILE, as an animation; - is standard output
  -h, --help          print this help";

pub struct Options {
    pub path: PathBuf,
    pub part: Part,
    pub rotation: Rotation,
    pub is_mirrored: bool,
    pub names: Names,
    pub rate: Option<f64>,
    pub lists_commands: bool,
    pub lists_frames: bool,
    pub font: Option<AnyFont>,
    pub svg: Option<PathBuf>,
    pub console: Console,
}

impl Options {
    /// Reads the command line, or gives `None` if it asks for help.
    pub fn parse(mut parser: Parser) -> error::Result<Option<Self>> {
        let mut paths = Vec::new();
        let mut options = Self {
            path: PathBuf::new(),
            part: Part::Scdq,
            rotation: Rotation::Deg0,
            is_mirrored: false,
            names: Names::default(),
            rate: None,
            lists_commands: false,
            lists_frames: false,
            font: None,
            svg: None,
            console: Console::Stdout,
        };
        while let Some(argument) = parser.next()? {
            match argument {
                Arg::Value(path) => paths.push(PathBuf::from(path)),
                Arg::Long("model") => options.part = model::parse(&mut parser)?,
                Arg::Long("rotate") => {
                    options.rotation = choose("rotate", &mut parser, &ROTATIONS)?
                }
                Arg::Long("mirror") => options.is_mirrored = true,
                Arg::Long("load") => options.names.loads.push(parser.value()?.string()?),
                Arg::Long("data") => options.names.data = Some(parser.value()?.string()?),
                Arg::Long("clk") => options.names.clk = Some(parser.value()?.string()?),
                Arg::Long("rst") => options.names.rst = Some(parser.value()?.string()?),
                Arg::Long("sample-rate") => {
                    let value = parser.value()?.string()?;
                    let problem =
                        format!("--sample-rate takes a rate such as 24MHz, not {value:?}");
                    // Nobody samples these lines so slowly, so the unit has been left out.
                    options.rate = Some(parse_rate(&value).filter(|&hz| hz >= 1e3).ok_or(problem)?);
                }
                Arg::Long("commands") => options.lists_commands = true,
                Arg::Long("frames") => options.lists_frames = true,
                Arg::Long("font") => options.font = Some(choose("font", &mut parser, &FONTS)?),
                Arg::Long("svg") => options.svg = Some(parser.value()?.into()),
                Arg::Short('h') | Arg::Long("help") => return Ok(None),
                other => return Err(format!("{}; try --help", other.unexpected()).into()),
            }
        }
        [options.path] = paths
            .try_into()
            .map_err(|_| "name one FILE to check; try --help")?;
        options.console = Console::beside(&[&options.svg])?;
        Ok(Some(options))
    }

    /// A problem, with the name of the file.
    pub fn in_file(&self, problem: &str) -> String {
        match self.path.to_str() {
            Some("-") => format!("standard input: {problem}"),
            _ => format!("{}: {problem}", self.path.display()),
        }
    }
}
