//! The pictures in a pipe.

use std::env;
use std::io::Write;
use std::process::{Command, Output, Stdio};

use scdq5544::model::Scdq;
use scdq5544::sim::{Part, Simulator};

use crate::common::child::{Process, output};
use crate::common::example;
use crate::programs;
use crate::retry::in_a_few_tries;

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

/// `command` prints exactly these `captions`, each below the dots that `sim` has recorded in virtual time.
fn assert_prints(command: fn() -> Command, sim: &Simulator, captions: &[&str]) {
    let recorded = Vec::from_iter(sim.pictures().iter().map(ToString::to_string));
    in_a_few_tries(|| {
        let printed = String::from_utf8(output(&mut command()).stdout).unwrap();
        let (dots, seen): (Vec<_>, Vec<_>) = pictures(printed.lines().map(String::from)).unzip();
        assert_eq!(seen, captions, "{printed}");
        assert_eq!(dots, recorded);
        assert!(!printed.contains('\x1b'));
    });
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
    assert_prints(|| piped("programs::strip"), &sim, &captions);
}

#[test]
fn a_picture_that_is_no_text_has_only_its_brightness() {
    let sim = Simulator::new(Part::Scdq);
    programs::scroll(&sim);
    let captions = [
        "\"HELL\" 100%",
        "100%",
        "100%",
        "100%",
        "100%",
        "100%",
        "\"ELLO\" 100%",
    ];
    assert_prints(|| piped("programs::smooth_scroll"), &sim, &captions);
}

#[test]
fn a_closed_pipe_ends_an_endless_loop_quietly_but_not_as_a_success() {
    let (_, output) = head("programs::strip", 2);
    assert_eq!((output.status.code(), output.stderr), (Some(141), vec![]));
}

#[test]
fn a_pipe_gets_a_picture_while_the_keys_example_waits() {
    in_a_few_tries(|| {
        let mut child = Process::spawn(example("keys").stdin(Stdio::piped()));
        let mut captions = pictures(child.lines()).map(|(_, caption)| caption);
        for (caption, keys) in [
            ("\"B100\" 100%", "-"),
            ("\"B 53\" 53%", "--x+"),
            ("\"B 40\" 40%", "q"),
        ] {
            assert_eq!(captions.next().unwrap(), caption);
            writeln!(child.0.stdin.as_ref().unwrap(), "{keys}").unwrap();
        }
        assert_eq!(captions.next(), None);
        assert!(child.output().status.success());
    });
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
    let waits = || {
        let mut command = piped("programs::torn");
        command.env("WAITS", "1");
        command
    };
    assert_prints(waits, &sim, &healed);

    // Ending in the middle of a byte draws the picture, as a rest does.
    let sim = Simulator::new(Part::Scdq);
    programs::tear(&sim, false);
    embedded_hal::delay::DelayNs::delay_ms(&mut sim.delay(), 2);
    assert_prints(|| piped("programs::torn"), &sim, &healed[..2]);
}
