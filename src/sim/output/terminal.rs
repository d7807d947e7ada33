//! Redraws some lines on standard output, without erasing what the program has written or the user has typed.
//!
//! The lines stand above the cursor's line, and no mode is set, so the program can end at any time. They are
//! replaced in place only if the cursor is still on that line. Otherwise new ones are inserted above it.
//!
//! Each plainer design breaks a rule:
//! - A scroll region has to be undone at every exit. After `process::exit` or Ctrl-C, a library cannot do that
//!   without `unsafe` code, or without taking over the program's signal handlers.
//! - The answer to a query for the cursor's place comes as input, which belongs to the program.
//! - Below the cursor, the picture mixes with typed text and bursts of lines. That is only the fallback.

use core::cell::Cell;
use core::fmt;
use std::io::{self, IsTerminal, Write};
use std::string::String;
use std::{env, format, print};

use terminal_size::{Height, Width, terminal_size_of};

use super::stderr_lock::StderrLock;
use super::tty::{Stamp, Tty};

/// Columns and rows.
pub type Size = [usize; 2];

const SAVE_CURSOR: &str = "\x1b7";
const RESTORE_CURSOR: &str = "\x1b8";
/// A vertical tab moves down and scrolls as a line feed does, but keeps the column.
const FEED: &str = "\x0b";

#[derive(Debug)]
pub struct Terminal {
    /// `None` where writes cannot be noticed: on Windows, on another user's terminal, and in a test.
    tty: Option<Tty>,
    stderr: StderrLock,
    /// The number of lines that were drawn last, the window at that time, and the stamp since.
    last: Option<(usize, Size, Stamp)>,
    /// The cursor waits at the top of the last drawing, and not below it.
    pub is_cursor_on_top: bool,
}

impl Terminal {
    /// `None` if standard output does not understand escape codes.
    pub fn open() -> Option<Self> {
        let is_terminal = io::stdout().is_terminal()
            && env::var_os("TERM").is_none_or(|name| name != "dumb")
            && anstyle_query::windows::enable_ansi_colors().unwrap_or(true);
        let sees_prints = |tty: &Tty| {
            let seen = finish_line(tty).and_then(|_| tty.sees(|| print(SAVE_CURSOR)));
            seen.unwrap_or(false)
        };
        is_terminal.then(|| Self {
            tty: Tty::open().filter(sees_prints),
            stderr: StderrLock::new(),
            last: None,
            is_cursor_on_top: false,
        })
    }

    pub fn size() -> Size {
        let size = terminal_size_of(io::stdout());
        let (Width(width), Height(height)) = size.unwrap_or((Width(80), Height(24)));
        [width, height].map(usize::from)
    }

    /// Draws `lines`, which fit a window of this `size`. After the last drawing the cursor stays below.
    /// The caller holds standard output.
    pub fn draw(&mut self, lines: &[String], size: Size, is_last: bool) -> io::Result<()> {
        // No other thread may print between the look at the stamp and the next stamp.
        let _stderr = self.stderr.try_lock();
        let Some(tty) = &self.tty else {
            return self.draw_blind(lines, size, is_last);
        };
        let count = lines.len();
        // A window that has changed its size may have moved its text.
        let now = tty.stamp().map(|stamp| (count, size, stamp));
        let has_stayed = self.last.take().is_some_and(|last| Some(last) == now);
        let before = tty.rewind(true);
        if finish_line(tty)? || !has_stayed {
            let room = format!("{}\x1b[{count}A", FEED.repeat(count));
            print(&format!(
                "{room}{SAVE_CURSOR}\x1b[{count}L{RESTORE_CURSOR}\x1b[{count}B"
            ))?;
        }
        // Ctrl-C can cut a long write short. So each line is a write that puts the cursor and the colour back.
        for (up, line) in (1..=count).rev().zip(lines) {
            print(&format!(
                "{SAVE_CURSOR}\x1b[{up}A\x1b[G{line}\x1b[K{RESTORE_CURSOR}"
            ))?;
        }
        // A line that was entered in the meantime has to count.
        let stamp = tty.rewind(false).zip(before);
        let stamp = stamp.map(|(after, Stamp { entered, .. })| Stamp { entered, ..after });
        self.last = stamp.map(|stamp| (count, size, stamp));
        Ok(())
    }

    /// Leaves the cursor at the top of the drawing, so that the program writes over that.
    fn draw_blind(&mut self, lines: &[String], [width, _]: Size, is_last: bool) -> io::Result<()> {
        // A row of spaces wraps only if the program has left a line unfinished.
        let (start, rows) = (" ".repeat(width), lines.join("\x1b[K\n"));
        print(&format!("{start}\r{rows}\x1b[K\n\x1b[J"))?;
        self.is_cursor_on_top = !is_last;
        if self.is_cursor_on_top {
            print(&format!("\x1b[{}A", lines.len()))?;
            // The code that erases it stays in the line buffer, and leaves with the program's next line.
            print!("\x1b[J");
        }
        Ok(())
    }
}

/// Prints and ends a line that waits in the buffer of standard output, and says whether there was one.
fn finish_line(tty: &Tty) -> io::Result<bool> {
    let is_unfinished = tty.sees(|| io::stdout().flush())?;
    if is_unfinished {
        print("\n")?;
    }
    Ok(is_unfinished)
}

/// Prints and flushes. It uses `print!`, since a test harness captures nothing else, but it gives an
/// error where that would panic.
pub(super) fn print(text: &str) -> io::Result<()> {
    struct Attempt<'a> {
        text: &'a str,
        has_failed: Cell<bool>,
    }

    impl fmt::Display for Attempt<'_> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.has_failed.set(f.write_str(self.text).is_err());
            Ok(())
        }
    }

    let has_failed = Cell::new(false);
    let attempt = Attempt { text, has_failed };
    print!("{attempt}");
    if attempt.has_failed.get() {
        // A formatter hides the cause, so ask again.
        io::stdout().write_all(b"\n")?;
    }
    io::stdout().flush()
}
