//! `Simulator::block_on` and `wake_at`.

use std::cell::Cell;
use std::future::{pending, poll_fn};
use std::pin::{Pin, pin};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Arc, Mutex};
use std::task::{Poll, Wake, Waker};
use std::thread;
use std::time::Duration;

use embassy_futures::join::{join, join_array, join3};
use embassy_futures::select::{Either, select};
use embassy_futures::{poll_once, yield_now};
use embassy_sync::blocking_mutex::raw::{CriticalSectionRawMutex, NoopRawMutex};
use embassy_sync::{channel::Channel, signal::Signal};
use embedded_hal_async::delay::DelayNs;
use scdq5544::AsyncDisplay;
use scdq5544::model::Scdq;
use scdq5544::sim::{Part, Simulator};
use scdq5544::transport::Spi;

use super::hal_clock::{MS, ms, ns};

type Queue = Channel<NoopRawMutex, u8, 1>;

/// Writes its name and the time in a log, when it is woken.
struct Logger(u8, Simulator, Log);
type Log = Arc<Mutex<Vec<(u8, u64)>>>;

impl Wake for Logger {
    fn wake(self: Arc<Self>) {
        self.2.lock().unwrap().push((self.0, self.1.now_ns()));
    }
}

fn logger(name: u8, sim: &Simulator, log: &Log) -> Waker {
    Arc::new(Logger(name, sim.clone(), log.clone())).into()
}

/// Waits for another thread, which is slower than any jump of the clock.
async fn other_thread() {
    let signal = Arc::new(Signal::<CriticalSectionRawMutex, ()>::new());
    let sender = signal.clone();
    thread::spawn(move || {
        thread::sleep(Duration::from_millis(20));
        sender.signal(());
    });
    signal.wait().await;
}

#[test]
fn a_message_comes_before_its_timeout() {
    let (sim, channel) = (Simulator::new(Part::Scdq), Queue::new());
    let receiver = select(ms(&sim, 1_000), channel.receive());
    let (answer, ()) = sim.block_on(join(receiver, channel.send(42)));
    assert!(matches!(answer, Either::Second(42)));
    assert_eq!(sim.now_ns(), 0);
}

#[test]
fn a_request_through_two_tasks_is_answered_in_any_order_of_the_tasks() {
    for order in ["abc", "acb", "bac", "bca", "cab", "cba"] {
        let sim = Simulator::new(Part::Scdq);
        let [request, relayed, answer] = [(); 3].map(|()| Queue::new());
        let task = async |name: u8| match name {
            b'a' => {
                request.send(7).await;
                let answer = select(ms(&sim, 1_000), answer.receive()).await;
                assert!(matches!(answer, Either::Second(7)), "{order}");
            }
            b'b' => relayed.send(request.receive().await).await,
            _ => {
                let number = relayed.receive().await;
                ms(&sim, 3).await;
                answer.send(number).await;
            }
        };
        sim.block_on(join_array([0, 1, 2].map(|i| task(order.as_bytes()[i]))));
        assert_eq!(sim.now_ns(), 3 * MS, "{order}");
    }
}

#[test]
fn a_task_that_never_waits_does_not_stop_the_clock_or_make_a_wait_late() {
    for wait_ns in [10_000_000, 1_234] {
        let (sim, is_done) = (Simulator::new(Part::Scdq), Cell::new(false));
        let busy = async {
            while !is_done.get() {
                sim.delay().delay_us(0).await;
            }
        };
        let wait = async {
            let end_ns = ns(&sim, wait_ns).await;
            is_done.set(true);
            end_ns
        };
        assert_eq!(sim.block_on(join(wait, busy)).0, wait_ns.into());
        assert_eq!(sim.now_ns(), wait_ns.into());
    }
}

#[test]
fn a_thousand_polls_are_free_after_each_idle_moment() {
    let yields = async |count| {
        for _ in 0..count {
            yield_now().await;
        }
    };
    for (count, end_ns) in [(999, 5), (1_000, 2_005), (1_010, 22_005)] {
        let sim = Simulator::new(Part::Scdq);
        sim.block_on(async {
            yields(count).await;
            ns(&sim, 5).await;
            yields(count).await;
        });
        assert_eq!(sim.now_ns(), end_ns);
    }
}

#[test]
fn a_future_is_polled_only_when_it_is_woken() {
    let (sim, mut polls) = (Simulator::new(Part::Scdq), 0);
    let mut waits = pin!(join3(ms(&sim, 10_000), ms(&sim, 5), ms(&sim, 5)));
    let ends = sim.block_on(poll_fn(|context| {
        polls += 1;
        waits.as_mut().poll(context)
    }));
    assert_eq!((ends, polls), ((10_000 * MS, 5 * MS, 5 * MS), 3));
}

#[test]
fn a_dropped_wait_leaves_no_deadline() {
    let sim = Simulator::new(Part::Scdq);
    sim.block_on(async {
        assert!(select(ms(&sim, 10_000), yield_now()).await.is_second());
        other_thread().await;
    });
    assert_eq!(sim.now_ns(), 0);
}

#[test]
fn the_last_deadline_never_comes_and_another_thread_ends_the_sleep() {
    let sim = Simulator::new(Part::Scdq);
    let never = poll_fn(|context| {
        sim.wake_at(u64::MAX, context.waker());
        Poll::<()>::Pending
    });
    assert!(sim.block_on(select(never, other_thread())).is_second());
    assert_eq!(sim.now_ns(), 0);
}

#[test]
fn a_loop_of_the_longest_waits_does_not_overflow_the_clock() {
    let sim = Simulator::new(Part::Scdq);
    let at_the_end = async {
        for _ in 0..4_294 {
            ms(&sim, u32::MAX).await;
        }
        select(ms(&sim, u32::MAX), other_thread()).await
    };
    assert!(sim.block_on(at_the_end).is_second());
    assert_eq!(sim.now_ns(), 18_442_589_564_730_000_000);
}

#[test]
fn a_deadline_from_another_thread_ends_the_sleep() {
    let (sim, has_asked) = (Simulator::new(Part::Scdq), AtomicBool::new(false));
    sim.block_on(poll_fn(|context| {
        if has_asked.swap(true, SeqCst) {
            return Poll::Ready(());
        }
        let (sim, waker) = (sim.clone(), context.waker().clone());
        thread::spawn(move || {
            thread::sleep(Duration::from_millis(20));
            sim.wake_at(70, &waker);
        });
        Poll::Pending
    }));
    assert_eq!(sim.now_ns(), 70);
}

#[test]
fn each_waker_is_woken_once_for_each_time_and_in_the_order_of_the_calls() {
    let (sim, log) = (Simulator::new(Part::Scdq), Log::default());
    sim.block_on(ns(&sim, 10));
    let wakers = [0, 1, 2].map(|name| logger(name, &sim, &log));
    for (name, at_ns) in [(1, 30), (0, 30), (2, 30), (2, 30), (2, 20), (0, 5), (1, 41)] {
        sim.wake_at(at_ns, &wakers[name]);
    }
    sim.block_on(ns(&sim, 30));
    let woken = [(0, 10), (2, 20), (1, 30), (0, 30), (2, 30)];
    assert_eq!(*log.lock().unwrap(), woken);
}

#[test]
fn a_wait_that_is_polled_again_keeps_one_waker_and_a_dropped_one_none() {
    let sim = Simulator::new(Part::Scdq);
    let logger = Arc::new(Logger(0, sim.clone(), Log::default()));
    let waker = Waker::from(logger.clone());
    let kept = || Arc::strong_count(&logger) - 2;
    sim.block_on(async {
        let mut wait = Box::pin(ms(&sim, 1));
        for _ in 0..100 {
            let context = &mut std::task::Context::from_waker(&waker);
            assert!(wait.as_mut().poll(context).is_pending());
            sim.wake_at(MS, &waker);
        }
        assert_eq!(kept(), 2);
        drop(wait);
        assert_eq!(kept(), 1);
    });
}

#[test]
fn the_deadlines_of_one_call_do_not_move_the_clock_in_the_next() {
    let sim = Simulator::new(Part::Scdq);
    sim.block_on(poll_fn(|context| {
        sim.wake_at(MS, context.waker());
        Poll::Ready(())
    }));
    sim.block_on(other_thread());
    assert_eq!(sim.now_ns(), 0);
}

#[test]
fn a_wait_can_change_its_executor() {
    let sim = Simulator::new(Part::Scdq);
    let mut wait = pin!(ms(&sim, 5));
    assert!(poll_once(&mut wait).is_pending());
    assert_eq!(sim.block_on(&mut wait), 5 * MS);

    let mut wait = pin!(ms(&sim, 5));
    assert!(sim.block_on(select(&mut wait, ms(&sim, 1))).is_second());
    assert_eq!(embassy_futures::block_on(wait), 10 * MS);
}

#[test]
fn after_a_panic_other_executors_work_again() {
    let sim = Simulator::new(Part::Scdq);
    assert!(std::panic::catch_unwind(|| sim.block_on(async { panic!("in a task") })).is_err());
    assert_eq!(embassy_futures::block_on(ms(&sim, 1)), MS);
}

#[test]
fn a_nested_call_or_a_blocking_delay_holds_up_the_other_tasks() {
    for is_nested in [false, true] {
        let sim = Simulator::new(Part::Scdq);
        let blocks = async {
            match is_nested {
                true => assert_eq!(sim.block_on(ms(&sim, 5)), 5 * MS),
                false => embedded_hal::delay::DelayNs::delay_ms(&mut sim.delay(), 5),
            }
            ms(&sim, 1).await
        };
        let ends = sim.block_on(join3(ms(&sim, 2), ms(&sim, 8), blocks));
        assert_eq!(ends, (5 * MS, 8 * MS, 6 * MS));
    }
}

#[test]
fn a_second_simulator_has_its_own_clock() {
    let [first, second] = [(); 2].map(|()| Simulator::new(Part::Scdq));
    let winner = first.block_on(select(ms(&first, 1), ms(&second, 1_000)));
    assert!(winner.is_second());
    assert_eq!((first.now_ns(), second.now_ns()), (0, 1_000 * MS));
}

#[test]
fn a_timeout_at_any_time_breaks_no_rule_on_spi_even_beside_a_busy_task() {
    for timeout in (0..12_000).step_by(37) {
        let sim = Simulator::new(Part::Scdq);
        let spi = Spi::new(sim.spi_device(0), sim.delay());
        let mut display = AsyncDisplay::from_transport(Scdq, spi);
        let busy: Pin<Box<dyn Future<Output = ()>>> = match timeout % 2 {
            0 => Box::pin(pending()),
            _ => Box::pin(async {
                loop {
                    yield_now().await;
                }
            }),
        };
        let cancelled = select(display.show("OK"), ns(&sim, timeout));
        let winner = sim.block_on(select(cancelled, busy));
        assert!(matches!(winner, Either::First(Either::Second(end)) if end == timeout.into()));
        sim.block_on(display.flush()).unwrap();
        assert_eq!((sim.text(), sim.violations()), ("OK  ".into(), vec![]));
    }
}
