//! The harness of the Embassy example, with what firmware and its tests commonly have.

#[allow(dead_code, reason = "it serves other tests too")]
#[path = "../../common/child.rs"]
mod child;
#[path = "../../../examples/embassy-rp2040/src/harness.rs"]
mod harness;

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::{env, thread};

use embassy_executor::task;
use embassy_futures::yield_now;
use embassy_sync::{blocking_mutex::raw::CriticalSectionRawMutex, signal::Signal};
use embassy_time::{Delay, Duration, Instant, TICK_HZ, Ticker, Timer, block_for, with_timeout};
use embedded_hal_async::delay::DelayNs;
use scdq5544::sim::{self, Part, Pin, Simulator};
use scdq5544::{AsyncScdq5544, Scdq5544};
use static_cell::StaticCell;

use harness::run;

const SECOND: u64 = 1_000_000_000;

static NUMBER: Signal<CriticalSectionRawMutex, u8> = Signal::new();
type Panel = AsyncScdq5544<Pin, Pin, Pin, sim::Delay>;

fn scdq() -> Simulator {
    Simulator::new(Part::Scdq)
}

#[task]
async fn show_numbers(display: &'static mut Panel) {
    loop {
        let number = NUMBER.wait().await;
        defmt::info!("showing {}", number);
        display.show_number(number).await.unwrap();
    }
}

#[task]
async fn count_from(first: u8) {
    let mut second = Ticker::every(Duration::from_secs(1));
    for number in first.. {
        NUMBER.signal(number);
        second.next().await;
    }
}

#[task]
async fn never_wait() {
    loop {
        yield_now().await;
    }
}

fn panel(sim: &Simulator, delay: sim::Delay) -> &'static mut Panel {
    static PANEL: StaticCell<Panel> = StaticCell::new();
    PANEL.init(Panel::new(sim.data(), sim.clk(), sim.load(0), delay))
}

/// It uses a signal, a `StaticCell` and the pools of two tasks, and leaves them all in use.
fn assert_counts(first: u8, texts: [&str; 3]) {
    run(scdq(), async |sim, spawner| {
        assert_eq!((Instant::now().as_ticks(), NUMBER.signaled()), (0, false));
        spawner.spawn(show_numbers(panel(&sim, sim.delay())).unwrap());
        spawner.spawn(count_from(first).unwrap());
        Timer::after_millis(2_500).await;

        let pictures = sim.pictures();
        assert_eq!(Vec::from_iter(pictures.iter().map(|p| &p.text)), texts);
        let micros = pictures.iter().map(|picture| picture.at_ns / 100_000 * 100);
        assert_eq!(Vec::from_iter(micros), [0, 1_000_000, 2_000_000]);
        assert_eq!((sim.now_ns(), sim.violations()), (2_500_000_000, vec![]));
        NUMBER.signal(99);
    });
}

#[test]
fn real_tasks_run_in_exact_time() {
    assert_counts(1, ["   1", "   2", "   3"]);
}

#[test]
fn another_test_of_the_same_statics_starts_fresh() {
    assert_counts(41, ["  41", "  42", "  43"]);
}

#[test]
fn the_simulator_of_the_test_is_the_clock() {
    run(Simulator::cascade(Part::Scdv, 2), async |sim, _| {
        let mut delay = sim.delay();
        let wait = with_timeout(Duration::from_secs(1), delay.delay_ms(50_000));
        assert!(wait.await.is_err());
        assert_eq!(sim.now_ns(), SECOND);
    });
}

#[test]
#[should_panic = "Put the whole test in `harness::run`"]
fn a_timer_outside_the_harness_says_what_to_do() {
    scdq().block_on(Timer::after_secs(1));
}

#[test]
fn a_second_thread_has_the_time_of_the_test() {
    run(scdq(), async |_, _| {
        Timer::after_secs(100).await;
        let now = thread::spawn(Instant::now).join().unwrap();
        assert_eq!(now.as_ticks(), 100 * TICK_HZ);
    });
}

#[test]
fn blocking_waits_take_their_time() {
    run(scdq(), async |sim, _| {
        block_for(Duration::from_millis(125));
        assert_eq!(sim.now_ns(), 125_000_000);

        let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), Delay);
        display.show("↑AB↓").unwrap();
        sim.assert_text("↑AB↓");
        assert_eq!(sim.violations(), []);
        // 25 bytes have 18 waits each, and each wait ends at the next tick.
        assert_eq!(Instant::now().as_ticks(), TICK_HZ / 8 + 450);
    });
}

#[test]
fn reads_between_waits_do_not_move_the_clock() {
    run(scdq(), async |sim, _| {
        for _ in 0..500 {
            assert_eq!(Instant::now().as_ticks(), 0);
            yield_now().await;
        }
        for second in 0..500 {
            assert_eq!(Instant::now().as_secs(), second);
            embedded_hal::delay::DelayNs::delay_ms(&mut sim.delay(), 1_000);
        }
        assert_eq!(sim.now_ns(), 500 * SECOND);
    });
}

#[test]
fn a_task_that_never_waits_hides_no_violation() {
    run(scdq(), async |sim, spawner| {
        spawner.spawn(never_wait().unwrap());
        spawner.spawn(show_numbers(panel(&sim, sim.delay().rounding_down())).unwrap());
        Timer::after_millis(1).await;
        NUMBER.signal(42);
        Timer::after_millis(1).await;

        let other = scdq();
        let delay = other.delay().rounding_down();
        let mut blocking = Scdq5544::new(other.data(), other.clk(), other.load(0), delay);
        blocking.show_number(42).unwrap();
        assert!(sim.violations().len() > 500);
        assert_eq!(sim.violations().len(), other.violations().len());
    });
}

#[test]
#[should_panic = "call `run` only once in a test"]
fn a_second_run_is_not_skipped() {
    run(scdq(), async |_, _| {});
    run(scdq(), async |_, _| {});
}

#[test]
#[should_panic = "the test failed in its own process"]
fn a_run_that_finds_no_test_does_not_pass() {
    let helper = thread::Builder::new().name("helper".into());
    let helper = helper.spawn(|| run(scdq(), async |_, _| {})).unwrap();
    std::panic::resume_unwind(helper.join().unwrap_err());
}

/// The other tests run these as programs.
mod programs {
    use super::*;

    #[task]
    async fn fail() {
        panic!("in a task");
    }

    #[test]
    #[ignore = "it fails"]
    fn task_panics() {
        run(scdq(), async |_, spawner| {
            spawner.spawn(fail().unwrap());
            Timer::after_secs(1).await;
        });
    }

    #[test]
    #[ignore = "it fails"]
    #[should_panic]
    fn does_not_panic() {
        run(scdq(), async |_, _| {});
    }

    #[test]
    #[ignore = "it waits for the end of standard input"]
    fn stuck() {
        run(scdq(), async |_, _| {
            thread::spawn(|| NUMBER.signal(std::io::stdin().lines().count() as u8));
            NUMBER.wait().await;
        });
    }
}

fn program(name: &str) -> Command {
    let mut command = Command::new(env::current_exe().unwrap());
    command.args([&format!("programs::{name}"), "--ignored"]);
    command.env_remove("RUST_TEST_NOCAPTURE");
    command
}

#[test]
fn a_failure_is_reported_with_its_message() {
    for (name, message) in [
        ("task_panics", "\nin a task\n"),
        ("does_not_panic", "test did not panic as expected"),
    ] {
        let output = child::output(&mut program(name));
        let report = String::from_utf8(output.stdout).unwrap();
        assert!(report.contains(message), "{report}");
        assert_eq!(output.status.code(), Some(101));
    }
}

#[test]
fn a_stuck_test_says_so_while_it_runs() {
    let mut test = child::Process::spawn(program("stuck").stdin(Stdio::piped()));
    let mut lines = BufReader::new(test.0.stderr.take().unwrap()).lines();
    let line = child::start(move || lines.next())().unwrap().unwrap();
    let start = "Simulator::block_on has waited for 3 s in thread \"programs::stuck\"";
    assert!(line.starts_with(start), "{line}");
    assert!(test.output().status.success());
}
