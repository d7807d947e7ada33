//! Whole boards, with and without the names of their lines. A correct one is never called broken, a faulty
//! one never passes where the file can show the fault, and a cause that is given is true.

use crate::board::{Board, CLK, DATA, LOAD, Loose};
use crate::formats::OURS;
use crate::{Report, cases, check};

/// The reports with names and without, and all that a failure has to print.
fn reports(board: &mut Board, second_probe: Option<usize>) -> (Report, Report, String) {
    let [named, unnamed] = board.capture(second_probe).map(|file| check(file, &[]));
    let context = format!("{}\n{}\n{}", board.context, named.all(), unnamed.all());
    (named, unnamed, context)
}

fn shows_the_example(report: &Report, modules: usize) -> bool {
    report.passes && report.lines[2] == vec!["#.#.# ##### .###. #.#.#"; modules].join(" ")
}

#[test]
fn a_correct_board_passes_whatever_its_neighbours_do() {
    for seed in 0..cases() {
        let mut board = Board::new(seed, 2);
        let (named, unnamed, context) = reports(&mut board, None);
        for (report, has_chosen) in [(named, false), (unnamed, true)] {
            let all = report.all();
            assert!(shows_the_example(&report, board.modules), "{context}");
            assert_eq!(
                all.contains("microcontroller starts"),
                board.has_reset,
                "{context}"
            );
            assert_eq!(all.contains("the display's pins"), has_chosen, "{context}");
        }
    }
}

#[test]
fn a_second_probe_is_never_a_second_module() {
    for seed in 0..cases() / 2 {
        let (mut board, line) = (Board::new(seed, 2), seed as usize % 3);
        let (named, unnamed, context) = reports(&mut board, Some(line));
        assert!(shows_the_example(&named, board.modules), "{context}");
        let asks = format!("error: cannot judge: {} could be any of", OURS[line]);
        assert!(unnamed.error.starts_with(&asks), "{context}");
    }
}

#[test]
fn a_loose_line_never_passes_and_the_cause_says_so_first() {
    use Loose::*;
    for seed in 0..cases() * 2 {
        let (mut board, line) = (Board::new(seed, 1), [LOAD, DATA, CLK][seed as usize % 3]);
        board.loosen(
            line,
            [Still, MovesAtPowerUp, Hum, Crosstalk, Spikes][seed as usize % 5],
        );
        let (named, unnamed, context) = reports(&mut board, None);
        let blames_it = |report: &Report| {
            let lines = report
                .cause()
                .and_then(|cause| cause.strip_prefix("a loose wire or probe on "));
            let lines = lines.and_then(|rest| rest.split(',').next());
            !report.passes && lines.is_some_and(|lines| lines.contains(OURS[line]))
        };
        assert!(blames_it(&named), "{context}");
        let asks = unnamed.lines.is_empty() && unnamed.error.contains("Name its lines");
        assert!(asks || blames_it(&unnamed), "{context}");
    }
}

#[test]
fn swapped_lines_are_named_or_else_cannot_be_seen() {
    for seed in 0..cases() {
        let (swaps, cause) = [
            (&[(LOAD, DATA)][..], "LOAD and SDATA are swapped"),
            (&[(LOAD, CLK)], "LOAD and SDCLK are swapped"),
            (&[(DATA, CLK)], "clock and data are swapped"),
            (
                &[(LOAD, DATA), (DATA, CLK)],
                "all three lines are swapped: LOAD is on SDCLK, SDATA is on LOAD, SDCLK is on SDATA",
            ),
        ][seed as usize % 4];
        let mut board = Board::new(seed, 1);
        swaps.iter().for_each(|&(a, b)| board.swap(a, b));
        let (named, unnamed, context) = reports(&mut board, None);
        assert!(named.is_broken(), "{context}");
        assert!(
            named.cause().is_some_and(|given| given.starts_with(cause)),
            "{context}"
        );
        assert!(shows_the_example(&unnamed, 1), "{context}");
        unnamed.assert_says("compare that with the display's pins");
    }
}
