//! Runs the command as a user does.

use std::process::{Command, Output};

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_scdq5544");

pub fn run(arguments: &[&str]) -> Output {
    crate::child::output(Command::new(PROGRAM).args(arguments))
}

/// The lines that were printed, with the dots as in `Simulator::picture`.
pub fn printed(output: &Output) -> Vec<String> {
    let compact = |line: &str| match line.starts_with(['●', '·']) || line.starts_with("? ?") {
        true => String::from_iter(line.chars().step_by(2))
            .replace('●', "#")
            .replace('·', "."),
        false => line.into(),
    };
    std::str::from_utf8(&output.stdout)
        .unwrap()
        .lines()
        .map(compact)
        .collect()
}

pub fn scratch(name: &str) -> String {
    format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"))
}
