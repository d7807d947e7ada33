//! Whatever the program prints can be read afterwards, on the screen or in the scrollback.

use crate::programs;
use crate::pty::{self, Run};
use crate::retry::in_a_few_tries;

fn run(ending: &str, sizes: &[(u16, u16)]) -> Run {
    pty::run(
        &programs::arguments("programs::logs"),
        sizes,
        &[("ENDING", ending)],
    )
}

/// Each line of `kinds` has a row to itself, once and in its order.
#[track_caller]
fn assert_has_logs(run: &Run, kinds: &[&str]) {
    let line = |count: usize| Some(format!("{} {count}", kinds.get(count % 5)?));
    let expected = Vec::from_iter(
        ["unfinished".into()]
            .into_iter()
            .chain((0..30).filter_map(line)),
    );
    let mut rows = run.rows();
    rows.retain(|row| expected.contains(row));
    assert_eq!(rows, expected, "{}", run.rows().join("\n"));
}

const ALL_KINDS: [&str; 4] = ["out", "err", "thread", "direct"];

#[test]
fn log_lines_before_during_and_after() {
    let run = run("return", &[(24, 80)]);
    assert_has_logs(&run, &ALL_KINDS);
    assert!(run.rows().join("\n").contains("\"END \" 100%\nafter\n") && run.has_succeeded);
    // Nothing was printed after 4, so 5 took its place.
    assert!(!run.rows().contains(&"\"   4\" 100%".into()));
}

#[test]
fn a_panic_and_an_error_from_main() {
    for (ending, message) in [
        (
            "panic",
            "called `Result::unwrap()` on an `Err` value: Input(DoesNotFit { needed: 8, available: 4 })",
        ),
        (
            "error",
            "Error: Input(DoesNotFit { needed: 8, available: 4 })",
        ),
    ] {
        in_a_few_tries(|| {
            let run = run(ending, &[(24, 100)]);
            assert_has_logs(&run, &ALL_KINDS);
            assert!(
                run.rows().contains(&message.into()) && !run.has_succeeded,
                "{}",
                run.rows().join("\n")
            );
        });
    }
}

#[test]
fn ctrl_c_and_a_window_that_changes_its_size() {
    for sizes in [&[(24, 80)][..], &[(24, 80), (24, 30), (40, 100), (38, 100)]] {
        let run = run("endless", sizes);
        assert_has_logs(&run, &ALL_KINDS);
        assert!(!run.screen.hide_cursor() && !run.output.contains("\x1b[?"));
    }
}

/// The terminal sees no write while the output is captured, so this also tests the way of drawing that
/// Windows gets.
#[test]
fn a_captured_test_is_quiet_unless_it_fails() {
    let captured = |ending| {
        pty::run(
            &["programs::logs", "--ignored"],
            &[(24, 100)],
            &[("ENDING", ending)],
        )
    };
    let passed = captured("return");
    assert!(
        passed.has_succeeded && !passed.output.contains('·'),
        "{}",
        passed.output
    );

    in_a_few_tries(|| {
        let failed = captured("panic");
        assert_has_logs(&failed, &ALL_KINDS[..3]);
        let rows = failed.rows().join("\n");
        assert!(
            rows.contains("needed: 8, available: 4 })\n") && rows.contains("\"END \" 100%"),
            "{rows}"
        );
        assert_eq!(rows.matches("100%").count(), 1, "{rows}");
    });
}
