//! Which picture of the live view is drawn, and when the next one is due.

use std::format;
use std::io::{ErrorKind, StdoutLock};
use std::time::{Duration, Instant};
use std::vec::Vec;

use super::layout::Layout;
use super::terminal::{self, Terminal};
use crate::sim::picture::{Image, Picture, TextReader};

// An image may be half written. So it is drawn at the best moment that comes within 60 ms: when the bytes pause,
// or else when it reads as text, or else at the end.
const PAUSE: Duration = Duration::from_millis(2);
const DUE_IN_A_PAUSE: Duration = Duration::from_millis(40);
const DUE_AS_TEXT: Duration = Duration::from_millis(50);
const DUE: Duration = Duration::from_millis(60);
/// What a shell reports for a program that SIGPIPE has ended.
const BROKEN_PIPE_EXIT_CODE: i32 = 141;

#[derive(Debug)]
pub struct Screen {
    /// `None` if the output is a pipe or a file.
    terminal: Option<Terminal>,
    layout: Layout,
    /// The pictures that `draw_queue` has yet to draw. They count as drawn.
    pub queue: Vec<Picture>,
    drawn: Option<Image>,
    waiting: Option<Waiting>,
}

/// What the display shows, while that is not what is drawn.
#[derive(Debug)]
struct Waiting {
    image: Image,
    reader: TextReader,
    /// Since when the screen has been behind, and since when the display has shown this image.
    behind_since: Instant,
    shown_since: Instant,
}

impl Screen {
    pub fn open() -> Self {
        Self {
            terminal: Terminal::open(),
            layout: Layout::from_env(),
            queue: Vec::new(),
            drawn: None,
            waiting: None,
        }
    }

    /// Takes an image that may be half written.
    pub fn offer(&mut self, image: &Image, reader: TextReader) {
        // The image before may be the end of an update.
        self.catch_up();
        let (old, now) = (self.waiting.take(), Instant::now());
        self.waiting = (self.drawn.as_ref() != Some(image)).then(|| Waiting {
            image: image.clone(),
            reader,
            behind_since: old.map_or(now, |old| old.behind_since),
            shown_since: now,
        });
    }

    pub fn is_due(&self) -> bool {
        self.waiting.as_ref().is_some_and(|waiting| {
            let behind = waiting.behind_since.elapsed();
            let is_text = || {
                !waiting
                    .reader
                    .read(&waiting.image)
                    .contains(char::REPLACEMENT_CHARACTER)
            };
            behind >= DUE_IN_A_PAUSE && waiting.shown_since.elapsed() >= PAUSE
                || behind >= DUE_AS_TEXT && is_text()
                || behind >= DUE
        })
    }

    /// Queues the image that waits, if it is due.
    pub fn catch_up(&mut self) {
        let is_due = self.is_due();
        if let Some(Waiting { image, reader, .. }) = self.waiting.take_if(|_| is_due) {
            self.show(Picture::new(image, 0, 0, &reader));
        }
    }

    /// Queues a complete picture, unless it is drawn already.
    pub fn show(&mut self, picture: Picture) {
        self.waiting = None;
        if self.drawn.replace(picture.image.clone()).as_ref() != Some(&picture.image) {
            self.queue.push(picture);
        }
    }

    pub fn draw_queue(&mut self, _stdout: &StdoutLock<'_>) {
        for picture in core::mem::take(&mut self.queue) {
            self.draw(&picture, false);
            // The time that a drawing takes is no pause in the bytes.
            if let Some(waiting) = &mut self.waiting {
                (waiting.behind_since, waiting.shown_since) = (Instant::now(), Instant::now());
            }
        }
    }

    /// Leaves `picture` on the screen, with the cursor below it.
    pub fn finish(&mut self, picture: &Picture, _stdout: &StdoutLock<'_>) {
        self.waiting = None;
        let terminal = self.terminal.as_ref();
        let is_cursor_on_top = terminal.is_some_and(|terminal| terminal.is_cursor_on_top);
        if self.drawn.as_ref() != Some(&picture.image) || is_cursor_on_top {
            self.draw(picture, true);
        }
    }

    fn draw(&mut self, picture: &Picture, is_last: bool) {
        let result = if let Some(terminal) = &mut self.terminal {
            let size = Terminal::size();
            // The last column would wrap, and the last line is the cursor's.
            let room = size.map(|size| size.saturating_sub(1).max(1));
            terminal.draw(&self.layout.lines(picture, room), size, is_last)
        } else {
            terminal::print(&format!("{picture}\n{}\n\n", picture.short_caption()))
        };
        // An endless loop would otherwise outlive the `head` that it is piped to. The code is not 0,
        // since an assertion that is still to come might have failed.
        if result.is_err_and(|error| error.kind() == ErrorKind::BrokenPipe) && !is_last {
            std::process::exit(BROKEN_PIPE_EXIT_CODE);
        }
    }
}
