//! Async waits. Under `Simulator::block_on` each ends at its own deadline, and under another executor one at a
//! time works.

use std::pin::pin;
use std::task::Poll;

use embassy_futures::join::{join, join3};
use embassy_futures::select::{Either, select};
use embassy_futures::{block_on, poll_once, yield_now};
use embassy_sync::{blocking_mutex::raw::NoopRawMutex, signal::Signal};
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::spi::{Operation, SpiDevice};
use scdq5544::model::Scdq;
use scdq5544::sim::{Part, Simulator};
use scdq5544::transport::BitBang;
use scdq5544::{AsyncDisplay, TextTicker};

use crate::support::waveform::vcd;

pub const MS: u64 = 1_000_000;

/// Waits, and gives the time at which that ended.
pub async fn ns(sim: &Simulator, ns: u32) -> u64 {
    sim.delay().delay_ns(ns).await;
    sim.now_ns()
}

pub async fn ms(sim: &Simulator, ms: u32) -> u64 {
    sim.delay().delay_ms(ms).await;
    sim.now_ns()
}

/// Sends a byte and waits, in one transaction, and gives the time at which that ended.
async fn send(sim: &Simulator) -> u64 {
    let mut operations = [Operation::Write(&[0x03]), Operation::DelayNs(800)];
    let mut device = sim.spi_device(0);
    device.transaction(&mut operations).await.unwrap();
    sim.now_ns()
}

/// The output of `future` and the number of its polls. It fails where `block_on` would hang.
fn counted<T>(future: impl Future<Output = T>) -> (T, usize) {
    let mut future = pin!(future);
    let ready = |polls| match poll_once(&mut future) {
        Poll::Ready(output) => Some((output, polls)),
        Poll::Pending => None,
    };
    (1..1_000).find_map(ready).expect("it is blocked")
}

#[test]
fn joined_waits_overlap() {
    let sim = Simulator::new(Part::Scdq);
    let ends = sim.block_on(join3(ms(&sim, 100), ms(&sim, 10_000), ms(&sim, 100)));
    assert_eq!(ends, (100 * MS, 10_000 * MS, 100 * MS));
}

#[test]
fn the_earlier_deadline_wins_and_the_dropped_wait_leaves_the_clock_alone() {
    let sim = Simulator::new(Part::Scdq);
    let winner = sim.block_on(select(ms(&sim, 1_000), ms(&sim, 1)));
    assert!(matches!(winner, Either::Second(MS)));
    assert_eq!(counted(ms(&sim, 2_000)), (2_001 * MS, 2));
}

#[test]
fn at_the_same_deadline_the_wait_that_is_polled_first_wins() {
    let sim = Simulator::new(Part::Scdq);
    assert!(sim.block_on(select(ms(&sim, 5), ms(&sim, 5))).is_first());
    let twice = async || (ms(&sim, 5).await, ms(&sim, 5).await);
    assert!(sim.block_on(select(twice(), ms(&sim, 10))).is_first());
    assert!(sim.block_on(select(ms(&sim, 10), twice())).is_first());
}

#[test]
fn a_ticker_scrolls_until_its_timeout() {
    let sim = Simulator::new(Part::Scdq);
    let pins = BitBang::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    let mut display = AsyncDisplay::from_transport(Scdq, pins);
    let (mut ticker, mut steps) = (TextTicker::new(), 0);
    let scroll = async {
        loop {
            display.tick(&mut ticker, "OVERHEAT").await.unwrap();
            steps += 1;
            ms(&sim, 60).await;
        }
    };
    sim.block_on(select(scroll, ms(&sim, 3_000)));
    assert_eq!((steps, sim.now_ns()), (50, 3_000 * MS));
    assert_eq!((sim.text(), sim.violations()), ("HEAT".into(), vec![]));
}

#[test]
fn a_lone_wait_is_pending_once() {
    let sim = Simulator::new(Part::Scdq);
    assert_eq!(counted(ns(&sim, 0)), (0, 2));
    assert!(poll_once(ns(&sim, 500)).is_pending());
    assert_eq!(counted(ns(&sim, 7)), (7, 2));
    // Eight bits, and the end of the transaction.
    assert_eq!(counted(sim.spi_device(0).write(&[3])), (Ok(()), 10));
    assert_eq!(sim.now_ns(), 1_607);
}

#[test]
fn a_long_wait_is_one_wait() {
    let sim = Simulator::new(Part::Scdq);
    assert_eq!(counted(ms(&sim, 10_000)), (10_000 * MS, 2));
    assert_eq!(counted(sim.delay().delay_us(5_000_000)), ((), 2));
    assert_eq!(sim.now_ns(), 15_000 * MS);
}

#[test]
fn a_dropped_wait_uses_up_no_stall() {
    let end = |drops| {
        let sim = Simulator::new(Part::Scdq);
        let mut delay = sim.delay().with_stalls(3);
        for _ in 0..20 {
            (0..drops).for_each(|_| assert!(poll_once(delay.delay_ns(1)).is_pending()));
            block_on(delay.delay_ns(1));
        }
        sim.now_ns()
    };
    assert!(end(0) > 20 && end(0) == end(1));
}

#[test]
fn a_task_that_another_wakes_runs_before_the_clock_moves_on() {
    let sim = Simulator::new(Part::Scdq);
    let signal = Signal::<NoopRawMutex, ()>::new();
    let receiver = async {
        signal.wait().await;
        ms(&sim, 1).await
    };
    let sender = async {
        ms(&sim, 10).await;
        yield_now().await;
        signal.signal(());
    };
    let ends = sim.block_on(join3(receiver, sender, ms(&sim, 100)));
    assert_eq!(ends, (11 * MS, (), 100 * MS));
}

#[test]
fn a_blocking_delay_makes_a_wait_late_and_never_turns_the_clock_back() {
    let sim = Simulator::new(Part::Scdq);
    let blocks = async { embedded_hal::delay::DelayNs::delay_ms(&mut sim.delay(), 5) };
    let ends = sim.block_on(join3(ms(&sim, 2), ms(&sim, 8), blocks));
    assert_eq!(ends, (5 * MS, 8 * MS, ()));
}

#[test]
fn a_wait_that_ends_inside_an_spi_bit_changes_neither() {
    let alone = Simulator::new(Part::Scdq);
    block_on(send(&alone));
    for deadline in (0..2_400).step_by(50) {
        let sim = Simulator::new(Part::Scdq);
        let ends = sim.block_on(join(send(&sim), ns(&sim, deadline)));
        assert_eq!((ends, vcd(&sim)), ((2_400, deadline.into()), vcd(&alone)));
    }
}

#[test]
fn under_another_executor_two_waits_that_overlap_panic_and_name_block_on() {
    let sim = Simulator::new(Part::Scdq);
    let overlaps: [&dyn Fn(); 2] = [
        &|| _ = block_on(select(ms(&sim, 1_000), ms(&sim, 1))),
        &|| _ = block_on(join(send(&sim), ms(&sim, 1))),
    ];
    for overlap in overlaps {
        let panic = std::panic::catch_unwind(std::panic::AssertUnwindSafe(overlap)).unwrap_err();
        assert!(
            panic
                .downcast::<&str>()
                .unwrap()
                .contains("`Simulator::block_on`")
        );
    }
    assert_eq!(counted(ms(&sim, 5)), (5 * MS, 2));
}
