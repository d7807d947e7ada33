//! Under `Simulator::block_on`, other tasks hide no violation, and waits of 0 ns do not stop the clock.

use std::future::pending;

use embassy_futures::{select::select, yield_now};
use scdq5544::model::Scdq;
use scdq5544::sim::{Delay, Part, Pin, Simulator, SpiDevice};
use scdq5544::transport::{AsyncTransport, BitBang, Spi, Transport};
use scdq5544::{AsyncDisplay, Display, Timing};

use super::hal_clock::{MS, ms, ns};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Neighbour {
    Idle,
    Yields,
    Waits(u32),
    YieldsAndWaits(u32),
}
use Neighbour::{Idle, Waits, Yields, YieldsAndWaits};

async fn run(sim: &Simulator, neighbour: Neighbour) {
    loop {
        match neighbour {
            Idle => pending().await,
            Yields => yield_now().await,
            Waits(wait_ns) => _ = ns(sim, wait_ns).await,
            YieldsAndWaits(wait_ns) => {
                yield_now().await;
                ns(sim, wait_ns).await;
            }
        }
    }
}

fn pins_rounding_down(sim: &Simulator) -> BitBang<Pin, Pin, Pin, Delay> {
    let delay = sim.delay().rounding_down();
    BitBang::new(sim.data(), sim.clk(), sim.load(0), delay).with_timing(Timing::DATASHEET)
}

fn spi_rounding_down(sim: &Simulator) -> Spi<SpiDevice, Delay> {
    Spi::new(sim.spi_device(0), sim.delay().rounding_down()).with_timing(Timing::DATASHEET)
}

fn no_high_phase(sim: &Simulator) -> BitBang<Pin, Pin, Pin, Delay> {
    let pins = BitBang::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    pins.with_timing(Timing::new(0, 200, 650))
}

#[track_caller]
fn assert_finds_what_blocking_code_finds<T: Transport + AsyncTransport>(
    transport: fn(&Simulator) -> T,
    numbers: u32,
    neighbours: &[Neighbour],
) {
    let sim = Simulator::new(Part::Scdq);
    let mut display = Display::from_transport(Scdq, transport(&sim));
    for number in 0..numbers {
        display.show_number(number * 1_111 % 10_000).unwrap();
    }
    let blocking = sim.violations().len();
    assert!(blocking > 20);

    for &neighbour in neighbours {
        let sim = Simulator::new(Part::Scdq);
        let mut display = AsyncDisplay::from_transport(Scdq, transport(&sim));
        let count = async {
            // A busy neighbour uses up the free polls meanwhile.
            ms(&sim, 1).await;
            for number in 0..numbers {
                display.show_number(number * 1_111 % 10_000).await.unwrap();
            }
        };
        sim.block_on(select(count, run(&sim, neighbour)));
        let found = sim.violations().len();
        assert!(
            found.abs_diff(blocking) * 50 <= blocking,
            "{found} of {blocking} beside {neighbour:?}"
        );
        // The last number, and no half-written one before it.
        assert_eq!(sim.pictures().len(), 1, "{neighbour:?}");
    }
}

#[test]
fn a_wait_that_is_too_short_is_found_whatever_other_tasks_do() {
    let others = [Idle, Yields, Waits(70), Waits(1_000), YieldsAndWaits(0)];
    assert_finds_what_blocking_code_finds(pins_rounding_down, 30, &others);
    assert_finds_what_blocking_code_finds(spi_rounding_down, 30, &others);
    assert_finds_what_blocking_code_finds(no_high_phase, 30, &others);
}

#[test]
fn it_is_found_beside_a_loop_of_waits_of_0_ns_too() {
    assert_finds_what_blocking_code_finds(pins_rounding_down, 30, &[Waits(0)]);
    // Here each real wait takes 500 polls.
    assert_finds_what_blocking_code_finds(spi_rounding_down, 1, &[Waits(0)]);
    assert_finds_what_blocking_code_finds(no_high_phase, 1, &[Waits(0)]);
}

#[test]
fn an_endless_write_without_real_waits_ends_at_its_timeout() {
    for neighbour in [Idle, Yields, Waits(0), Waits(300_000)] {
        let sim = Simulator::new(Part::Scdq);
        let mut display = AsyncDisplay::from_transport(Scdq, pins_rounding_down(&sim));
        let write = async {
            loop {
                display.refresh().await.unwrap();
            }
        };
        sim.block_on(select(select(write, run(&sim, neighbour)), ms(&sim, 10)));
        assert_eq!(sim.now_ns(), 10 * MS, "{neighbour:?}");
    }
}

#[test]
fn waits_of_0_ns_move_the_clock_once_in_500_after_the_free_polls() {
    for (waits, end_ns) in [(1_498, 0), (1_499, 500_000), (1_999, 1_000_000)] {
        let sim = Simulator::new(Part::Scdq);
        sim.block_on(async {
            for _ in 0..waits {
                ns(&sim, 0).await;
            }
        });
        assert_eq!(sim.now_ns(), end_ns, "{waits}");
    }
}
