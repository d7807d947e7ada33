//! The pictures in a pipe.

use std::env;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Output, Stdio};

use crate::programs;

fn piped(program: &str) -> Command {
    let mut command = Command::new(env::current_exe().unwrap());
    command
        .args(programs::arguments(program))
        .env("STRIP", "row");
    command
}

/// The line after each picture.
fn captions(lines: impl Iterator<Item = String>) -> impl Iterator<Item = String> {
    let mut follows_dots = false;
    lines.filter(move |line| {
        let is_dots = line.starts_with(['●', '·']);
        std::mem::replace(&mut follows_dots, is_dots) && !is_dots
    })
}

fn all_captions(output: &str) -> Vec<String> {
    captions(output.lines().map(String::from)).collect()
}

/// Reads so many captions of an endless program, and leaves, as `head` does.
fn head(program: &str, count: usize) -> (Vec<String>, Output) {
    let mut command = piped(program);
    command
        .env("ENDLESS", "1")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let lines = BufReader::new(child.stdout.take().unwrap()).lines();
    let read = captions(lines.map(Result::unwrap)).take(count).collect();
    (read, child.wait_with_output().unwrap())
}

#[test]
fn a_pipe_gets_each_picture_once() {
    let output = String::from_utf8(piped("programs::strip").output().unwrap().stdout).unwrap();
    assert_eq!(
        all_captions(&output),
        [
            "\"1   \" 100%",
            "lamp test",
            "\"    \" power-down",
            "\"-   \" 13%"
        ]
    );
    assert_eq!(output.matches(['●', '·']).count(), 400);
    assert!(!output.contains('\x1b'));
}

#[test]
fn a_picture_that_is_no_text_has_only_its_brightness() {
    let output = piped("programs::smooth_scroll").output().unwrap().stdout;
    assert_eq!(
        all_captions(&String::from_utf8(output).unwrap()),
        [
            "\"HELL\" 100%",
            "100%",
            "100%",
            "100%",
            "100%",
            "100%",
            "\"ELLO\" 100%"
        ]
    );
}

#[test]
fn a_closed_pipe_ends_an_endless_loop_quietly_but_not_as_a_success() {
    let (_, output) = head("programs::strip", 2);
    assert_eq!((output.status.code(), output.stderr), (Some(141), vec![]));
}

#[test]
fn a_pipe_gets_a_picture_while_the_keys_example_waits() {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([
        "run",
        "--quiet",
        "--features",
        "sim,graphics",
        "--example",
        "keys",
    ]);
    let mut child = cargo
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let lines = BufReader::new(child.stdout.take().unwrap()).lines();
    let mut captions = captions(lines.map(Result::unwrap));
    for (caption, keys) in [
        ("\"B100\" 100%", "-"),
        ("\"B 53\" 53%", "--x+"),
        ("\"B 40\" 40%", "q"),
    ] {
        assert!(captions.any(|seen| seen == caption), "{caption}");
        writeln!(child.stdin.as_ref().unwrap(), "{keys}").unwrap();
    }
    assert!(child.wait().unwrap().success());
    assert_eq!(captions.next(), None);
}

#[test]
fn an_endless_loop_without_a_pause_is_seen() {
    assert_eq!(head("programs::no_pause", 5).0.len(), 5);
}

#[test]
fn a_torn_picture_that_stays_is_drawn() {
    let output = |command: &mut Command| String::from_utf8(command.output().unwrap().stdout);
    let healed = output(piped("programs::torn").env("WAITS", "1")).unwrap();
    assert_eq!(
        all_captions(&healed),
        ["\"OK  \" 100%", "100%", "\"1234\" 100%"]
    );
    let ended = output(&mut piped("programs::torn")).unwrap();
    assert_eq!(all_captions(&ended), ["\"OK  \" 100%", "100%"]);
}
