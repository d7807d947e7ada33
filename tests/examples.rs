//! The examples, and the copies of them that have to stay equal.

#![cfg(all(feature = "graphics", feature = "sim"))]

mod common;

#[test]
fn level_bar_draws_35_percent() {
    let output = common::child::output(&mut common::example("level_bar"));
    let edge = "● ● ● ● ●   ● ● ● ● ●   ● ● ● ● ●   ● ● ● ● ●\n";
    let middle = "● ● ● ● ●   ● ● · · ·   · · · · ·   · · · · ●\n";
    let printed = String::from_utf8(output.stdout).unwrap();
    assert_eq!(printed, [edge, middle, middle, middle, edge].concat());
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
    let measured = include_str!("../firmware-tests/benchmark/programs/src/no_framebuffer.rs");
    let code = &measured[measured.find("use ").unwrap()..];
    assert!(include_str!("../docs/recipes-firmware.md").contains(code));
}
