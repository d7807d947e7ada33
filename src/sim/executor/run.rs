//! The loop of `Simulator::block_on`, and the deadlines that it serves.
//!
//! A waker can run any code, so none is woken or dropped under the lock.

use core::future::poll_fn;
use core::mem::take;
use core::pin::pin;
use core::sync::atomic::{AtomicBool, AtomicU64, Ordering::SeqCst};
use core::task::{Context, Poll, Waker};
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::Wake;
use std::thread::{self, Thread};
use std::vec::Vec;

use super::busy::BusyPolls;
use super::stuck::Sleeper;

const NEVER: u64 = u64::MAX;

pub trait Clock {
    fn now_ns(&self) -> u64;
    /// Moves on to `ns`, or a part of the way.
    fn move_towards(&self, ns: u64);
    fn is_watched(&self) -> bool;
}

#[derive(Debug, Default)]
pub struct Executor {
    timers: Mutex<Timers>,
    next_number: AtomicU64,
    /// Whether a wait is running under another executor.
    has_outside_wait: AtomicBool,
}

#[derive(Debug, Default)]
struct Timers {
    /// Each waker has a number, so that those of one deadline are woken in the same order in every run.
    wakers: BTreeMap<(u64, Owner), (u64, Waker)>,
    /// One entry for each `block_on` that is running.
    tasks: Vec<Arc<Task>>,
}

/// Who has asked for a deadline. When the same owner asks again, nothing is added.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Owner {
    Wait(u64),
    Waker { data: usize, vtable: usize },
}

#[derive(Debug)]
struct Task {
    thread: Thread,
    is_woken: AtomicBool,
}

impl Wake for Task {
    fn wake(self: Arc<Self>) {
        self.is_woken.store(true, SeqCst);
        self.thread.unpark();
    }
}

impl Executor {
    pub fn block_on<T>(&self, clock: &impl Clock, future: impl Future<Output = T>) -> T {
        let task = Arc::new(Task {
            thread: thread::current(),
            is_woken: AtomicBool::new(true),
        });
        let waker = Waker::from(task.clone());
        self.lock().tasks.push(task.clone());
        let _leave = OnDrop(|| self.leave(&task, &waker));
        let mut future = pin!(future);
        let (mut busy_polls, mut sleeper) = (BusyPolls::default(), Sleeper::default());
        loop {
            let has_a_wait_ended = self.wake_due(clock.now_ns());
            let deadline_ns = self.next_deadline_ns();
            if !task.is_woken.swap(false, SeqCst) {
                busy_polls = BusyPolls::default();
                let has_work = || task.is_woken.load(SeqCst) || self.next_deadline_ns() != NEVER;
                match deadline_ns {
                    NEVER => sleeper.sleep(has_work, || clock.is_watched()),
                    _ => clock.move_towards(deadline_ns),
                }
                continue;
            }
            let poll_ns = busy_polls.next_ns(has_a_wait_ended);
            if poll_ns > 0 {
                // A deadline cuts the poll short, so that the other tasks keep exact time.
                clock.move_towards(deadline_ns.min(clock.now_ns().saturating_add(poll_ns)));
                self.wake_due(clock.now_ns());
            }
            if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(&waker)) {
                return output;
            }
        }
    }

    fn runs_on_this_thread(&self) -> bool {
        let id = thread::current().id();
        self.lock().tasks.iter().any(|task| task.thread.id() == id)
    }

    /// Is pending once, and then until `deadline_ns`. Its deadline goes when it is dropped.
    ///
    /// Another executor does not say when it is idle. There it ends at its second poll, which is right only if no
    /// other wait is running.
    pub async fn wait(&self, clock: &impl Clock, deadline_ns: u64) {
        let key = (
            deadline_ns,
            Owner::Wait(self.next_number.fetch_add(1, SeqCst)),
        );
        let _cancel = OnDrop(|| {
            let _waker = self.lock().wakers.remove(&key);
        });
        let (mut is_first_poll, mut outside_wait) = (true, None);
        poll_fn(|context| {
            if !self.runs_on_this_thread() {
                outside_wait.get_or_insert_with(|| self.begin_outside_wait());
                if !take(&mut is_first_poll) {
                    return Poll::Ready(());
                }
                context.waker().wake_by_ref();
                return Poll::Pending;
            }
            if !take(&mut is_first_poll) && deadline_ns <= clock.now_ns() && deadline_ns != NEVER {
                return Poll::Ready(());
            }
            self.insert(key, context.waker().clone());
            Poll::Pending
        })
        .await;
    }

    fn begin_outside_wait(&self) -> OnDrop<impl FnMut()> {
        assert!(
            !self.has_outside_wait.swap(true, SeqCst),
            "two of the simulator's async waits overlap, and this executor cannot tell it which ends first. Run the \
             future with `Simulator::block_on`"
        );
        OnDrop(|| self.has_outside_wait.store(false, SeqCst))
    }

    pub fn wake_at(&self, at_ns: u64, waker: &Waker) {
        let waker = waker.clone();
        let (data, vtable) = (
            waker.data().addr(),
            core::ptr::from_ref(waker.vtable()).addr(),
        );
        self.insert((at_ns, Owner::Waker { data, vtable }), waker);
        // The caller may be another thread, while `block_on` sleeps with no deadline.
        for task in &self.lock().tasks {
            task.thread.unpark();
        }
    }

    fn insert(&self, key: (u64, Owner), waker: Waker) {
        if key.0 != NEVER {
            let number = self.next_number.fetch_add(1, SeqCst);
            let _replaced = self.lock().wakers.insert(key, (number, waker));
        }
    }

    /// Wakes what is due at `now_ns`, and returns whether there was any.
    fn wake_due(&self, now_ns: u64) -> bool {
        let mut due = BTreeMap::new();
        let mut timers = self.lock();
        while let Some(first) = timers.wakers.first_entry() {
            if first.key().0 > now_ns {
                break;
            }
            let ((at_ns, _), (number, waker)) = first.remove_entry();
            due.insert((at_ns, number), waker);
        }
        drop(timers);
        let is_any_due = !due.is_empty();
        for waker in due.into_values() {
            waker.wake();
        }
        is_any_due
    }

    fn next_deadline_ns(&self) -> u64 {
        self.lock().wakers.keys().next().map_or(NEVER, |key| key.0)
    }

    /// Drops the deadlines of a finished task, which would move the clock in a later `block_on`.
    fn leave(&self, task: &Arc<Task>, waker: &Waker) {
        let mut timers = self.lock();
        timers.tasks.retain(|other| !Arc::ptr_eq(other, task));
        let wakers = &mut timers.wakers;
        wakers.retain(|_, (_, other)| other.data() != waker.data());
    }

    fn lock(&self) -> MutexGuard<'_, Timers> {
        self.timers.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

struct OnDrop<F: FnMut()>(F);

impl<F: FnMut()> Drop for OnDrop<F> {
    fn drop(&mut self) {
        self.0();
    }
}
