//! The values that options take.

use std::ffi::OsStr;

use lexopt::Parser;
use scdq5544::font::{Ascii, Font, International, Narrow, Readout, Standard};
use scdq5544::{Brightness, Rotation};

use super::error::Result;

pub type AnyFont = &'static (dyn Font + Sync);

/// The first is the default.
pub const FONTS: [(&str, AnyFont); 5] = [
    ("standard", &Standard),
    ("ascii", &Ascii),
    ("narrow", &Narrow(Standard)),
    ("readout", &Readout(Standard)),
    ("international", &International),
];

pub const ROTATIONS: [(&str, Rotation); 4] = [
    ("0", Rotation::Deg0),
    ("90", Rotation::Deg90),
    ("180", Rotation::Deg180),
    ("270", Rotation::Deg270),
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

/// Reads the value of `--brightness`, which may have a decimal comma and end in `%`.
pub fn level(parser: &mut Parser) -> Result<Brightness> {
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
