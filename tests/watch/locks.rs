//! The live view beside a program that holds the locks of its output.

use std::time::Duration;

use crate::{programs, pty};

#[test]
fn no_order_of_the_locks_hangs_the_program() {
    for stream in ["err", "out"] {
        let arguments = programs::arguments("programs::contended");
        let (master, mut child) = pty::spawn(&arguments, (24, 80), &[("HOLDS", stream)]);
        let (chunks, mut output) = (pty::read(&*master), Vec::new());
        // The limit only tells a slow machine from a hang.
        while let Ok(bytes) = chunks.recv_timeout(Duration::from_secs(30)) {
            output.extend(bytes);
        }
        let _ = child.kill();
        let output = String::from_utf8_lossy(&output);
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
    assert_eq!(
        rows,
        Vec::from_iter((0..100).map(|count| format!("log {count}")))
    );
}
