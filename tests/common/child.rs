//! Child processes with a deadline, so that a fault fails its test and does not hang it.

use std::borrow::Borrow;
use std::io::{BufRead, BufReader, Read};
use std::process::{Child, Command, Output, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, sync_channel};
use std::thread;
use std::time::{Duration, Instant};

/// It only tells a slow machine from a hang.
pub const PATIENCE: Duration = Duration::from_secs(120);

/// What `receiver` gets until it is closed. Panics if that takes longer than `PATIENCE` in all.
pub fn received<T>(receiver: impl Borrow<Receiver<T>>) -> impl Iterator<Item = T> {
    let deadline = Instant::now() + PATIENCE;
    std::iter::from_fn(move || {
        let left = deadline.checked_duration_since(Instant::now());
        match receiver
            .borrow()
            .recv_timeout(left.expect("the child does not end"))
        {
            Err(RecvTimeoutError::Timeout) => panic!("the child hangs"),
            result => result.ok(),
        }
    })
}

/// Starts `work` on another thread, and returns what waits for its result.
pub fn start<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> impl FnOnce() -> T {
    let (sender, result) = sync_channel(1);
    thread::spawn(move || sender.send(work()));
    || received(result).next().expect("the work has panicked")
}

/// Asks `poll` until it has a value.
pub fn eventually<T>(mut poll: impl FnMut() -> Option<T>) -> T {
    let deadline = Instant::now() + PATIENCE;
    loop {
        if let Some(value) = poll() {
            return value;
        }
        assert!(Instant::now() < deadline, "the child hangs");
        thread::sleep(Duration::from_millis(1));
    }
}

/// A child that is killed when its test ends.
pub struct Process(pub Child);

impl Process {
    pub fn spawn(command: &mut Command) -> Self {
        let command = command.stdout(Stdio::piped()).stderr(Stdio::piped());
        Self(command.spawn().unwrap())
    }

    /// Dropping the iterator closes the pipe, as `head` does.
    pub fn lines(&mut self) -> impl Iterator<Item = String> + use<> {
        let (sender, lines) = sync_channel(0);
        let stdout = BufReader::new(self.0.stdout.take().unwrap());
        thread::spawn(move || {
            for line in stdout.lines() {
                if sender.send(line.unwrap()).is_err() {
                    break;
                }
            }
        });
        received(lines)
    }

    pub fn output(mut self) -> Output {
        fn read(pipe: Option<impl Read>) -> Vec<u8> {
            let mut bytes = Vec::new();
            if let Some(mut pipe) = pipe {
                pipe.read_to_end(&mut bytes).unwrap();
            }
            bytes
        }
        drop(self.0.stdin.take());
        let (stdout, stderr) = (self.0.stdout.take(), self.0.stderr.take());
        let (stdout, stderr) = (start(|| read(stdout)), start(|| read(stderr)));
        Output {
            stdout: stdout(),
            stderr: stderr(),
            status: eventually(|| self.0.try_wait().unwrap()),
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

/// As `Command::output`.
pub fn output(command: &mut Command) -> Output {
    Process::spawn(command.stdin(Stdio::null())).output()
}
