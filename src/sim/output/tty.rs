//! Notices whether a terminal's cursor may have left its line: after a write by anyone, or after Enter.

use std::fs::{File, FileTimes};
use std::io;
use std::time::{Duration, SystemTime};

/// Linux updates a terminal's times only if they are over 8 s old.
const AGE: Duration = Duration::from_secs(20);

#[derive(Debug)]
pub struct Tty {
    file: File,
    /// Apple's systems lose the time of the last read if only that of the last write is set.
    needs_both_times: bool,
}

/// It stays the same for as long as nothing is written and no line is entered.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stamp {
    pub written: SystemTime,
    /// When a line was last read, and the bytes of the lines that wait. `None` if typing does not show.
    pub entered: Option<(SystemTime, u64)>,
}

impl Tty {
    /// The terminal of standard output. `None` on Windows.
    pub fn open() -> Option<Self> {
        let mut tty = Self {
            file: system::stdout()?,
            needs_both_times: false,
        };
        // It tries, and does not ask for the system's name, so that an imitation on Linux takes this path too.
        let read_after = |and_read| tty.rewind(and_read).and_then(|_| tty.last_read());
        tty.needs_both_times = read_after(true) != read_after(false);
        Some(tty)
    }

    fn last_read(&self) -> Option<SystemTime> {
        self.file.metadata().ok()?.accessed().ok()
    }

    pub fn stamp(&self) -> Option<Stamp> {
        // A line that is being read leaves the queue first, and changes the time afterwards.
        let waiting = system::echoed_bytes(&self.file);
        let times = self.file.metadata().ok()?;
        Some(Stamp {
            written: times.modified().ok()?,
            entered: times.accessed().ok().zip(waiting),
        })
    }

    /// Sets the time of the last write back, so that the next write changes it. With `and_read`, it does
    /// the same for the last read. `None` on another user's terminal.
    pub fn rewind(&self, and_read: bool) -> Option<Stamp> {
        let past = SystemTime::now().checked_sub(AGE)?;
        let times = FileTimes::new().set_modified(past);
        let times = if and_read {
            times.set_accessed(past)
        } else if self.needs_both_times {
            times.set_accessed(self.last_read()?)
        } else {
            times
        };
        self.file.set_times(times).ok()?;
        self.stamp()
    }

    /// Whether anything reaches the terminal while `write` runs.
    pub fn sees(&self, write: impl FnOnce() -> io::Result<()>) -> io::Result<bool> {
        let before = self.rewind(false);
        write()?;
        let stamps = before.zip(self.stamp());
        Ok(stamps.is_some_and(|(before, after)| before.written != after.written))
    }
}

#[cfg(unix)]
mod system {
    use std::fs::File;
    use std::os::fd::AsFd;

    use rustix::termios::{LocalModes, tcgetattr};

    pub fn stdout() -> Option<File> {
        Some(std::io::stdout().as_fd().try_clone_to_owned().ok()?.into())
    }

    /// It counts the input without reading it.
    pub fn echoed_bytes(tty: &File) -> Option<u64> {
        let echoes = tcgetattr(tty).ok()?.local_modes.contains(LocalModes::ECHO);
        rustix::io::ioctl_fionread(tty).ok().filter(|_| echoes)
    }
}

#[cfg(not(unix))]
mod system {
    use std::fs::File;

    pub fn stdout() -> Option<File> {
        None
    }

    pub fn echoed_bytes(_tty: &File) -> Option<u64> {
        None
    }
}
