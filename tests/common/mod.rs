//! Runs an example as a user does.

use std::process::{Command, Output};

pub fn run(example: &str, arguments: &[&str]) -> Output {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([
        "run",
        "--quiet",
        "--features",
        "sim,graphics",
        "--example",
        example,
        "--",
    ]);
    cargo.args(arguments).output().unwrap()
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
