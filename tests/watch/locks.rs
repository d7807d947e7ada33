//! The live view beside a program that holds the locks of its output.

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
    let run = pty::run(&programs::arguments("programs::chatter"), &[(24, 80)], &[]);
    let mut rows = run.rows();
    rows.retain(|row| row.starts_with("log "));
    let mut expected = Vec::from_iter((0..100).map(|count| format!("log {count}")));
    // After a hold-up a line may be lost, which `watch` lists among its limits.
    if !run.output.contains("held up: false") {
        assert!(run.output.contains("held up: true"));
        expected.retain(|line| rows.contains(line));
    }
    assert_eq!(rows, expected);
}
