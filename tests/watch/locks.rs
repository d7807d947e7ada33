//! The live view beside a program that holds the locks of its output.

use crate::retry::in_a_few_tries;
use crate::{programs, pty};

#[test]
fn no_order_of_the_locks_hangs_the_program() {
    for stream in ["err", "out"] {
        let arguments = programs::arguments("programs::contended");
        let output = pty::run(&arguments, &[(24, 80)], &[("HOLDS", stream)]).output;
        assert!(
            output.contains("done\r\n"),
            "it hangs while std{stream} is held"
        );
    }
}

#[test]
fn a_redraw_erases_no_line_that_another_thread_writes_to_stderr() {
    let expected = Vec::from_iter((0..10_000).map(|count| format!("log {count}")));
    in_a_few_tries(|| {
        let run = pty::run(&programs::arguments("programs::chatter"), &[(24, 80)], &[]);
        let mut rows = run.rows();
        rows.retain(|row| row.starts_with("log "));
        assert!(rows == expected, "{} lines of 10,000", rows.len());
    });
}
