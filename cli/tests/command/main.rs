//! The `scdq5544` command, and above all `check`, on captures as tools write them.

mod arguments;
mod bench;
mod board;
mod boards;
mod captures;
mod causes;
mod channels;
#[allow(dead_code, reason = "it serves the driver's tests too")]
#[path = "../../../tests/common/child.rs"]
mod child;
mod common;
mod files;
mod formats;
mod frames;
mod rules;
mod sender;
mod simulate;
mod tools;
mod verdicts;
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
        let all = self.all();
        assert!(all.contains(text), "no {text:?} in\n{all}");
    }

    fn all(&self) -> String {
        format!("{}\n{}", self.lines.join("\n"), self.error)
    }

    fn cause(&self) -> Option<&str> {
        let mut lines = self.lines.iter();
        lines.find_map(|line| line.strip_prefix("likely cause: "))
    }

    fn is_broken(&self) -> bool {
        self.error.starts_with("error: the capture breaks")
    }

    #[track_caller]
    fn assert_is_broken(&self, text: &str) {
        self.assert_says(text);
        assert!(self.is_broken() && !self.passes, "{}", self.all());
    }

    #[track_caller]
    fn assert_cannot_judge(&self, text: &str) {
        self.assert_says(text);
        assert!(
            self.error.starts_with("error: cannot judge") && !self.passes,
            "{}",
            self.all()
        );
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

/// How many random waveforms a test tries. `CASES=1500` tries more.
fn cases() -> u64 {
    std::env::var("CASES").map_or(120, |cases| cases.parse().unwrap())
}

fn check_path(path: &str, options: &[&str]) -> Report {
    let output = common::run(&[&["check", path], options].concat());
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
    let report = check_path(&path, options);
    fs::remove_file(path).unwrap();
    report
}
