//! Under an executor other than `Simulator::block_on`, decides which async wait ends next.
//!
//! Only an executor knows when every task waits, so this guesses: each wait asks to be polled again, and the
//! polls show what the program does. A *round* ends when a wait is polled for the second time in it.
//! No constant makes the guess right, and users' tests count these polls, so do not tune it.

use core::future::poll_fn;
use core::task::Poll;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// After a wait has started or ended, other tasks get this many rounds to start theirs before the clock moves.
const QUIET_ROUNDS: u64 = 8;
/// A wait no longer counts once it has missed this many rounds, for each wait that there is.
const MISSED_ROUNDS: u64 = 16;

#[derive(Clone, Debug, Default)]
pub struct WaitQueue(Arc<Mutex<Queue>>);

/// A deadline, and a number that tells waits with the same one apart.
type Key = (u64, u64);

#[derive(Debug, Default)]
struct Queue {
    /// The round in which each wait was last polled.
    polled_in: BTreeMap<Key, u64>,
    started: u64,
    round: u64,
    /// The first round in which the clock may move.
    quiet_in: u64,
}

impl WaitQueue {
    /// Is pending once, and then until no other wait has to end before `deadline_ns`. The caller moves the clock.
    pub async fn turn(&self, deadline_ns: u64, now_ns: impl Fn() -> u64) {
        let wait = Wait(self, self.lock().start(deadline_ns));
        let mut is_first_poll = true;
        poll_fn(|context| {
            let has_passed = deadline_ns <= now_ns();
            if !core::mem::take(&mut is_first_poll) && self.lock().poll(wait.1, has_passed) {
                return Poll::Ready(());
            }
            context.waker().wake_by_ref();
            Poll::Pending
        })
        .await;
    }

    fn lock(&self) -> MutexGuard<'_, Queue> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Queue {
    fn start(&mut self, deadline_ns: u64) -> Key {
        // A wait that stays alone ends at its second poll.
        let is_alone = self.polled_in.is_empty();
        self.quiet_in = self.round + if is_alone { 0 } else { QUIET_ROUNDS };
        self.started += 1;
        let key = (deadline_ns, self.started);
        self.polled_in.insert(key, self.round);
        key
    }

    /// Whether this wait may end.
    fn poll(&mut self, key: Key, has_passed: bool) -> bool {
        self.round += u64::from(self.polled_in.get(&key) == Some(&self.round));
        self.polled_in.insert(key, self.round);

        let most_missed = MISSED_ROUNDS * self.polled_in.len() as u64;
        while let Some(earlier) = self.polled_in.first_entry() {
            if earlier.key().0 >= key.0 {
                break;
            }
            if self.round - earlier.get() <= most_missed {
                return false;
            }
            // It joins the queue again if it is ever polled.
            earlier.remove();
        }
        has_passed || self.round >= self.quiet_in
    }
}

/// Takes its key out of the queue, whether it has ended or is cancelled.
struct Wait<'a>(&'a WaitQueue, Key);

impl Drop for Wait<'_> {
    fn drop(&mut self) {
        let mut queue = self.0.lock();
        queue.polled_in.remove(&self.1);
        queue.quiet_in = queue.round + QUIET_ROUNDS;
    }
}
