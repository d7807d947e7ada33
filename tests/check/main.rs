//! The `check` example, on captures as tools write them.

#![cfg(all(feature = "graphics", feature = "sim"))]

#[path = "../common/mod.rs"]
mod common;
mod files;
mod rules;
mod wave;

use std::fs;
use std::sync::atomic::{AtomicUsize, Ordering};

struct Report {
    passes: bool,
    lines: Vec<String>,
    error: String,
}

impl Report {
    #[track_caller]
    fn assert_says(&self, text: &str) {
        let all = format!("{}\n{}", self.lines.join("\n"), self.error);
        assert!(all.contains(text), "no {text:?} in\n{all}");
    }

    /// It passes, and shows the datasheets' example.
    #[track_caller]
    fn assert_is_good(&self) {
        assert!(self.passes, "{}\n{}", self.lines.join("\n"), self.error);
        assert_eq!(self.lines[2], "#.#.# ##### .###. #.#.#");
        self.assert_says("26 bytes; brightness 100%");
    }

    /// It fails in one line, and prints nothing else.
    #[track_caller]
    fn assert_refuses(&self, text: &str) {
        self.assert_says(text);
        assert!(!self.passes && self.lines.is_empty() && self.error.lines().count() == 1);
    }
}

fn check_path(path: &str, options: &[&str]) -> Report {
    let output = common::run("check", &[&[path], options].concat());
    assert!(matches!(output.status.code(), Some(0 | 1)), "{output:?}");
    Report {
        passes: output.status.success(),
        lines: common::printed(&output),
        error: String::from_utf8(output.stderr).unwrap(),
    }
}

fn check(file: impl AsRef<[u8]>, options: &[&str]) -> Report {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    let path = common::scratch(&format!(
        "capture-{}",
        COUNT.fetch_add(1, Ordering::Relaxed)
    ));
    fs::write(&path, file).unwrap();
    check_path(&path, options)
}
