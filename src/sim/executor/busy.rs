//! How much time a poll takes when the tasks never all wait. The simulator cannot know that, so these are guesses.

/// After an idle moment, this many polls take no time.
const FREE_POLLS: u32 = 1_000;
const POLL_NS: u64 = 1_000;
/// Each catch-up hides a few violations, so it has to be rare. It also has to be shorter than the pause of 1 ms
/// after which a half-written picture counts.
const CATCH_UP_NS: u64 = 500_000;

/// The polls since the last idle moment.
#[derive(Default)]
pub struct BusyPolls {
    free_polls: u32,
    owed_ns: u64,
}

impl BusyPolls {
    /// The time that passes before the next poll.
    ///
    /// If a wait has ended already, any time would make it longer, and hide that it is too short for the display.
    /// But an endless loop of such waits must not stop the clock, so their time is saved up and passes at once.
    pub fn next_ns(&mut self, has_a_wait_ended: bool) -> u64 {
        if self.free_polls < FREE_POLLS {
            self.free_polls += 1;
            return 0;
        }
        if !has_a_wait_ended {
            self.owed_ns = 0;
            return POLL_NS;
        }
        self.owed_ns += POLL_NS;
        if self.owed_ns < CATCH_UP_NS {
            return 0;
        }
        core::mem::take(&mut self.owed_ns)
    }
}
