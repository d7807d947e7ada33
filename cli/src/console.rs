//! Where a command prints its report.

use std::env;
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use scdq5544::sim::Simulator;

use super::error::Result;

/// Whether a file's name stands for standard output.
pub fn is_stdout(path: &Path) -> bool {
    path.as_os_str() == "-"
}

#[derive(Clone, Copy, PartialEq)]
pub enum Console {
    Stdout,
    Stderr,
}

impl Console {
    /// Standard output, unless one of the `files` goes there.
    pub fn beside(files: &[&Option<PathBuf>]) -> Result<Self> {
        let files = files.iter().filter_map(|path| path.as_deref());
        match files.filter(|path| is_stdout(path)).count() {
            0 => Ok(Self::Stdout),
            1 => Ok(Self::Stderr),
            _ => Err("only one of --vcd and --svg can be -, which is standard output".into()),
        }
    }

    pub fn writer(self) -> Box<dyn Write> {
        match self {
            Self::Stdout => Box::new(io::stdout()),
            Self::Stderr => Box::new(io::stderr()),
        }
    }

    /// Prints a line, and goes on if the reader has gone, as `head` does.
    pub fn say(self, line: impl Display) {
        let _ = writeln!(self.writer(), "{line}");
    }

    /// Whether it is standard output, and a terminal that understands escape codes.
    pub fn is_interactive(self) -> bool {
        self == Self::Stdout
            && io::stdout().is_terminal()
            && env::var_os("TERM").is_none_or(|name| name != "dumb")
            && anstyle_query::windows::enable_ansi_colors().unwrap_or(true)
    }

    /// The dots that `sim` shows, as text for this console.
    pub fn draw(self, sim: &Simulator) -> String {
        let picture = sim.render(self.is_interactive() && !anstyle_query::no_color());
        let mut locales = ["LC_ALL", "LC_CTYPE", "LANG"]
            .into_iter()
            .flat_map(env::var);
        let locale = locales.find(|name| !name.is_empty()).unwrap_or_default();
        // A terminal for these languages gives `●` and `·` two columns, but a space or a `?` only one.
        match locale.split(['_', '.']).next() {
            Some("ja" | "ko" | "zh") if self.is_interactive() => {
                picture.replace('●', "#").replace('·', ".")
            }
            _ => picture,
        }
    }
}
