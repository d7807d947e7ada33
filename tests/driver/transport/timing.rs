//! The simulator's models of a HAL's delay, and the delay that a display lends.

use embedded_hal::delay::DelayNs;
use scdq5544::model::Scdv;
use scdq5544::sim::{Delay, Part, Simulator};
use scdq5544::transport::Spi;
use scdq5544::{Display, Scdv554x, Timing};

#[test]
fn the_simulators_delays_end_when_a_hals_would() {
    let end = |make: fn(Delay) -> Delay, start, ns| {
        let sim = Simulator::new(Part::Scdq);
        sim.delay().delay_ns(start);
        make(sim.delay()).delay_ns(ns);
        sim.now_ns()
    };
    let timer = |delay: Delay| delay.counting_ticks(1_000);
    assert_eq!(end(timer, 899, 650), 1_000);
    assert_eq!(end(timer, 900, 650), 2_000);
    assert_eq!(end(timer, 2_000, 1_001), 4_000);
    assert_eq!(end(timer, 500, 0), 600);
    assert_eq!(end(Delay::rounding_down, 7, 999), 7);
    assert_eq!(end(Delay::rounding_down, 7, 2_999), 2_007);
    assert_eq!(end(|delay| delay.with_call_time_ns(30), 7, 5), 42);
}

#[test]
fn stalls_follow_their_seed() {
    let stalls = |seed| {
        let sim = Simulator::new(Part::Scdq);
        let mut delay = sim.delay().with_stalls(seed);
        let stall = |_| {
            let start = sim.now_ns();
            delay.delay_ns(0);
            sim.now_ns() - start
        };
        Vec::from_iter((0..1_000).map(stall))
    };
    assert_eq!(stalls(1), stalls(1));
    assert_ne!(stalls(1), stalls(2));
    assert_ne!(stalls(1), stalls(1 << 32 | 1));
    let stalled = stalls(1).into_iter().filter(|&ns| ns > 0);
    assert!((200..300).contains(&stalled.clone().count()));
    assert!((2_900..3_000).contains(&stalled.max().unwrap()));
}

#[test]
#[should_panic = "a tick lasts at least 1 ns"]
fn a_tick_has_a_length() {
    let _ = Simulator::new(Part::Scdq).delay().counting_ticks(0);
}

/// Writes each call down with its unit.
struct Units<'a>(&'a mut Vec<String>);

impl DelayNs for Units<'_> {
    fn delay_ns(&mut self, ns: u32) {
        self.0.push(format!("{ns}ns"));
    }

    fn delay_us(&mut self, us: u32) {
        self.0.push(format!("{us}us"));
    }

    fn delay_ms(&mut self, ms: u32) {
        self.0.push(format!("{ms}ms"));
    }
}

/// The pulse, two bytes that make no call, and then the user's own waits.
const CALLS: &str = "100us 100us 1ns 2us 500ms";

#[test]
fn every_wrapper_forwards_every_unit() {
    fn wait(delay: &mut impl DelayNs) {
        delay.delay_ns(1);
        delay.delay_us(2);
        delay.delay_ms(500);
    }

    let sim = Simulator::new(Part::Scdv);
    let (mut on_pins, mut on_spi) = (Vec::new(), Vec::new());
    let display = Scdv554x::new(sim.data(), sim.clk(), sim.load(0), Units(&mut on_pins));
    let mut display = display.with_timing(Timing::NO_DELAY).with_reset(sim.rst());
    display.reset().unwrap();
    wait(&mut display);

    let spi = Spi::new(sim.spi_device(0), Units(&mut on_spi)).with_timing(Timing::NO_DELAY);
    let mut display = Display::from_transport(Scdv, spi).with_reset(sim.rst());
    display.reset().unwrap();
    wait(&mut display);
    assert_eq!([on_pins.join(" "), on_spi.join(" ")], [CALLS; 2]);

    let mut calls = Vec::new();
    let display = Scdv554x::new(sim.data(), sim.clk(), sim.load(0), Units(&mut calls));
    wait(&mut display.with_timing(Timing::DEFAULT.padded(9)));
    assert_eq!(calls, ["1ns", "2us", "500ms"]);
}

#[cfg(feature = "async")]
mod asynch {
    use embedded_hal_async::delay::DelayNs;

    use super::{CALLS, Part, Scdv, Simulator, Spi, Timing, Units};

    impl DelayNs for Units<'_> {
        async fn delay_ns(&mut self, ns: u32) {
            super::DelayNs::delay_ns(self, ns);
        }

        async fn delay_us(&mut self, us: u32) {
            super::DelayNs::delay_us(self, us);
        }

        async fn delay_ms(&mut self, ms: u32) {
            super::DelayNs::delay_ms(self, ms);
        }
    }

    #[test]
    fn every_wrapper_forwards_every_unit() {
        let sim = Simulator::new(Part::Scdv);
        let mut calls = Vec::new();
        let spi = Spi::new(sim.spi_device(0), Units(&mut calls)).with_timing(Timing::NO_DELAY);
        let mut display = scdq5544::AsyncDisplay::from_transport(Scdv, spi).with_reset(sim.rst());
        embassy_futures::block_on(async {
            display.reset().await.unwrap();
            display.delay_ns(1).await;
            display.delay_us(2).await;
            display.delay_ms(500).await;
        });
        assert_eq!(calls.join(" "), CALLS);
    }
}
