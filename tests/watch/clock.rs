//! Time and memory while the simulator is watched.

use std::thread;
use std::time::{Duration, Instant};

use embedded_hal::delay::DelayNs;
use scdq5544::sim::{Part, Simulator};
use scdq5544::{Scdq5544, Timing};

use crate::retry::in_a_few_tries;

/// A simulator that has no picture to draw.
fn unknown() -> Simulator {
    let sim = Simulator::new(Part::Scdq);
    sim.forget();
    sim
}

#[test]
fn its_delays_take_real_time_even_after_a_hold_up() {
    in_a_few_tries(|| {
        let sim = unknown();
        sim.delay().delay_ms(60_000_000);
        sim.watch_at_speed(1_000.0);
        thread::sleep(Duration::from_millis(150));
        sim.delay().delay_ns(0);
        let start = Instant::now();
        for _ in 0..1_000 {
            sim.delay().delay_ms(60);
        }
        // A minute at this speed is 60 ms.
        let millis = start.elapsed().as_millis();
        assert!((55..110).contains(&millis), "{millis} ms");
    });
}

#[test]
fn its_speed_shortens_the_delays() {
    let sim = unknown();
    sim.watch_at_speed(1e8);
    // A day, which would pass the deadline at a speed of 1.
    crate::common::child::start(move || sim.delay().delay_ms(86_400_000))();
}

#[cfg(feature = "async")]
#[test]
fn under_block_on_a_wait_takes_real_time_and_another_thread_can_end_it() {
    use embassy_futures::select::select;
    use embassy_sync::{blocking_mutex::raw::CriticalSectionRawMutex, signal::Signal};
    use embedded_hal_async::delay::DelayNs;

    static KEY: Signal<CriticalSectionRawMutex, ()> = Signal::new();
    let (sim, start) = (unknown(), Instant::now());
    sim.watch();
    sim.block_on(DelayNs::delay_ms(&mut sim.delay(), 65));
    assert!(start.elapsed().as_millis() >= 60);
    assert_eq!(sim.now_ns(), 65_000_000);

    let clock = sim.clone();
    thread::spawn(move || {
        crate::common::child::eventually(|| (clock.now_ns() > 65_000_000).then_some(()));
        KEY.signal(());
    });
    let wait_for_key = move || {
        let a_day = async { DelayNs::delay_ms(&mut sim.delay(), 86_400_000).await };
        sim.block_on(select(a_day, KEY.wait()))
    };
    assert!(crate::common::child::start(wait_for_key)().is_second());
}

#[test]
fn its_logs_are_bounded() {
    let sim = unknown();
    sim.watch_at_speed(f64::INFINITY);
    let display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    let mut pins = display.with_timing(Timing::NO_DELAY).into_transport();
    // Addresses, at a timing that breaks every rule.
    (0..10_000).for_each(|_| scdq5544::transport::Transport::write(&mut pins, 0, 0xA0).unwrap());
    sim.delay().delay_ns(0);
    assert!((1..3_000).contains(&sim.bytes(0).len()));
    assert_eq!(sim.violations().len(), 100);
}

#[test]
#[should_panic = "cannot watch at a speed of 0"]
fn time_has_to_pass() {
    unknown().watch_at_speed(0.0);
}
