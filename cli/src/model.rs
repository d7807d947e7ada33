//! The parts by name, and the driver's model for each.

use lexopt::Parser;
use scdq5544::model::{Model, Scd558, Scd5510, Scdq, Scdv};
use scdq5544::sim::Part;

use super::error::Result;

/// Each part's family, the colour digits that may follow it, and the letters that may follow those.
const NAMES: [(Part, &str, &str, &str); 4] = [
    (Part::Scdq, "scdq554", "1234x", "pqr"),
    (Part::Scdv, "scdv554", "01234x", ""),
    (Part::Scd558, "scd558", "01234x", "a"),
    (Part::Scd5510, "scd5510", "01234x", "a"),
];

/// Reads the value of `--model`: a part number or a type's name, in any case.
pub fn parse(parser: &mut Parser) -> Result<Part> {
    let value = parser.value()?;
    let typed = value.to_string_lossy().trim().to_ascii_lowercase();
    let is_named = |&(part, family, colours, letters): &(Part, &str, &str, &str)| {
        let rest = typed
            .strip_prefix(family)
            .map(|rest| Vec::from_iter(rest.chars()));
        match rest.as_deref() {
            Some(&[colour]) => colours.contains(colour),
            Some(&[colour, letter]) => colours.contains(colour) && letters.contains(letter),
            _ => typed == name(part),
        }
    };
    let found = NAMES.into_iter().find(is_named).map(|(part, ..)| part);
    found.ok_or_else(|| {
        format!("--model takes scdq|scdv|scd558|scd5510 or a part number, not {value:?}").into()
    })
}

/// The shortest name that `--model` takes.
pub fn name(part: Part) -> String {
    format!("{part:?}").to_ascii_lowercase()
}

/// Work that needs a part's model as a type.
pub trait Job {
    type Output;

    fn run<M: Model>(self, model: M) -> Self::Output;
}

pub fn run<J: Job>(part: Part, job: J) -> J::Output {
    match part {
        Part::Scdv => job.run(Scdv),
        Part::Scd558 => job.run(Scd558),
        Part::Scd5510 => job.run(Scd5510),
        _ => job.run(Scdq),
    }
}
