//! The live view while a user types. Each step waits for its effect on the screen, so no test depends on a time.

use std::io::{BufRead, BufReader, Write};
use std::os::unix::net::{UnixListener, UnixStream};
use std::sync::mpsc::Receiver;

use fastrand::Rng;
use portable_pty::MasterPty;

use crate::common::child::{PATIENCE, received, start};
use crate::{programs, pty};

struct Session {
    master: Box<dyn MasterPty + Send>,
    child: pty::Program,
    keys: Box<dyn Write + Send>,
    control: BufReader<UnixStream>,
    output: Receiver<Vec<u8>>,
    terminal: vt100::Parser,
}

impl Session {
    fn start(rows: u16) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("control");
        let listener = UnixListener::bind(&path).unwrap();
        let variables = [("CONTROL", path.to_str().unwrap()), ("NO_COLOR", "1")];
        let (master, child) = pty::spawn(
            &programs::arguments("programs::puppet"),
            (rows, 80),
            &variables,
        );
        let output = pty::read(&*master);
        let (control, _) = start(move || listener.accept().unwrap())();
        control.set_read_timeout(Some(PATIENCE)).unwrap();
        let mut session = Self {
            keys: master.take_writer().unwrap(),
            master,
            child,
            control: BufReader::new(control),
            output,
            terminal: vt100::Parser::new(rows, 80, 10_000),
        };
        session.wait_for_picture("    ");
        session
    }

    fn tell(&mut self, order: &str) -> String {
        writeln!(self.control.get_mut(), "{order}").unwrap();
        let mut answer = String::new();
        self.control.read_line(&mut answer).unwrap();
        answer.trim_end().into()
    }

    /// Everything after the program's first line, down to the cursor's line.
    fn rows(&self) -> Vec<String> {
        let screen = self.terminal.screen();
        let mut rows = pty::rows(screen);
        let below = screen.size().0 - 1 - screen.cursor_position().0;
        rows.truncate(rows.len() - usize::from(below));
        rows.into_iter()
            .skip_while(|row| row != "start")
            .skip(1)
            .collect()
    }

    fn wait_until(&mut self, is_done: impl Fn(&[String]) -> bool) {
        while !is_done(&self.rows()) {
            let bytes = self.output.recv_timeout(PATIENCE);
            let bytes = bytes.unwrap_or_else(|_| panic!("stuck at\n{}", self.rows().join("\n")));
            self.terminal.process(&bytes);
        }
    }

    fn wait_for_picture(&mut self, text: &str) {
        let caption = format!("{text:?} 100%");
        self.wait_until(|rows| rows.iter().nth_back(1) == Some(&caption));
    }

    /// Waits until the lines that are no picture are those of `text`.
    fn wait_for_text(&mut self, text: &str) {
        self.wait_until(|rows| split(rows).0.join("\n") == text);
    }

    fn press(&mut self, keys: &str) {
        self.keys.write_all(keys.as_bytes()).unwrap();
    }
}

/// The rows of text, and the captions of the whole pictures. What is left of a torn picture counts as text.
fn split(mut rows: &[String]) -> (Vec<&str>, Vec<&str>) {
    let is_dots =
        |row: &String| row.chars().count() == 45 && row.chars().all(|c| "●· ".contains(c));
    let (mut text, mut captions) = (Vec::new(), Vec::new());
    while let Some(first) = rows.first() {
        match rows.get(..6) {
            Some([dots @ .., caption])
                if dots.iter().all(is_dots) && caption.ends_with(" 100%") =>
            {
                captions.push(&caption[1..5]);
                rows = &rows[6..];
            }
            _ => {
                text.push(first.as_str());
                rows = &rows[1..];
            }
        }
    }
    (text, captions)
}

#[test]
fn each_typed_line_is_shown_while_the_program_waits_for_the_next() {
    let mut session = Session::start(24);
    for line in ["AAAA", "BBBB"] {
        session.tell("prompt >");
        session.press(&format!("{line}\n"));
        assert_eq!(session.tell("read"), line);
        session.tell(&format!("show {line}"));
        session.wait_for_picture(line);
    }
    assert_eq!(
        split(&session.rows()),
        (vec![">AAAA", ">BBBB", ""], vec!["    ", "AAAA", "BBBB"])
    );
}

#[test]
fn a_picture_stays_in_place_above_a_half_typed_line() {
    let mut session = Session::start(24);
    for (keys, typed, text) in [("ab", "ab", "1111"), ("x\x7fc", "abc", "2222")] {
        session.press(keys);
        session.wait_for_text(typed);
        session.tell(&format!("show {text}"));
        session.wait_for_picture(text);
        assert_eq!(split(&session.rows()), (vec![typed], vec![text]));
    }
    session.press("d\n");
    assert_eq!(session.tell("read"), "abcd");
}

#[test]
fn random_typing_logs_and_pictures_leave_every_line_and_every_picture_whole() {
    for seed in 0..12 {
        let mut random = Rng::with_seed(seed);
        let mut session = Session::start(random.u16(8..40));
        // What a terminal would show without the view, and the input that the program has not read.
        let (mut text, mut input) = (String::new(), String::new());
        for step in 1_000..1_040 {
            match random.u8(..8) {
                kind @ 0..=2 => {
                    // No line may outgrow the window.
                    let is_long = text.rsplit('\n').next().unwrap().len() > 60;
                    let keys = format!("k{step}{}", if kind == 0 && !is_long { "" } else { "\n" });
                    session.press(&keys);
                    (text, input) = (text + &keys, input + &keys);
                }
                3 => {
                    for count in 0..random.u8(1..12) {
                        let stream = ["out", "err"][random.usize(..2)];
                        session.tell(&format!("{stream} log{step}.{count}"));
                        text += &format!("log{step}.{count}\n");
                    }
                }
                4 => {
                    while let Some((line, rest)) = input.split_once('\n') {
                        assert_eq!(session.tell("read"), line, "seed {seed}");
                        input = rest.into();
                    }
                }
                kind => {
                    session.tell(&format!("show {step}"));
                    if kind > 5 {
                        session.tell("delay");
                    }
                    session.wait_for_picture(&step.to_string());
                }
            }
            session.wait_for_text(&text);
        }
    }
}

#[test]
fn however_the_program_ends_the_terminal_works_as_before() {
    for ending in ["return", "panic now", "exit", "\x03"] {
        let mut session = Session::start(10);
        let modes = session.master.get_termios();
        session.tell("show LAST");
        session.wait_for_picture("LAST");
        match ending {
            "\x03" => session.press(ending),
            _ => drop(session.tell(ending)),
        }
        session.child.has_succeeded();
        for bytes in received(&session.output) {
            session.terminal.process(&bytes);
        }
        assert_eq!(session.master.get_termios(), modes);

        // The shell's lines scroll through the whole window, below the last picture.
        session.terminal.process("\r\n$".repeat(20).as_bytes());
        let (rows, screen) = (session.rows(), session.terminal.screen());
        assert_eq!(split(&rows).1, ["LAST"], "{ending}");
        assert_eq!(screen.contents(), ["$"; 10].join("\n"), "{ending}");
        assert!(!screen.hide_cursor() && !screen.alternate_screen());
    }
}

#[test]
fn a_program_that_holds_a_lock_on_its_output_does_not_hang() {
    for stream in ["out", "err"] {
        let mut session = Session::start(24);
        session.tell(&format!("locked {stream}"));
        session.wait_for_picture("2   ");
        session.wait_for_text("out 1\nerr 1\nout 2\nerr 2\n");
    }
}
