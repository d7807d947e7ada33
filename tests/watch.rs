//! The simulator's live view, in a pipe and in a real pseudo-terminal.

#![cfg(all(unix, feature = "sim"))]

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, thread};

use embedded_hal::delay::DelayNs;
use portable_pty::{CommandBuilder, PtySize, native_pty_system};
use scdq5544::model::{Model, Scd558, Scd5510, Scdq, Scdv};
use scdq5544::sim::{Part, Simulator};
use scdq5544::transport::{BitBang, LoadPins};
use scdq5544::{Brightness, Display, Scdq5544, Timing};
use vt100::{Color, Screen};

const ARGUMENTS: [&str; 4] = ["watched", "--ignored", "--quiet", "--nocapture"];

fn play<const N: usize>(model: impl Model, part: Part) {
    let sim = Simulator::cascade(part, N);
    let loads = LoadPins::<_, N>(std::array::from_fn(|module| sim.load(module)));
    let pins = BitBang::new(sim.data(), sim.clk(), loads, sim.delay());
    let mut display = Display::from_transport(model, pins);
    display.show("1").unwrap();
    display.delay_ms(20);

    println!("before");
    sim.watch();
    display.set_lamp_test(true).unwrap();
    display.delay_ms(20);
    display.power_down().unwrap();
    display.delay_ms(20);
    display.wake().unwrap();
    while env::var_os("ENDLESS").is_some() {
        for text in ["-", "="] {
            display.show(text).unwrap();
            display.delay_ms(20);
        }
    }
    display.show("-").unwrap();
    display.set_brightness(Brightness::Percent13).unwrap();
}

#[test]
#[ignore = "the other tests run this as a program"]
fn watched() {
    match env::var("STRIP").unwrap_or_default().as_str() {
        "column" => play::<1>(Scdv, Part::Scdv),
        "tall" => play::<3>(Scdv, Part::Scdv),
        "eight" => play::<1>(Scd558, Part::Scd558),
        "wide" => play::<2>(Scd5510, Part::Scd5510),
        _ => play::<1>(Scdq, Part::Scdq),
    }
    if env::var_os("STRIP").is_some() {
        // Before the test harness prints its summary.
        std::process::exit(0);
    }
}

/// The window once the program has ended, by Ctrl-C if it is endless, and all that it wrote.
fn in_a_terminal(
    strip: &str,
    (rows, cols): (u16, u16),
    variables: &[(&str, &str)],
) -> (Screen, String) {
    let size = PtySize {
        rows,
        cols,
        ..PtySize::default()
    };
    let pty = native_pty_system().openpty(size).unwrap();
    let mut command = CommandBuilder::new(env::current_exe().unwrap());
    command.args(ARGUMENTS);
    command.env_remove("NO_COLOR");
    for (name, value) in [("TERM", "xterm"), ("STRIP", strip)]
        .iter()
        .chain(variables)
    {
        command.env(name, value);
    }
    let mut child = pty.slave.spawn_command(command).unwrap();
    drop(pty.slave);

    let (mut keys, mut output) = (pty.master.take_writer().unwrap(), Vec::new());
    for byte in BufReader::new(pty.master.try_clone_reader().unwrap()).bytes() {
        let Ok(byte) = byte else { break };
        output.push(byte);
        if output.ends_with(b"\"=   \" 100%\x1b[K\r\n\x1b[J") {
            let _ = keys.write_all(b"\x03");
        }
    }
    child.wait().unwrap();
    let mut terminal = vt100::Parser::new(rows, cols, 0);
    terminal.process(&output);
    (
        terminal.screen().clone(),
        String::from_utf8_lossy(&output).into(),
    )
}

/// The lines below `before`, or all of them if that has scrolled out.
fn drawing(screen: &Screen) -> Vec<String> {
    let lines = Vec::from_iter(
        screen
            .contents()
            .lines()
            .map(|line| line.trim_end().to_owned()),
    );
    let start = lines.iter().position(|line| line == "before");
    lines[start.map_or(0, |start| start + 1)..].into()
}

#[test]
fn a_terminal_shows_each_picture_in_place() {
    let (screen, output) = in_a_terminal("row", (24, 80), &[]);
    let dark = "· · · · ·   · · · · ·   · · · · ·   · · · · ·";
    let dash = "● ● ● ● ●   · · · · ·   · · · · ·   · · · · ·";
    assert_eq!(
        drawing(&screen),
        [dark, dark, dash, dark, dark, "\"-   \" 13%"]
    );
    let (row, column) = screen.cursor_position();
    assert_eq!(
        (screen.cell(row - 4, 0).unwrap().fgcolor(), column),
        (Color::Rgb(34, 101, 40), 0)
    );
    for seen in [
        "\"1   \" 100%",
        "lamp test",
        "power-down",
        "38;2;85;255;102m●",
    ] {
        assert!(output.contains(seen), "{seen}");
    }
}

#[test]
fn no_color_and_a_dumb_terminal_are_respected() {
    let (screen, output) = in_a_terminal("row", (24, 80), &[("NO_COLOR", "1")]);
    assert!(
        drawing(&screen).len() == 6 && !output.contains("[0m"),
        "{output}"
    );
    assert!(
        in_a_terminal("row", (24, 80), &[("NO_COLOR", "")])
            .1
            .contains("[0m")
    );
    let (_, output) = in_a_terminal("row", (24, 80), &[("TERM", "dumb")]);
    assert!(
        output.contains("lamp test") && !output.contains('\x1b'),
        "{output}"
    );
}

#[test]
fn ctrl_c_leaves_the_terminal_as_it_was() {
    let (screen, output) = in_a_terminal("row", (24, 80), &[("ENDLESS", "1")]);
    assert!(!screen.hide_cursor() && !screen.alternate_screen() && !output.contains("\x1b[?"));
    assert_eq!(screen.fgcolor(), Color::Default);
    assert_eq!(screen.contents().matches("100%").count(), 1);
}

#[test]
fn a_strip_that_is_too_large_does_not_spoil_the_window() {
    let drawn = |strip, size| drawing(&in_a_terminal(strip, size, &[]).0);
    let dark = |digits| vec!["·····"; digits].join(" ");
    assert_eq!(drawn("eight", (24, 80))[2], format!("●●●●● {}", dark(7)));
    assert_eq!(drawn("row", (24, 47))[0].chars().count(), 45);
    assert_eq!(drawn("row", (24, 46))[0], dark(4));

    let wide = drawn("wide", (24, 80));
    assert_eq!((wide.len(), &wide[0], &wide[6]), (12, &dark(13), &dark(7)));
    assert_eq!(drawn("wide", (24, 78))[0], dark(13));
    // With no line to spare, the caption goes beside the dots, as far as it fits.
    assert!(drawn("row", (6, 55))[0].ends_with("·   \"-   \""));
    let narrow = drawn("row", (30, 4));
    assert_eq!(narrow[narrow.len() - 24..][..3], ["···", "···", "●●●"]);

    let column = drawn("column", (24, 80));
    assert_eq!(
        (column.len(), column[0].as_str()),
        (23, "· · · · ·   \"-   \" 13%")
    );
    let tall = drawn("tall", (10, 30));
    assert_eq!(
        (tall.len(), tall[0].as_str()),
        (9, "· · · · ·   (cut off) \"-")
    );
}

fn piped() -> Command {
    let mut command = Command::new(env::current_exe().unwrap());
    command.args(ARGUMENTS).env("STRIP", "row");
    command
}

#[test]
fn a_pipe_gets_each_picture_once() {
    let output = String::from_utf8(piped().output().unwrap().stdout).unwrap();
    let captions = Vec::from_iter(output.lines().filter(|line| line.starts_with('"')));
    assert_eq!(
        captions,
        [
            "\"1   \" 100%",
            "\"����\" lamp test",
            "\"    \" power-down",
            "\"-   \" 13%"
        ]
    );
    assert_eq!(output.matches(['●', '·']).count(), 400);
    assert!(!output.contains('\x1b'));
}

#[test]
fn a_closed_pipe_ends_an_endless_loop_quietly() {
    let mut command = piped();
    command
        .env("ENDLESS", "1")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    assert!(lines.any(|line| line.unwrap().contains("lamp test")));
    drop(lines);
    let output = child.wait_with_output().unwrap();
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{output:?}"
    );
}

/// A simulator that has no picture to draw.
fn unknown() -> Simulator {
    let sim = Simulator::new(Part::Scdq);
    sim.forget();
    sim
}

#[test]
fn its_delays_take_real_time_even_after_a_hold_up() {
    let sim = unknown();
    sim.delay().delay_ms(60_000_000);
    sim.watch_at_speed(1_000.0);
    thread::sleep(Duration::from_millis(150));
    sim.delay().delay_ns(0);
    let start = Instant::now();
    (0..1_000).for_each(|_| sim.delay().delay_ms(60));
    // A minute at this speed is 60 ms. The upper bound only tells that from a minute.
    assert!((55..20_000).contains(&start.elapsed().as_millis()));
}

#[test]
fn its_logs_are_bounded() {
    let sim = unknown();
    sim.watch_at_speed(f64::INFINITY);
    let display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    let mut pins = display.with_timing(Timing::NO_DELAY).into_transport();
    // Addresses, at a timing that breaks every rule.
    (0..10_000).for_each(|_| scdq5544::transport::Transport::write(&mut pins, 0, 0xA0).unwrap());
    sim.delay().delay_ns(0);
    assert!((1..3_000).contains(&sim.bytes(0).len()));
    assert_eq!(sim.violations().len(), 100);
}

#[test]
#[should_panic = "cannot watch at a speed of 0"]
fn time_has_to_pass() {
    unknown().watch_at_speed(0.0);
}
