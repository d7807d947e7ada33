//! The live view: keeps the screen up to date with the display, and the virtual clock in step with the real one.
//!
//! The program may hold standard output or standard error, and then ask for the other or for the simulator. So
//! the view blocks on a stream only while it holds no other lock. With standard output in hand it takes the
//! screen, and then only tries for standard error: see `stderr_lock`.

use std::io;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::thread;
use std::time::{Duration, Instant};

use super::screen::Screen;
use crate::sim::picture::Picture;

/// A sleep overshoots by about this much, so shorter waits are saved up.
const SHORTEST_SLEEP: Duration = Duration::from_millis(1);
/// After a longer hold-up, as in a debugger, it goes on from there and does not race to catch up.
const LONGEST_LAG: Duration = Duration::from_millis(100);
const POLL_PERIOD: Duration = Duration::from_millis(10);

#[derive(Debug)]
pub struct LiveView {
    screen: Arc<Mutex<Screen>>,
    speed: f64,
    /// The same moment on the real clock and on the virtual one.
    anchor: (Instant, u64),
}

impl LiveView {
    pub fn new(speed: f64, now_ns: u64) -> Self {
        let screen = Arc::new(Mutex::new(Screen::open()));
        let watched = Arc::downgrade(&screen);
        // On a target without threads, the simulator's delays still draw.
        let _ = thread::Builder::new().spawn(move || keep_up(&watched));
        Self {
            screen,
            speed,
            anchor: (Instant::now(), now_ns),
        }
    }

    pub fn screen(&self) -> MutexGuard<'_, Screen> {
        lock(&self.screen)
    }

    /// What draws the queued pictures, if there are any. Call it with no lock in hand.
    pub fn drawing(&self) -> Option<impl FnOnce() + use<>> {
        let screen = (!self.screen().queue.is_empty()).then(|| self.screen.clone())?;
        Some(move || {
            let stdout = io::stdout().lock();
            lock(&screen).draw_queue(&stdout);
        })
    }

    pub fn finish(self, picture: &Picture) {
        let stdout = io::stdout().lock();
        self.screen().finish(picture, &stdout);
    }

    /// The virtual time that passes between two looks at the screen. It is at least 1 µs.
    #[cfg(feature = "async")]
    pub fn poll_period_ns(&self) -> u64 {
        let period = Duration::try_from_secs_f64(POLL_PERIOD.as_secs_f64() * self.speed);
        let ns = period.unwrap_or(Duration::MAX).as_nanos();
        u64::try_from(ns).unwrap_or(u64::MAX).max(1_000)
    }

    /// How long to sleep for the real clock to reach `now_ns`.
    pub fn sleep_time(&mut self, now_ns: u64) -> Duration {
        let (instant, ns) = self.anchor;
        let due = Duration::try_from_secs_f64(now_ns.saturating_sub(ns) as f64 / 1e9 / self.speed);
        let (due, elapsed) = (due.unwrap_or(Duration::MAX), instant.elapsed());
        if elapsed.saturating_sub(due) > LONGEST_LAG {
            self.anchor = (Instant::now(), now_ns);
        }
        Some(due.saturating_sub(elapsed))
            .filter(|&lead| lead >= SHORTEST_SLEEP)
            .unwrap_or_default()
    }
}

fn lock(screen: &Mutex<Screen>) -> MutexGuard<'_, Screen> {
    screen.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Draws while the program waits on something other than the simulator. It ends with the live view.
/// Drawing after every byte would need no thread, but would send each half-written picture down a pipe.
fn keep_up(screen: &Weak<Mutex<Screen>>) {
    while let Some(screen) = screen.upgrade() {
        if lock(&screen).is_due() {
            // A program that holds standard error may be in the middle of a line.
            drop(io::stderr().lock());
            let stdout = io::stdout().lock();
            let mut screen = lock(&screen);
            screen.catch_up();
            screen.draw_queue(&stdout);
        }
        thread::sleep(POLL_PERIOD);
    }
}
