//! A `try_lock` for standard error, which `std` lacks.
//!
//! A redraw must keep both streams quiet, or it erases a line that comes in the middle. But the program may hold
//! either lock and wait for the other. So the lock of standard error is taken by a thread that holds nothing else,
//! and a redraw goes on without it if the program has it.

use std::io;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;
use std::time::Duration;

/// Enough for that thread to wake up, and for an `eprintln!` to end.
const TIMEOUT: Duration = Duration::from_millis(50);

#[derive(Debug)]
pub struct StderrLock(SyncSender<SyncSender<()>>);

impl StderrLock {
    pub fn new() -> Self {
        let (sender, requests) = sync_channel::<SyncSender<()>>(1);
        let _ = thread::Builder::new().spawn(move || {
            for reply in requests {
                let _lock = io::stderr().lock();
                // The second one returns when the guard is dropped.
                let _ = reply.send(()).and_then(|()| reply.send(()));
            }
        });
        Self(sender)
    }

    /// No other thread writes to standard error until the guard is dropped.
    pub fn try_lock(&self) -> Option<Receiver<()>> {
        let (reply, guard) = sync_channel(0);
        self.0.try_send(reply).ok()?;
        guard.recv_timeout(TIMEOUT).ok().map(|()| guard)
    }
}
