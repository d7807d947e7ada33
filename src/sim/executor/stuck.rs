//! The sleep of a `block_on` that has no deadline, and its warning.

use std::io::{self, Write};
use std::time::{Duration, Instant};
use std::{format, thread};

const WARN_AFTER: Duration = Duration::from_secs(3);
const ADVICE: &str = "every task waits, and no timer is set, so only another thread can wake it. Look for a signal, \
    channel or mutex that no task serves, a task that was not started, or a timer on another simulator's clock";

#[derive(Default)]
pub struct Sleeper {
    has_warned: bool,
}

impl Sleeper {
    /// Parks this thread until `has_work`. It warns at most once, and not if `is_watched`.
    pub fn sleep(&mut self, has_work: impl Fn() -> bool, is_watched: impl Fn() -> bool) {
        let start = Instant::now();
        while !has_work() {
            if let Some(left) = WARN_AFTER.checked_sub(start.elapsed()) {
                thread::park_timeout(left);
            } else if !self.has_warned && !is_watched() {
                self.has_warned = true;
                warn();
            } else {
                thread::park();
            }
        }
    }
}

fn warn() {
    let thread = thread::current();
    let (name, seconds) = (thread.name().unwrap_or("unnamed"), WARN_AFTER.as_secs());
    let line =
        format!("Simulator::block_on has waited for {seconds} s in thread {name:?}: {ADVICE}\n");
    // A test runner would keep an `eprintln!` until the test ends. The write has a thread of its own, since the
    // program may hold standard error until `block_on` returns.
    let _ = thread::Builder::new().spawn(move || io::stderr().write_all(line.as_bytes()));
}
