//! The firmware's own tasks, on the simulator. Time is virtual, so a wait costs no real time.

use embassy_executor::Spawner;
use embassy_time::{Delay, Instant, Timer};
use scdq5544::sim::{Part, Simulator};
use scdq5544::{AsyncDisplay, model::Scdq, transport::Spi};

use crate::{MESSAGE, display_task, harness, message_task};

/// What `main` does on the board.
fn start(sim: &Simulator, spawner: Spawner) {
    let display = AsyncDisplay::from_transport(Scdq, Spi::new(sim.spi_device(0), Delay));
    spawner.spawn(message_task().unwrap());
    spawner.spawn(display_task(display).unwrap());
}

/// The times in milliseconds at which the display showed `text`.
fn times_of(sim: &Simulator, text: &str) -> Vec<u64> {
    let pictures = sim.pictures().into_iter().filter(|seen| seen.text == text);
    pictures.map(|seen| seen.at_ns / 1_000_000).collect()
}

#[test_fork::test]
fn it_starts_with_arrows_and_then_scrolls() {
    harness::run(Simulator::new(Part::Scdq), async |sim, spawner| {
        start(&sim, spawner);
        Timer::after_millis(499).await;
        sim.assert_text("↑AB↓");

        // Four digits take 22 steps of 50 ms to come in.
        Timer::at(Instant::from_secs(9)).await;
        assert_eq!(times_of(&sim, "Hell"), [1_600]);
        assert_eq!(times_of(&sim, "Sent"), [8_100]);
    });
}

#[test_fork::test]
fn a_message_starts_at_the_next_step() {
    harness::run(Simulator::new(Part::Scdq), async |sim, spawner| {
        start(&sim, spawner);
        Timer::at(Instant::from_millis(2_020)).await;
        MESSAGE.signal("DOOR OPEN");

        Timer::after_secs(2).await;
        assert_eq!(times_of(&sim, "DOOR"), [2_050 + 22 * 50]);
    });
}

#[test_fork::test]
fn a_message_keeps_its_times_in_a_long_run() {
    harness::run(Simulator::new(Part::Scdq), async |sim, spawner| {
        start(&sim, spawner);
        for round in 0..22 {
            Timer::after_secs(14).await;
            assert_eq!(times_of(&sim, "Sent"), [round * 14_000 + 8_100]);
            // The simulator records every edge. This keeps its memory from growing.
            sim.clear_log();
        }
    });
}
