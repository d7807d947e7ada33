//! The pictures in a pipe.
//!
//! If a program is held up in the middle of a write, the view rightly draws that half-written picture too. So
//! the exact lists are checked in virtual time, and in the pipe only their order.

use std::env;
use std::io::Write;
use std::process::{Command, Output, Stdio};

use scdq5544::model::Scdq;
use scdq5544::sim::{Part, Picture, Simulator};

use crate::common::child::{Process, output};
use crate::common::example;
use crate::programs;

fn piped(program: &str) -> Command {
    let mut command = Command::new(env::current_exe().unwrap());
    command
        .args(programs::arguments(program))
        .env("STRIP", "row");
    command
}

/// The dots and the caption of each picture.
fn pictures(lines: impl Iterator<Item = String>) -> impl Iterator<Item = (String, String)> {
    let mut dots = Vec::new();
    lines.filter_map(move |line| {
        if line.starts_with(['●', '·']) {
            dots.push(line);
            return None;
        }
        (!dots.is_empty()).then(|| (std::mem::take(&mut dots).join("\n"), line))
    })
}

/// The pictures of `sim` are as many as `captions`. `command` prints them with those, in order, and ends on the last.
#[track_caller]
fn assert_prints(command: &mut Command, sim: &Simulator, captions: &[&str]) {
    let printed = String::from_utf8(output(command).stdout).unwrap();
    assert!(!printed.contains('\x1b'));
    let seen = Vec::from_iter(pictures(printed.lines().map(String::from)));
    assert!(seen.windows(2).all(|pair| pair[0] != pair[1]), "{printed}");

    assert_eq!(sim.pictures().len(), captions.len());
    let with_caption =
        |(picture, &caption): (&Picture, &&str)| (picture.to_string(), caption.into());
    let expected = Vec::from_iter(sim.pictures().iter().zip(captions).map(with_caption));
    let mut rest = seen.iter();
    for picture in &expected {
        assert!(rest.any(|seen| seen == picture), "{picture:?}\n{printed}");
    }
    assert_eq!(seen.last(), expected.last());
}

/// Reads `count` captions of an endless program, and leaves, as `head` does.
fn head(program: &str, count: usize) -> (usize, Output) {
    let mut child = Process::spawn(piped(program).env("ENDLESS", "1"));
    (pictures(child.lines()).take(count).count(), child.output())
}

#[test]
fn a_pipe_gets_each_picture_once() {
    let sim = Simulator::new(Part::Scdq);
    programs::modes::<1>(&sim, Scdq, || {});
    let captions = [
        "\"1   \" 100%",
        "lamp test",
        "\"    \" power-down",
        "\"-   \" 13%",
    ];
    assert_prints(&mut piped("programs::strip"), &sim, &captions);
}

#[test]
fn a_picture_that_is_no_text_has_only_its_brightness() {
    let sim = Simulator::new(Part::Scdq);
    programs::scroll(&sim);
    let captions = [&["\"HELL\" 100%"][..], &["100%"; 5], &["\"ELLO\" 100%"]].concat();
    assert_prints(&mut piped("programs::smooth_scroll"), &sim, &captions);
}

#[test]
fn a_closed_pipe_ends_an_endless_loop_quietly_but_not_as_a_success() {
    let (_, output) = head("programs::strip", 2);
    assert_eq!((output.status.code(), output.stderr), (Some(141), vec![]));
}

#[test]
fn a_pipe_gets_a_picture_while_the_keys_example_waits() {
    let mut child = Process::spawn(example("keys").stdin(Stdio::piped()));
    let mut captions = pictures(child.lines()).map(|(_, caption)| caption);
    for (caption, keys) in [
        ("\"B100\" 100%", "-"),
        ("\"B 53\" 53%", "--x+"),
        ("\"B 40\" 40%", "q"),
    ] {
        assert!(captions.any(|seen| seen == caption), "{caption}");
        writeln!(child.0.stdin.as_ref().unwrap(), "{keys}").unwrap();
    }
    // The keys pass through 40% twice, and a slow machine draws both.
    assert!(captions.last().is_none_or(|last| last == "\"B 40\" 40%"));
    assert!(child.output().status.success());
}

#[test]
fn an_endless_loop_without_a_pause_is_seen() {
    assert_eq!(head("programs::no_pause", 5).0, 5);
}

#[test]
fn a_torn_picture_that_stays_is_drawn() {
    let sim = Simulator::new(Part::Scdq);
    programs::tear(&sim, true);
    let healed = ["\"OK  \" 100%", "100%", "\"1234\" 100%"];
    assert_prints(piped("programs::torn").env("WAITS", "1"), &sim, &healed);

    // Ending in the middle of a byte draws the picture, as a rest does.
    let sim = Simulator::new(Part::Scdq);
    programs::tear(&sim, false);
    embedded_hal::delay::DelayNs::delay_ms(&mut sim.delay(), 2);
    assert_prints(&mut piped("programs::torn"), &sim, &healed[..2]);
}
