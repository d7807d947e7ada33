//! Runs an example as a user does.

#![allow(dead_code, reason = "each test program uses a part of it")]

pub mod child;

use std::process::Command;
use std::sync::LazyLock;

/// The examples are built once. On macOS each `cargo run` writes the binary anew, even while another test runs it.
static EXAMPLES: LazyLock<Vec<String>> = LazyLock::new(|| {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([
        "build",
        "--package=scdq5544",
        "--examples",
        "--features=sim,graphics",
    ]);
    let output = cargo
        .arg("--message-format=json-render-diagnostics")
        .output()
        .unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    let messages = String::from_utf8(output.stdout).unwrap();
    let path = |rest: &str| rest.split('"').next().unwrap().replace(r"\\", "/");
    messages
        .split("\"executable\":\"")
        .skip(1)
        .map(path)
        .collect()
});

pub fn example(name: &str) -> Command {
    let end = format!("/{name}{}", std::env::consts::EXE_SUFFIX);
    Command::new(EXAMPLES.iter().find(|path| path.ends_with(&end)).unwrap())
}
