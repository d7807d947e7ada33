//! Runs Embassy's tasks in a test, on the virtual clock of the display's simulator.
//!
//! It fits `embassy-executor` 0.10 and `embassy-time` 0.5, and names nothing of this firmware. To use it in
//! another project, see the README.

use std::future::poll_fn;
use std::pin::pin;
use std::process::{self, Command, Stdio};
use std::sync::{Mutex, OnceLock};
use std::task::Waker;
use std::{cell::Cell, env, ptr, thread};

use embassy_executor::{Spawner, raw::Executor};
use embassy_time_driver::{Driver, TICK_HZ, time_driver_impl};
use embedded_hal::delay::DelayNs;
use scdq5544::sim::Simulator;

/// Runs `test`, and the tasks that it spawns, on the clock of `sim`. The tasks end when `test` returns.
///
/// Use no other simulator in `test`. It would have its own clock, which Embassy's timers do not follow.
///
/// Nothing can reset a `StaticCell` or a task's pool, so each test runs in a new process. Make this call the whole
/// body of a `#[test]`: code after it runs in the first process, where no task has run. That process does not get
/// the message of a panic, so `#[should_panic]` works only without `expected`.
pub fn run(sim: Simulator, test: impl AsyncFnOnce(Simulator, Spawner)) {
    const CHILD_VARIABLE: &str = "EMBASSY_HARNESS_CHILD";
    // Not 0, which the test runner also gives if it has run no test.
    const PASSED: i32 = 42;
    thread_local!(static HAS_RUN: Cell<bool> = const { Cell::new(false) });

    assert!(!HAS_RUN.replace(true), "call `run` only once in a test");
    if env::var_os(CHILD_VARIABLE).is_some() {
        run_in_this_process(sim, test);
        process::exit(PASSED);
    }
    let output = this_test().env(CHILD_VARIABLE, "1").output().unwrap();
    print!("{}", String::from_utf8_lossy(&output.stdout));
    let has_passed = output.status.code() == Some(PASSED);
    assert!(has_passed, "the test failed in its own process: see above");
}

/// The command that runs only the current test. The test runner names each thread after its test.
fn this_test() -> Command {
    let thread = thread::current();
    let name = thread.name().expect("call `run` on the test's own thread");
    let mut command = Command::new(env::current_exe().unwrap());
    command.args([name, "--exact", "--include-ignored", "--quiet"]);
    // A test that is stuck says so on standard error, while it still runs.
    command.stdin(Stdio::inherit()).stderr(Stdio::inherit());
    if env::args().any(|argument| argument == "--nocapture" || argument == "--no-capture") {
        command.arg("--nocapture").stdout(Stdio::inherit());
    }
    command
}

/// They are statics, so that every thread has the same time.
static SIM: OnceLock<Simulator> = OnceLock::new();
static WAKER: OnceLock<Waker> = OnceLock::new();

/// The same as [`run`], for a program that is no test. It works only once in a process.
pub fn run_in_this_process(sim: Simulator, test: impl AsyncFnOnce(Simulator, Spawner)) {
    SIM.set(sim.clone()).expect("a process has only one clock");
    let executor = &*Box::leak(Box::new(Executor::new(ptr::null_mut())));
    let mut test = pin!(async { test(sim.clone(), executor.spawner()).await });
    sim.block_on(poll_fn(|context| {
        WAKER.get_or_init(|| context.waker().clone());
        READS.lock().unwrap().count = 0;
        // SAFETY: no task can reach `executor`, so this call is never nested.
        unsafe { executor.poll() };
        test.as_mut().poll(context)
    }));
}

/// Embassy's executor calls this when a task is ready.
#[unsafe(export_name = "__pender")]
fn pender(_context: *mut ()) {
    if let Some(waker) = WAKER.get() {
        waker.wake_by_ref();
    }
}

/// `block_for` and the blocking `Delay` read the clock until it has moved, and do not say how long they wait. So
/// this is a guess: code that reads it more than `FREE_READS` times in one poll is such a loop, and each further
/// read takes `READ_NS`. A wait of one tick reads twice, so at 1 MHz it takes one tick.
const FREE_READS: u32 = 100;
const READ_NS: u32 = 500;

/// The reads of the clock in this poll, since something else last moved it.
struct Reads {
    count: u32,
    last_ns: u64,
}

static READS: Mutex<Reads> = Mutex::new(Reads {
    count: 0,
    last_ns: 0,
});

fn read_clock_ns() -> u64 {
    let sim = simulator();
    let mut reads = READS.lock().unwrap();
    if sim.now_ns() != reads.last_ns {
        reads.count = 0;
    }
    if reads.count < FREE_READS {
        reads.count += 1;
    } else {
        sim.delay().delay_ns(READ_NS);
    }
    reads.last_ns = sim.now_ns();
    reads.last_ns
}

fn simulator() -> &'static Simulator {
    SIM.get().expect(
        "`embassy-time` has no clock here. Put the whole test in `harness::run`, and give that your `Simulator`",
    )
}

struct SimulatedTime;
time_driver_impl!(static DRIVER: SimulatedTime = SimulatedTime);

const NS_PER_SECOND: u128 = 1_000_000_000;

impl Driver for SimulatedTime {
    fn now(&self) -> u64 {
        let ticks = u128::from(read_clock_ns()) * u128::from(TICK_HZ) / NS_PER_SECOND;
        ticks.try_into().unwrap_or(u64::MAX)
    }

    fn schedule_wake(&self, tick: u64, waker: &Waker) {
        // Rounded up, so that the clock has reached the tick.
        let ns = (u128::from(tick) * NS_PER_SECOND).div_ceil(TICK_HZ.into());
        simulator().wake_at(ns.try_into().unwrap_or(u64::MAX), waker);
    }
}
