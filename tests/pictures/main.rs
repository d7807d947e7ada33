//! Draws the manual's pictures, and fails if one is stale.

#![cfg(feature = "sim")]

mod demo;
mod font;
#[path = "../driver/names.rs"]
mod names;
mod timing;

use std::{env, fs};

use base64::prelude::{BASE64_STANDARD, Engine};

/// Rustdoc copies no files, so it gets each picture as the target of a link.
fn assert_current(name: &str, svg: &str) {
    let embedded = format!(
        "[{name}]: data:image/svg+xml;base64,{}\n",
        BASE64_STANDARD.encode(svg)
    );
    for (path, text) in [
        (format!("docs/{name}"), svg),
        (format!("src/manual/{name}.md"), &embedded),
    ] {
        if env::var_os("UPDATE_DOCS").is_some() {
            fs::write(&path, text).unwrap();
        }
        assert!(
            fs::read_to_string(&path).unwrap().lines().eq(text.lines()),
            "{path} is stale: run `UPDATE_DOCS=1 cargo test --all-features --test pictures`"
        );
    }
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
fn the_animation_is_current() {
    assert_current("demo.svg", &demo::picture());
}
