//! Firmware on `embassy-time`, under the thread-local time driver that users copied from the manual of 0.1.6. That
//! has to keep working, so do not change it. `.ci/run features` runs this at 32,768 Hz too.

#![cfg(all(feature = "async", feature = "sim"))]

#[path = "../../examples/embassy-rp2040/src/scroll.rs"]
mod example;
#[rustfmt::skip]
mod time_driver;

use std::future::pending;

use embassy_futures::join::join;
use embassy_futures::select::select;
use embassy_sync::{blocking_mutex::raw::NoopRawMutex, signal::Signal};
use embassy_time::{Delay, Duration, Instant, TICK_HZ, Ticker, Timer, with_timeout};
use scdq5544::model::Scdq;
use scdq5544::sim::Simulator;
use scdq5544::transport::Spi;
use scdq5544::{AsyncDisplay, AsyncScdq5544};

use time_driver::SIM;

fn sim() -> Simulator {
    SIM.with(Simulator::clone)
}

fn at_this_rate<T>(at_1_mhz: T, at_32_768_hz: T) -> T {
    match TICK_HZ {
        1_000_000 => at_1_mhz,
        32_768 => at_32_768_hz,
        _ => panic!("no values are written out for {TICK_HZ} Hz"),
    }
}

/// No doctest can build that recipe, so it has to be a part of what the example runs.
#[test]
fn the_manual_quotes_the_tests_of_the_example() {
    let manual = include_str!("../../docs/recipes-async.md");
    let tests = include_str!("../../examples/embassy-rp2040/src/tests.rs");
    let (_, rest) = manual.split_once("```rust,ignore\n").unwrap();
    let (recipe, _) = rest.split_once("```").unwrap();
    for paragraph in recipe.split("\n\n") {
        assert!(tests.contains(paragraph), "{paragraph}");
    }
}

#[test]
fn a_timer_ends_in_the_first_nanosecond_of_its_tick() {
    let sim = sim();
    let ends = [1, 2, 3, 32_768, 4_000_000_001].map(|tick| {
        sim.block_on(Timer::at(Instant::from_ticks(tick)));
        assert_eq!(Instant::now().as_ticks(), tick);
        sim.now_ns()
    });
    let at_1_mhz = [1_000, 2_000, 3_000, 32_768_000, 4_000_000_001_000];
    let at_32_768_hz = [30_518, 61_036, 91_553, 1_000_000_000, 122_070_312_530_518];
    assert_eq!(ends, at_this_rate(at_1_mhz, at_32_768_hz));
}

#[test]
fn a_timeout_comes_at_its_time_and_the_last_instant_never() {
    let sim = sim();
    let never = select(Timer::at(Instant::MAX), pending::<()>());
    let result = sim.block_on(with_timeout(Duration::from_secs(7), never));
    assert!(result.is_err());
    assert_eq!(sim.now_ns(), 7_000_000_000);
}

#[test]
fn each_value_that_another_task_signals_is_shown_in_its_second() {
    let (sim, signal) = (sim(), Signal::<NoopRawMutex, u8>::new());
    let mut display = AsyncScdq5544::new(sim.data(), sim.clk(), sim.load(0), Delay);
    let sender = async {
        let mut second = Ticker::every(Duration::from_secs(1));
        for number in 1..=4 {
            signal.signal(number);
            second.next().await;
        }
    };
    let receiver = async {
        while let Ok(number) = with_timeout(Duration::from_secs(2), signal.wait()).await {
            display.show_number(number).await.unwrap();
        }
    };
    sim.block_on(join(receiver, sender));
    let pictures = sim.pictures().into_iter();
    let seen = pictures.map(|seen| (seen.text, seen.at_ns / 10_000_000));
    // The first frame is a full one, which takes 13 ms on the slow timer.
    let first = at_this_rate(0, 1);
    let expected = [("   1", first), ("   2", 100), ("   3", 200), ("   4", 300)];
    assert_eq!(Vec::from_iter(seen), expected.map(|(a, b)| (a.into(), b)));
    assert_eq!(sim.violations(), []);
}

#[test]
fn the_example_scrolls_a_step_every_50_ms_over_spi() {
    let sim = sim();
    let display = AsyncDisplay::from_transport(Scdq, Spi::new(sim.spi_device(0), Delay));
    sim.block_on(select(example::scroll(display), Timer::after_secs(8)));
    assert_eq!((sim.now_ns(), sim.violations()), (8_000_000_000, vec![]));

    let pictures = sim.pictures();
    assert_eq!(pictures[0].text, "↑AB↓");
    let hell = pictures.iter().find(|seen| seen.text == "Hell").unwrap();
    // 500 ms, and then 22 steps more, for four digits with three gaps.
    assert_eq!(hell.at_ns / 10_000_000, 160);
    let last = pictures.last().unwrap();
    assert_eq!(last.at_ns / 10_000_000, 795);
}
