//! The text, and the options that `simulate` and `cascade` both take.

use std::ffi::OsStr;
use std::io::{self, Write};
use std::path::PathBuf;

use lexopt::{Arg, Parser};
use scdq5544::font::{Ascii, Font, International, Narrow, Readout, Standard};
use scdq5544::sim::Part;
use scdq5544::{Brightness, Rotation};

use super::console::Console;
use super::error::Result;
use super::model;

pub struct Arguments {
    /// Not always UTF-8.
    pub text: Vec<u8>,
    pub part: Part,
    pub brightness: Brightness,
    pub degrees: u32,
    pub rotation: Rotation,
    pub is_mirrored: bool,
    pub vcd: Option<PathBuf>,
    pub svg: Option<PathBuf>,
    pub console: Console,
}

/// The first is the default.
pub const FONTS: [(&str, &dyn Font); 5] = [
    ("standard", &Standard),
    ("ascii", &Ascii),
    ("narrow", &Narrow(Standard)),
    ("readout", &Readout(Standard)),
    ("international", &International),
];

pub const ROTATIONS: [(&str, (u32, Rotation)); 4] = [
    ("0", (0, Rotation::Deg0)),
    ("90", (90, Rotation::Deg90)),
    ("180", (180, Rotation::Deg180)),
    ("270", (270, Rotation::Deg270)),
];

pub const LEVELS: [(&str, Brightness); 7] = [
    ("100", Brightness::Percent100),
    ("53", Brightness::Percent53),
    ("40", Brightness::Percent40),
    ("27", Brightness::Percent27),
    ("20", Brightness::Percent20),
    ("13", Brightness::Percent13),
    ("6.6", Brightness::Percent6_6),
];

impl Arguments {
    /// Reads the command line, or prints `help` and gives `None`. `own_option` gets every other
    /// long option, and says whether it knows it.
    pub fn parse(
        mut parser: Parser,
        help: &str,
        mut own_option: impl FnMut(&str, &mut Parser) -> Result<bool>,
    ) -> Result<Option<Self>> {
        let (mut texts, mut mounting) = (Vec::new(), (0, Rotation::Deg0));
        let (mut vcd, mut svg, mut is_mirrored) = (None, None, false);
        let (mut part, mut brightness) = (Part::Scdq, Brightness::Percent100);
        loop {
            if let Some(text) = parser
                .try_raw_args()
                .and_then(|mut raw| raw.next_if(is_text))
            {
                texts.push(text);
                continue;
            }
            match parser.next()? {
                None => break,
                Some(Arg::Value(text)) => texts.push(text),
                Some(Arg::Short('h') | Arg::Long("help")) => {
                    write!(io::stdout(), "{help}")?;
                    return Ok(None);
                }
                Some(Arg::Long("rotate")) => mounting = choose("rotate", &mut parser, &ROTATIONS)?,
                Some(Arg::Long("mirror")) => is_mirrored = true,
                Some(Arg::Long("model")) => part = model::parse(&mut parser)?,
                Some(Arg::Long("brightness")) => brightness = level(&mut parser)?,
                Some(Arg::Long("vcd")) => vcd = Some(parser.value()?.into()),
                Some(Arg::Long("svg")) => svg = Some(parser.value()?.into()),
                Some(Arg::Long(name)) => {
                    let name = name.to_owned();
                    if !own_option(&name, &mut parser)? {
                        return Err(format!("unknown option --{name}; try --help").into());
                    }
                }
                Some(Arg::Short(name)) => {
                    return Err(format!("unknown option -{name}; try --help").into());
                }
            }
        }
        let text = match &texts[..] {
            [text] => text.as_encoded_bytes().to_vec(),
            [] => return Err("no TEXT to show; try --help".into()),
            _ => return Err("more than one TEXT; put quotes around text with spaces".into()),
        };
        let (degrees, rotation) = mounting;
        Ok(Some(Self {
            text,
            part,
            brightness,
            degrees,
            rotation,
            is_mirrored,
            console: Console::beside(&[&vcd, &svg])?,
            vcd,
            svg,
        }))
    }
}

/// Options start with a letter, so "-0.5" and "----" are text.
fn is_text(argument: &OsStr) -> bool {
    let name = argument
        .as_encoded_bytes()
        .iter()
        .find(|&&byte| byte != b'-');
    argument != "--" && !name.is_some_and(u8::is_ascii_alphabetic)
}

/// Reads the value of `--brightness`, which may have a decimal comma and end in `%`.
fn level(parser: &mut Parser) -> Result<Brightness> {
    let value = parser.value()?;
    let typed = value.to_string_lossy().replace(',', ".");
    find(
        "brightness",
        &value,
        typed.trim_end_matches(['%', ' ']),
        &LEVELS,
    )
}

/// Reads the value of `--option`, which has to be one of `choices`.
pub fn choose<T: Copy>(option: &str, parser: &mut Parser, choices: &[(&str, T)]) -> Result<T> {
    let value = parser.value()?;
    find(option, &value, &value.to_string_lossy(), choices)
}

/// The choice called `wanted`. An error quotes `value`, as it was typed.
fn find<T: Copy>(option: &str, value: &OsStr, wanted: &str, choices: &[(&str, T)]) -> Result<T> {
    let found = choices
        .iter()
        .find(|(name, _)| wanted.eq_ignore_ascii_case(name));
    found.map(|&(_, choice)| choice).ok_or_else(|| {
        let names: Vec<&str> = choices.iter().map(|&(name, _)| name).collect();
        format!("--{option} takes {}, not {value:?}", names.join("|")).into()
    })
}
