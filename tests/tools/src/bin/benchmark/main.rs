//! Prints the benchmark's figures: `benchmark TRACE_DIRECTORY PROGRAM_DIRECTORY`.

mod asynch;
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
    speed::check(Path::new(traces));
    speed::report(Path::new(traces));
    println!();
    asynch::report(Path::new(traces));
    println!();
    let fits = size::report(Path::new(programs));
    println!();
    let uno_fits = uno::report(Path::new(traces));
    println!();
    traffic::report();
    if fits && uno_fits {
        ExitCode::SUCCESS
    } else {
        eprintln!("error: flash or RAM is over its limit");
        ExitCode::FAILURE
    }
}
