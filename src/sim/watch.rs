//! Keeps the virtual clock in step with the real one, while the simulator is watched.

use std::io::ErrorKind;
use std::time::{Duration, Instant};

use super::picture::Picture;
use super::screen::Screen;

/// A sleep overshoots by about this much, so shorter waits are saved up.
const SHORTEST_SLEEP: Duration = Duration::from_millis(1);
/// After a longer hold-up, as in a debugger, it goes on from there and does not race to catch up.
const LONGEST_LAG: Duration = Duration::from_millis(100);

#[derive(Debug)]
pub(super) struct Watch {
    screen: Screen,
    speed: f64,
    /// The same moment on the real clock and on the virtual one.
    anchor: (Instant, u64),
}

impl Watch {
    pub fn new(speed: f64, now_ns: u64) -> Self {
        Self {
            screen: Screen::new(),
            speed,
            anchor: (Instant::now(), now_ns),
        }
    }

    pub fn show(&mut self, picture: &Picture) {
        let result = self.screen.draw(picture);
        // An endless loop would otherwise outlive the `head` that it is piped to.
        if result.is_err_and(|error| error.kind() == ErrorKind::BrokenPipe)
            && !std::thread::panicking()
        {
            std::process::exit(0);
        }
    }

    /// How long to sleep for the real clock to reach `now_ns`.
    pub fn lead(&mut self, now_ns: u64) -> Duration {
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
