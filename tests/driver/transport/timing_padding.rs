//! The manual's advice for delays that return early: its table, and its rule of two ticks.

use embedded_hal::delay::DelayNs;
use scdq5544::model::Scdv;
use scdq5544::sim::{Delay, Part, Simulator};
use scdq5544::transport::Spi;
use scdq5544::{Display, Scdq5544, Scdv554x, Timing};

/// Behaves as `cortex-m`'s `Delay` does, with SysTick at this many Hz.
struct SysTick(Delay, u64);

impl DelayNs for SysTick {
    fn delay_ns(&mut self, ns: u32) {
        let ticks = u64::from(ns.div_ceil(1_000)) * self.1 / 1_000_000;
        if ticks >= 2 {
            self.0.delay_ns((ticks * 1_000_000_000 / self.1) as u32);
        }
    }
}

/// Rounds down to ticks of this many ns, and also counts the current tick as a whole one.
struct LosesTwoTicks(Delay, u32);

impl DelayNs for LosesTwoTicks {
    fn delay_ns(&mut self, ns: u32) {
        self.0.delay_ns(ns / self.1 * self.1);
    }
}

/// Whether resets and frames break no rule, on pins and on SPI.
fn is_legal<D: DelayNs>(padding_ns: u16, make: impl Fn(Delay) -> D) -> bool {
    let sim = Simulator::new(Part::Scdv);
    let timing = Timing::DATASHEET.padded(padding_ns);
    let pins = Scdv554x::new(sim.data(), sim.clk(), sim.load(0), make(sim.delay()));
    let mut pins = pins.with_timing(timing).with_reset(sim.rst());
    let spi = Spi::new(sim.spi_device(0), make(sim.delay())).with_timing(timing);
    let mut spi = Display::from_transport(Scdv, spi);
    for count in 0..100 {
        pins.reset().unwrap();
        pins.show_number(count).unwrap();
        spi.refresh().unwrap();
    }
    sim.violations().is_empty()
}

#[test]
fn systick_needs_padding_below_2_mhz() {
    for hz in [2_000_000, 2_999_999, 125_000_000] {
        assert!(is_legal(0, |delay| SysTick(delay, hz)), "{hz}");
    }
    for (hz, two_ticks) in [
        (1_999_999, 2_000),
        (1_000_000, 2_000),
        (100_000, 20_000),
        (32_768, 61_036),
    ] {
        assert!(!is_legal(0, |delay| SysTick(delay, hz)), "{hz}");
        assert!(is_legal(two_ticks, |delay| SysTick(delay, hz)), "{hz}");
    }
    for too_little in [1_000, 10_000] {
        assert!(!is_legal(too_little, |delay| SysTick(delay, 100_000)));
    }
}

#[test]
fn two_ticks_are_enough_for_any_tick_up_to_32_us_and_one_is_not() {
    let timer = |tick_ns: u16| {
        move |delay: Delay| {
            let delay = delay.counting_ticks(tick_ns.into()).with_call_time_ns(0);
            LosesTwoTicks(delay.with_stalls(5), tick_ns.into())
        }
    };
    for tick_ns in [8, 63, 125, 650, 1_000, 10_000, 30_518, 32_000] {
        assert!(is_legal(2 * tick_ns, timer(tick_ns)), "{tick_ns}");
    }
    assert!(!is_legal(1_000, timer(1_000)));
}

#[test]
fn the_readmes_program_takes_as_long_as_the_table_says() {
    fn run_ns<D: DelayNs>(timing: Timing, make: fn(Delay) -> D) -> u64 {
        let sim = Simulator::new(Part::Scdq);
        let display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), make(sim.delay()));
        let mut display = display.with_timing(timing);
        display.init().unwrap();
        display.show("↑AB↓").unwrap();
        assert_eq!(sim.violations(), []);
        sim.now_ns()
    }

    // 26 bytes, each with 17 waits of two ticks.
    let teensy = |delay| SysTick(delay, 100_000);
    assert_eq!(run_ns(Timing::DATASHEET.padded(20_000), teensy), 8_840_000);
    // 26 bytes, each with 18 waits of one tick.
    let free_rtos = |delay: Delay| delay.counting_ticks(10_000_000);
    assert_eq!(run_ns(Timing::DATASHEET, free_rtos), 4_680_000_000);
}

#[test]
fn a_gap_of_ones_own_needs_a_whole_tick_more() {
    let is_legal = |timing| {
        let sim = Simulator::new(Part::Scdq);
        let timer = sim.delay().counting_ticks(1_000).with_stalls(1);
        let display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), timer);
        let mut display = display.with_timing(timing);
        (0..100).for_each(|_| display.refresh().unwrap());
        sim.violations().is_empty()
    };
    let timings = [650, 700, 1_650].map(|gap_ns| Timing::new(80, 120, gap_ns));
    assert_eq!(timings.map(is_legal), [true, false, true]);
    assert!(!is_legal(Timing::DATASHEET.padded(50)));
}
