//! Prints the benchmark's results: `benchmark TRACE_DIRECTORY PROGRAM_DIRECTORY`.

mod asynch;
mod limits;
mod peer;
mod programs;
mod saving;
mod size;
mod speed;
mod traffic;
mod uno;

use std::env;
use std::path::Path;
use std::process::ExitCode;

fn main() -> ExitCode {
    let [_, traces, programs] = &Vec::from_iter(env::args())[..] else {
        panic!("usage: benchmark TRACE_DIRECTORY PROGRAM_DIRECTORY");
    };
    let (traces, mut limits) = (Path::new(traces), limits::Limits::default());
    programs::report(traces, &mut limits);
    println!();
    saving::report(traces, &mut limits);
    println!();
    peer::report(traces);
    println!();
    size::report(Path::new(programs), &mut limits);
    println!();
    uno::report(traces, &mut limits);
    println!();
    speed::check(traces);
    speed::report(traces);
    println!();
    asynch::report(traces);
    println!();
    traffic::report();
    for problem in &limits.exceeded {
        eprintln!("error: {problem}");
    }
    if limits.exceeded.is_empty() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}
