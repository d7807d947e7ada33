//! What the bytes mean, and the mistakes that they point to.

use scdq5544::command::Command;
use scdq5544::model::Model;
use scdq5544::sim::Part;

use crate::cli::arguments::LEVELS;
use crate::cli::model::{self, Job};
use crate::findings::{Findings, Rule};

/// Each before those that have all of its addresses and more.
const PARTS: [Part; 3] = [Part::Scdq, Part::Scd558, Part::Scd5510];

struct Name(u8);

impl Job for Name {
    type Output = Option<String>;

    fn run<M: Model>(self, _model: M) -> Option<String> {
        Some(match Command::decode::<M>(self.0)? {
            Command::Address(address) => format!("address digit {}", address.digit::<M>()?),
            Command::Row(row, columns) => {
                let dots = format!("{:05b}", columns.bits())
                    .replace('0', ".")
                    .replace('1', "#");
                format!("row {} {dots}", row as u8)
            }
            Command::Brightness(level) => {
                let (percent, _) = LEVELS.into_iter().find(|&(_, other)| other == level)?;
                format!("brightness {percent}%")
            }
            Command::LampTest => "lamp test".into(),
            Command::PowerDown => "power down".into(),
            Command::Clear => "clear".into(),
            other => format!("{other:?}"),
        })
    }
}

/// `None` if the part leaves `byte` undefined.
pub fn name(part: Part, byte: u8) -> Option<String> {
    model::run(part, Name(byte))
}

/// The mistake that accounts for what was found, if one plainly does.
pub fn cause(findings: &Findings) -> Option<String> {
    let seen = || (0..=u8::MAX).filter(|&byte| findings.bytes[usize::from(byte)] > 0);
    let suits =
        |part: Part, read: fn(u8) -> u8| seen().all(|byte| name(part, read(byte)).is_some());
    let (as_sent, reversed) = (std::convert::identity::<u8>, u8::reverse_bits);
    // Rows alone can be right, but hardly if they read as Clear and 100% the other way round.
    let hides_init = seen().all(|byte| byte < 0xA0)
        && [0xC0, 0xF0]
            .iter()
            .all(|&byte| seen().any(|other| reversed(other) == byte));
    let has_undefined = findings.rules.contains_key(&Rule::UndefinedByte);

    if findings.pulses_clocked_by_data > findings.pulses / 2 {
        Some("clock and data are swapped, in the wiring or in --clk and --data".into())
    } else if findings.rules.contains_key(&Rule::ManyBytes) {
        Some("LOAD is held low over many bytes, and the module keeps only the last. It has to rise after each".into())
    } else if findings.rules.contains_key(&Rule::PartialByte) {
        None
    } else if let Some(other) = PARTS
        .into_iter()
        .find(|&other| has_undefined && suits(other, as_sent))
    {
        Some(format!(
            "these are another part's addresses. Check the driver's model, or try --model {}",
            model::name(other)
        ))
    } else if (has_undefined || hides_init) && PARTS.into_iter().any(|part| suits(part, reversed)) {
        Some("the bits are in the wrong order. The least significant has to go first".into())
    } else {
        None
    }
}
