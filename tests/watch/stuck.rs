//! The warning of a `block_on` that has nothing to wait for. The live view turns it off.

use std::io::{BufRead, BufReader, stderr, stdin};
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{env, thread};

use embassy_sync::{blocking_mutex::raw::CriticalSectionRawMutex, channel::Channel};
use scdq5544::sim::{Part, Simulator};

use crate::common::child::{Process, output, start};

/// Waits twice for another thread: until standard input ends, and then for 4 s.
#[test]
#[ignore = "the other tests run this as a program"]
fn program() {
    static WAKES: Channel<CriticalSectionRawMutex, (), 2> = Channel::new();
    let Ok(mode) = env::var("STUCK") else {
        return;
    };
    let sim = Simulator::new(Part::Scdq);
    if mode == "watched" {
        sim.watch();
    }
    thread::spawn(move || {
        let _lock = (mode == "locked").then(|| stderr().lock());
        stdin().lines().count();
        WAKES.try_send(()).unwrap();
        thread::sleep(Duration::from_secs(4));
        WAKES.try_send(()).unwrap();
        loop {
            thread::park();
        }
    });
    sim.block_on(async {
        WAKES.receive().await;
        WAKES.receive().await;
    });
}

/// The test runner captures its output.
fn captured(mode: &str) -> Command {
    let mut command = Command::new(env::current_exe().unwrap());
    command.args(["stuck::program", "--ignored"]);
    command.env("STUCK", mode).env_remove("RUST_TEST_NOCAPTURE");
    command
}

#[test]
fn it_warns_once_past_the_capture_and_goes_on_waiting() {
    let mut child = Process::spawn(captured("plain").stdin(Stdio::piped()));
    let mut lines = BufReader::new(child.0.stderr.take().unwrap()).lines();
    let (first, lines) = start(move || (lines.next(), lines))();
    assert_eq!(
        first.unwrap().unwrap(),
        "Simulator::block_on has waited for 3 s in thread \"stuck::program\": every task waits, and no timer is \
         set, so only another thread can wake it. Look for a signal, channel or mutex that no task serves, a task \
         that was not started, or a timer on another simulator's clock"
    );
    assert!(child.output().status.success());
    assert_eq!(lines.count(), 0);
}

#[test]
fn it_is_silent_while_the_live_view_is_on() {
    let output = output(&mut captured("watched"));
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn a_thread_that_keeps_standard_error_does_not_hang_it() {
    assert!(output(&mut captured("locked")).status.success());
}
