//! Draws the manual's pictures, and fails if one is stale.

#![cfg(feature = "sim")]

mod demo;
mod font;
#[path = "../driver/support/names.rs"]
mod names;
mod self_test;
mod timing;

use std::{env, fs};

/// `body` on a plain background, with its labels centred.
fn sheet((width, height): (usize, usize), font_size: u8, background: &str, body: &str) -> String {
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" style=\"max-width:100%;height:auto\" \
         font-family=\"sans-serif\" font-size=\"{font_size}\" fill=\"#eee\" text-anchor=\"middle\">\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"{background}\"/>\n{body}</svg>\n"
    )
}

fn assert_current(name: &str, svg: &str) {
    let path = format!("docs/{name}");
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, svg).unwrap();
    }
    assert!(
        fs::read_to_string(&path).unwrap().lines().eq(svg.lines()),
        "{path} is stale: run `UPDATE_DOCS=1 cargo test --all-features --test pictures`"
    );
    // Rustdoc puts the file in its page as it is, where a style sheet would apply to the whole page
    // and an empty line would end the picture.
    assert!(!svg.contains("<style") && !svg.contains("\n\n"), "{path}");
}

#[test]
fn the_font_picture_is_current() {
    assert_current("font.svg", &font::picture());
}

#[test]
fn the_timing_diagram_is_current() {
    assert_current("timing.svg", &timing::picture());
}

#[test]
fn the_steps_of_the_self_test_are_current() {
    assert_current("self-test.svg", &self_test::picture());
}

#[test]
fn the_animation_is_current() {
    assert_current("demo.svg", &demo::picture());
}
