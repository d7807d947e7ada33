//! Random programs under `Simulator::block_on` and on tokio's paused clock. In both, each step of each task
//! has to end at the same time and with the same result.

use std::cell::RefCell;
use std::time::Duration;

use embassy_futures::join::join_array;
use embassy_futures::{select::select, yield_now};
use embassy_sync::blocking_mutex::raw::NoopRawMutex;
use embassy_sync::{channel::Channel, mutex::Mutex, signal::Signal};
use fastrand::Rng;
use scdq5544::sim::{Part, Simulator};

use super::hal_clock::{MS, ms};

#[derive(Clone, Copy, Debug)]
enum Step {
    Wait,
    Yield,
    Send(usize),
    Receive(usize),
    Signal,
    AwaitSignal,
    HoldMutex,
}

/// Each step has a number, which is the milliseconds of its wait or its timeout, or its count of yields.
type Program = [Vec<(Step, u32)>; 4];

fn program(random: &mut Rng) -> Program {
    [(); 4].map(|()| {
        Vec::from_iter((0..random.u8(1..12)).map(|_| {
            let channel = random.usize(..2);
            let steps = [
                Step::Wait,
                Step::Yield,
                Step::Send(channel),
                Step::Receive(channel),
                Step::Signal,
                Step::AwaitSignal,
                Step::HoldMutex,
            ];
            (random.choice(steps).unwrap(), random.u32(1..20))
        }))
    })
}

/// The task, the time in nanoseconds and whether it timed out, for each step in the order of their ends.
async fn run(
    program: &Program,
    wait: impl AsyncFn(u32),
    now_ns: impl Fn() -> u64,
) -> Vec<(usize, u64, bool)> {
    let channels = [(); 2].map(|()| Channel::<NoopRawMutex, (), 1>::new());
    let signal = Signal::<NoopRawMutex, ()>::new();
    let mutex = Mutex::<NoopRawMutex, ()>::new(());
    let log = RefCell::new(Vec::new());
    let task = async |task: usize| {
        for &(step, number) in &program[task] {
            let timeout = wait(number);
            let has_timed_out = match step {
                Step::Wait => {
                    timeout.await;
                    true
                }
                Step::Yield => {
                    for _ in 0..number {
                        yield_now().await;
                    }
                    false
                }
                Step::Send(i) => select(timeout, channels[i].send(())).await.is_first(),
                Step::Receive(i) => select(timeout, channels[i].receive()).await.is_first(),
                Step::Signal => {
                    signal.signal(());
                    false
                }
                Step::AwaitSignal => select(timeout, signal.wait()).await.is_first(),
                Step::HoldMutex => {
                    let _guard = mutex.lock().await;
                    timeout.await;
                    true
                }
            };
            log.borrow_mut().push((task, now_ns(), has_timed_out));
        }
    };
    join_array([0, 1, 2, 3].map(task)).await;
    log.into_inner()
}

#[test]
fn random_programs_run_as_on_the_paused_clock_of_tokio() {
    let mut timeouts = [0; 2];
    for seed in 0..500 {
        let program = program(&mut Rng::with_seed(seed));

        let mut tokio = tokio::runtime::Builder::new_current_thread();
        let tokio = tokio.enable_time().start_paused(true).build().unwrap();
        let expected = tokio.block_on(async {
            let start = tokio::time::Instant::now();
            let sleep = async |ms: u32| tokio::time::sleep(Duration::from_millis(ms.into())).await;
            run(&program, sleep, || start.elapsed().as_nanos() as u64).await
        });

        let sim = Simulator::new(Part::Scdq);
        let wait = async |number| assert_eq!(ms(&sim, number).await % MS, 0);
        let seen = sim.block_on(run(&program, wait, || sim.now_ns()));
        assert_eq!(seen, expected, "seed {seed}: {program:?}");
        for (_, _, has_timed_out) in seen {
            timeouts[usize::from(has_timed_out)] += 1;
        }
    }
    assert!(timeouts.iter().all(|&count| count > 1_000), "{timeouts:?}");
}
