//! What the simulator saw, for the terminal and for a file.

use std::collections::{BTreeMap, BTreeSet};

use scdq5544::font::Font;
use scdq5544::sim::{Picture, Simulator, write_svg};

use super::options::Options;
use crate::arguments::FONTS;
use crate::console::Console;
use crate::error::{self, Result};
use crate::output::save;

/// Writes the files that the command line asks for.
pub fn save_files(sim: &Simulator, pictures: &[Picture], options: &Options) -> Result {
    save(options.vcd.as_deref(), |file| sim.write_vcd(file))?;
    save(options.svg.as_deref(), |file| write_svg(pictures, file))
}

/// Prints the dots, the bytes and the wire time.
pub fn report(console: Console, sim: &Simulator) -> Result {
    let mut out = console.writer();
    writeln!(out, "{}", console.draw(sim))?;
    let bytes = Vec::from_iter(sim.bytes(0).iter().map(|byte| format!("{byte:02X}")));
    writeln!(out, "{} bytes: {}", bytes.len(), bytes.join(" "))?;
    report_wire(console, sim, 0)
}

/// Prints the wire time, which leaves the pauses out, and fails on a violation.
pub fn report_wire(console: Console, sim: &Simulator, paused_ns: u64) -> Result {
    writeln!(
        console.writer(),
        "wire time: {} µs",
        (sim.now_ns() - paused_ns) as f64 / 1000.0
    )?;
    match sim.violations().first() {
        Some(violation) => Err(violation.to_string().into()),
        None => Ok(()),
    }
}

/// Names the characters that show `□`, in a line for each font that has some of them.
pub fn report_missing(console: Console, text: &[u8], font: &dyn Font) -> Result {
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
