//! What the simulator saw, for the terminal and for a file.

use std::fs::File;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use scdq5544::sim::{Picture, Simulator, write_svg};

use super::arguments::Arguments;
use super::console::{Console, is_stdout};
use super::error::Result;

/// Creates the file at `path`, if there is one, and has `write` fill it. `-` is standard output.
pub fn save(path: Option<&Path>, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result {
    let Some(path) = path else { return Ok(()) };
    let written = match is_stdout(path) {
        true => write(&mut io::stdout().lock()),
        false => File::create(path).and_then(|mut file| write(&mut file)),
    };
    match written {
        // The reader has seen enough, as `head` does.
        Err(error) if is_stdout(path) && error.kind() == ErrorKind::BrokenPipe => Ok(()),
        _ => written.map_err(|error| format!("cannot write {path:?}: {error}").into()),
    }
}

/// Writes the files that the command line asks for.
pub fn save_files(sim: &Simulator, pictures: &[Picture], arguments: &Arguments) -> Result {
    save(arguments.vcd.as_deref(), |file| sim.write_vcd(file))?;
    save(arguments.svg.as_deref(), |file| write_svg(pictures, file))
}

/// Prints the dots, the bytes of each module and the wire time.
pub fn report(console: Console, sim: &Simulator, modules: usize) -> Result {
    let mut out = console.writer();
    writeln!(out, "{}", console.draw(sim))?;
    for module in 0..modules {
        if modules > 1 {
            write!(out, "module {module}, ")?;
        }
        let bytes: Vec<String> = sim
            .bytes(module)
            .iter()
            .map(|byte| format!("{byte:02X}"))
            .collect();
        writeln!(out, "{} bytes: {}", bytes.len(), bytes.join(" "))?;
    }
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
