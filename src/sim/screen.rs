//! Draws pictures on standard output: in place on a terminal, and one after another into a pipe.

use std::io::{self, IsTerminal, Write};
use std::string::String;
use std::vec::Vec;
use std::{env, format};

use terminal_size::{Height, Width, terminal_size_of};

use super::chip::Face;
use super::picture::Picture;
use super::view::symbol;

#[derive(Debug)]
pub(super) struct Screen {
    is_terminal: bool,
    has_color: bool,
    /// The lines of the last drawing, which the next one replaces.
    drawn: usize,
}

impl Screen {
    pub fn new() -> Self {
        Self {
            is_terminal: io::stdout().is_terminal()
                && env::var_os("TERM").is_none_or(|name| name != "dumb"),
            has_color: env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
            drawn: 0,
        }
    }

    /// It sets no mode and never hides the cursor, so an interrupt at any time leaves nothing to undo.
    pub fn draw(&mut self, picture: &Picture) -> io::Result<()> {
        let text = if self.is_terminal {
            let size = terminal_size_of(io::stdout());
            let (Width(width), Height(height)) = size.unwrap_or((Width(80), Height(24)));
            // The last column would wrap, and the last line is the cursor's.
            let room = [width, height].map(|size| usize::from(size).saturating_sub(1).max(1));
            let lines = self.lay_out(picture, room);
            let up = match core::mem::replace(&mut self.drawn, lines.len()) {
                0 => String::new(),
                drawn => format!("\x1b[{drawn}A"),
            };
            format!("\r{up}{}\x1b[K\n\x1b[J", lines.join("\x1b[K\n"))
        } else {
            format!("{picture}\n{}\n\n", picture.caption())
        };
        let mut out = io::stdout().lock();
        out.write_all(text.as_bytes())?;
        out.flush()
    }

    /// A row that is too wide has its dots set closer, and then goes on below. What is too tall is cut.
    fn lay_out(&self, picture: &Picture, [width, height]: [usize; 2]) -> Vec<String> {
        let digits = picture.view.digits();
        let wanted = if picture.view.is_column() {
            1
        } else {
            digits.len()
        };
        // Two columns a dot look square, and a digit's gap is one dot more.
        let dot_width = if 12 * wanted - 2 <= width { 2 } else { 1 };
        let across = ((width + dot_width) / (6 * dot_width)).clamp(1, wanted);

        let band = |digits: &[Face]| {
            let line = |y| {
                let rows = digits
                    .iter()
                    .map(|&digit| self.row(digit, y, dot_width, width));
                Vec::from_iter(rows).join(&" ".repeat(dot_width))
            };
            Vec::from_iter((0..5).map(line))
        };
        let mut lines = Vec::from_iter(digits.chunks(across).map(band)).join(&String::new());
        let is_cut = lines.len() > height;
        lines.truncate(height);

        // Any character beyond ASCII may take two columns.
        let caption = |room: usize| {
            let note = if is_cut { "(cut off) " } else { "" };
            let mut used = 0;
            let fits = |character: &char| {
                used += if character.is_ascii() { 1 } else { 2 };
                used <= room
            };
            String::from_iter(
                note.chars()
                    .chain(picture.caption().chars())
                    .take_while(fits),
            )
        };
        if lines.len() < height {
            lines.push(caption(width));
        } else if let Some(room) = width.checked_sub(6 * dot_width * across) {
            lines[0] += &(" ".repeat(dot_width) + &caption(room));
        }
        lines
    }

    fn row(&self, digit: Face, y: usize, dot_width: usize, most: usize) -> String {
        let [r, g, b] = digit.color();
        let dot = |spot: char| {
            let dot = format!("{:dot_width$}", symbol(spot));
            match spot {
                _ if !self.has_color => dot,
                '#' => format!("\x1b[38;2;{r};{g};{b}m{dot}\x1b[0m"),
                _ => format!("\x1b[90m{dot}\x1b[0m"),
            }
        };
        digit.spots(y).take(most).map(dot).collect()
    }
}
