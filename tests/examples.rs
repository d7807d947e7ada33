//! The examples, run as a user runs them.

#![cfg(all(feature = "graphics", feature = "sim"))]

mod common;

use std::fs;

use common::{printed, run, scratch};

/// The lines of a run that succeeds.
#[track_caller]
fn lines(example: &str, arguments: &[&str]) -> Vec<String> {
    let output = run(example, arguments);
    assert!(output.status.success(), "{output:?}");
    printed(&output)
}

#[test]
fn simulate_shows_the_datasheets_example() {
    assert_eq!(
        lines("simulate", &["↑AB↓"]),
        [
            "..#.. ..#.. ####. ..#..",
            ".###. .#.#. .#..# ..#..",
            "#.#.# ##### .###. #.#.#",
            "..#.. #...# .#..# .###.",
            "..#.. #...# ####. ..#..",
            "",
            "26 bytes: C0 F0 A0 04 2E 55 64 84 A1 04 2A 5F 71 91 A2 1E 29 4E 69 9E A3 04 24 55 6E 84",
            "wire time: 936 µs",
        ]
    );
}

#[test]
fn the_readme_shows_what_simulate_prints() {
    let printed = String::from_utf8(run("simulate", &["↑AB↓"]).stdout).unwrap();
    let picture = printed.split("\n\n").next().unwrap();
    assert!(
        include_str!("../README.md")
            .replace('\r', "")
            .contains(picture)
    );
}

#[test]
fn simulate_takes_its_options() {
    let options = [
        "-",
        "--model",
        "scd5510",
        "--rotate=180",
        "--brightness",
        "6.6",
    ];
    assert_eq!(lines("simulate", &options)[6], "4 bytes: C0 F6 B9 5F");
    assert_eq!(
        lines("simulate", &["--model", "scd558", "--rotate", "180", "-"])[6],
        "4 bytes: C0 F0 A7 5F"
    );
    assert_eq!(
        lines("simulate", &["--model", "scdv", " F"])[5..8],
        ["", "#####", "#...."]
    );
    assert_eq!(
        lines("simulate", &["⊞⊞⊞⊞"])[8],
        "heat guard: over 64 dots are lit, so 53%"
    );
}

#[test]
fn text_may_start_with_a_dash() {
    assert_eq!(lines("simulate", &["-0.5"])[2], "##### #.#.# ..... ####.");
    assert_eq!(lines("simulate", &["----"])[2], "##### ##### ##### #####");
    assert_eq!(
        lines("simulate", &["--", "-F"])[2],
        "##### ####. ..... ....."
    );
}

#[test]
fn a_scroll_into_a_pipe_prints_every_step() {
    let lines = lines("simulate", &["-", "--scroll"]);
    let middles: Vec<_> = lines.iter().skip(2).step_by(6).collect();
    assert_eq!(middles.len(), 28);
    assert_eq!(
        [middles[0], middles[24]],
        ["..... ..... ..... ....#", "###.. ..... ..... ....."]
    );
    assert!(lines[168].ends_with(" bytes in 28 steps"), "{}", lines[168]);
}

#[test]
fn cascade_runs_across_two_modules() {
    let vcd = scratch("cascade.vcd");
    let lines = lines("cascade", &["-", "--rotate", "180", "--vcd", &vcd]);
    assert_eq!(lines[2], "##### ..... ..... ..... ..... ..... ..... .....");
    let report = [
        "module 0, 2 bytes: C0 F0",
        "module 1, 4 bytes: C0 F0 A3 5F",
        "wire time: 216 µs",
    ];
    assert_eq!(lines[6..], report);
    assert!(fs::read_to_string(vcd).unwrap().contains(" LOAD1 $end"));
}

#[test]
fn level_bar_draws_35_percent() {
    let (edge, middle) = ("##### ##### ##### #####", "##### ##... ..... ....#");
    assert_eq!(
        lines("level_bar", &[]),
        [edge, middle, middle, middle, edge]
    );
}

#[test]
fn help_names_every_option() {
    let help = lines("simulate", &["--help"]).join("\n");
    for option in ["--brightness", "--model", "--rotate", "--scroll", "--vcd"] {
        assert!(help.contains(option), "{option}");
    }
    assert!(lines("cascade", &["-h"]).contains(&"Usage: cascade TEXT [OPTIONS]".into()));
}

#[test]
fn bad_arguments_get_one_clear_line() {
    let (kept, missing) = (scratch("kept.vcd"), scratch("missing/trace.vcd"));
    fs::write(&kept, "kept").unwrap();
    for (example, arguments, message) in [
        ("simulate", &[][..], "no TEXT"),
        ("simulate", &["A", "B"], "more than one TEXT"),
        (
            "simulate",
            &["HELLO", "--vcd", &kept],
            "needs 5 digits and the display has 4",
        ),
        (
            "simulate",
            &["A", "--brightness", "50"],
            "takes 100|53|40|27|20|13|6.6, not \"50\"",
        ),
        (
            "simulate",
            &["A", "--model"],
            "missing argument for option '--model'",
        ),
        ("simulate", &["A", "--vcd", &missing], "cannot write"),
        (
            "simulate",
            &["A", "--x\n\x1b[2J\u{202E}"],
            r"unknown option --x\n\u{1b}[2J\u{202e}",
        ),
        ("cascade", &["A", "--rotate", "45"], "takes 0|90|180|270"),
        ("cascade", &["A", "--scroll"], "unknown option --scroll"),
        (
            "cascade",
            &["123456789"],
            "needs 9 digits and the display has 8",
        ),
    ] {
        let output = run(example, arguments);
        let error = String::from_utf8(output.stderr).unwrap();
        assert!(
            !output.status.success() && output.stdout.is_empty(),
            "{arguments:?}"
        );
        assert!(
            error.lines().count() == 1 && error.contains(message),
            "{error}"
        );
    }
    assert_eq!(fs::read_to_string(kept).unwrap(), "kept");
}

#[test]
fn a_model_is_any_part_number_or_type_name_of_the_readme() {
    let rows = include_str!("../README.md")
        .lines()
        .filter(|line| line.starts_with("| SCD"));
    // Upside down, the first character goes to the last address.
    let parts = [("A3", 5), ("A3", 23), ("A7", 5), ("B9", 5)];
    assert_eq!(rows.clone().count(), 4);
    for (row, (address, height)) in rows.zip(parts) {
        let names = row
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| word.to_lowercase().starts_with("scd"));
        for name in names {
            let lines = lines("simulate", &["-", "--rotate=180", "--model", name]);
            assert_eq!(
                lines[height + 1],
                format!("4 bytes: C0 F0 {address} 5F"),
                "{name}"
            );
        }
    }
    let options = ["-", "--model", "scd5510Xa", "--brightness", "53%"];
    assert_eq!(
        lines("cascade", &options)[6],
        "module 0, 4 bytes: C0 F1 B0 5F"
    );
    assert_eq!(
        lines(
            "simulate",
            &["-", "--model=scdq5544r", "--brightness=6,6 %"]
        )[6],
        "4 bytes: C0 F6 A0 5F"
    );
    for name in ["scdq5540", "scdv5544p", "scd551"] {
        assert!(!run("simulate", &["-", "--model", name]).status.success());
    }
}

#[test]
fn simulate_takes_a_font() {
    assert_eq!(
        lines("simulate", &["12:34", "--font", "narrow"])[1],
        "##... ..#.# ..#.. #.#.."
    );
    let lines = lines("simulate", &["стоп", "--font", "International"]);
    assert_eq!(
        (lines[0].as_str(), lines.len()),
        (".#### ##### .###. #####", 8)
    );
}

#[test]
fn simulate_names_what_its_font_lacks() {
    assert_eq!(
        lines("simulate", &["Ł°中\t", "--font", "ascii"])[8..],
        [
            r"missing from the font: \t (U+0009), ° (U+00B0); try --font standard",
            "missing from the font: Ł (U+0141); try --font international",
            "missing from the font: 中 (U+4E2D); no built-in font has that",
        ]
    );
    let lines = lines("simulate", &["\u{61C}", "--font", "ascii", "--scroll"]);
    assert_eq!(
        lines.last().unwrap(),
        r"missing from the font: \u{61c} (U+061C); try --font standard"
    );
}

#[test]
fn a_smooth_scroll_shows_whole_letters() {
    let lines = lines("simulate", &["HELLO", "--scroll", "--smooth"]);
    assert_eq!(lines[22 * 6 + 2], "##### ####. #.... #....");
    assert_eq!(lines[28 * 6 + 2], "####. #.... #.... #...#");
}

#[test]
fn simulate_saves_a_picture_or_an_animation_beside_its_waveform() {
    let (svg, vcd) = (scratch("quiz.svg"), scratch("quiz.vcd"));
    for example in ["simulate", "cascade"] {
        lines(example, &["QUIZ", "--svg", &svg]);
        let still = fs::read_to_string(&svg).unwrap();
        assert!(still.contains("#55ff66") && !still.contains("animate"));
    }

    let plain = lines("simulate", &["QUIZ 47", "--smooth"]);
    assert_eq!(
        plain[plain.len() - 2..],
        ["1008 bytes in 64 steps", "wire time: 36288 µs"]
    );
    assert_eq!(
        lines("simulate", &["QUIZ 47", "--smooth", "--svg", &svg]),
        plain
    );
    let alone = fs::read_to_string(&svg).unwrap();
    assert!(
        alone.contains("dur=\"3.23"),
        "64 steps of 50 ms, and the bytes"
    );
    assert_eq!(
        lines(
            "simulate",
            &["QUIZ 47", "--smooth", "--svg", &svg, "--vcd", &vcd]
        ),
        plain
    );
    assert_eq!(fs::read_to_string(&svg).unwrap(), alone);
    assert!(fs::read_to_string(&vcd).unwrap().ends_with("#3236288001\n"));
}

#[test]
fn the_desktop_and_the_pico_run_the_same_application() {
    assert_eq!(
        include_str!("../examples/watch/app.rs"),
        include_str!("../examples/rp2040/src/bin/clock/app.rs")
    );
}

#[test]
fn the_benchmark_measures_the_recipe_without_a_framebuffer() {
    let measured = include_str!("benchmark/programs/src/no_framebuffer.rs");
    let code = &measured[measured.find("use ").unwrap()..];
    assert!(include_str!("../docs/recipes-firmware.md").contains(code));
}
