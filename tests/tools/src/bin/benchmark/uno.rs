//! Flash, RAM and time on an ATmega328P, from the emulator's runs.

use std::fs;
use std::path::Path;

use scdq5544_tools::Trace;

const STATIC_LIMIT: usize = 32;

/// Returns whether the RAM is within its limits.
pub fn report(traces: &Path) -> bool {
    println!(
        "| Uno: `init` and `show` | flash | static RAM | peak stack | its limit | `show` call |"
    );
    println!("|---|---|---|---|---|---|");
    let mut fits = true;
    for (name, program, stack_limit) in [
        ("`Ascii`, `Timing::NO_DELAY`", "uno-ascii-fast", 210),
        ("`Ascii`", "uno-ascii", 210),
        ("`Standard`", "uno-standard", 210),
        ("`International`", "uno-international", 235),
        ("`Narrow(International)`", "uno-narrow", 235),
    ] {
        let path = traces.join(program);
        let trace = Trace::read(&path.with_extension("vcd"));
        assert_eq!(
            trace.replay().bytes(0).len(),
            26,
            "`init` and a full frame"
        );

        let memory = fs::read_to_string(path.with_extension("memory")).expect("the run wrote it");
        let sizes = memory
            .split_whitespace()
            .map(|bytes| bytes.parse::<usize>().expect("a size"));
        let [flash, statics, stack] = Vec::from_iter(sizes)[..] else {
            panic!("{memory:?} is not three sizes");
        };
        let micros = trace.marked()[0] as f64 / 1000.0;
        println!("| {name} | {flash} | {statics} | {stack} | {stack_limit} | {micros:.0} µs |");
        fits &= statics <= STATIC_LIMIT && stack <= stack_limit;
    }
    fits
}
