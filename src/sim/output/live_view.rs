//! The live view: keeps the screen up to date with the display, and the virtual clock in step with the real one.

use std::io;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::thread;
use std::time::{Duration, Instant};

use super::screen::Screen;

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
        self.screen.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// How long to sleep for the real clock to reach `now_ns`.
    pub fn sleep_time(&mut self, now_ns: u64) -> Duration {
        let (instant, ns) = self.anchor;
        let due = Duration::try_from_secs_f64((now_ns - ns) as f64 / 1e9 / self.speed);
        let (due, elapsed) = (due.unwrap_or(Duration::MAX), instant.elapsed());
        if elapsed.saturating_sub(due) > LONGEST_LAG {
            self.anchor = (Instant::now(), now_ns);
        }
        Some(due.saturating_sub(elapsed))
            .filter(|&lead| lead >= SHORTEST_SLEEP)
            .unwrap_or_default()
    }
}

/// Draws while the program waits on something other than the simulator. It ends with the live view.
fn keep_up(screen: &Weak<Mutex<Screen>>) {
    while let Some(screen) = screen.upgrade() {
        if screen.try_lock().is_ok_and(|screen| screen.is_due()) {
            // The program may hold one of these locks for long, and ask for the other or for the screen. So wait
            // for each with nothing in hand, and never wait for the screen.
            drop(io::stdout().lock());
            drop(io::stderr().lock());
            let _locks = (io::stdout().lock(), io::stderr().lock());
            if let Ok(mut screen) = screen.try_lock() {
                screen.catch_up();
            }
        }
        thread::sleep(POLL_PERIOD);
    }
}
