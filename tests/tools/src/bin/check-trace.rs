//! Checks the trace of a board's example: `check-trace VCD PROGRAM`.

#[path = "../../../../examples/uno/src/tour.rs"]
mod tour;

use std::env;
use std::path::Path;
use std::process::Command;

use scdq5544::Scdq5544;
use scdq5544::sim::{Part, Simulator};
use scdq5544_tools::{Trace, WORKED_EXAMPLE, stdout_of};

/// A picture that each program has to reach.
const COUNTER: [&str; 5] = [
    "..... ..... ..... ####.",
    "..... ..... ..... ....#",
    "..... ..... ..... .###.",
    "..... ..... ..... ....#",
    "..... ..... ..... ####.",
];
const TENTHS: [&str; 5] = [
    "..... ..#.. ..... .###.",
    "..... .##.. ..... #..##",
    "..... ..#.. ..... #.#.#",
    "..... ..#.. .##.. ##..#",
    "..... .###. .##.. .###.",
];
const MARQUEE: [&str; 5] = [
    "..... ..... #...# .....",
    "..... ..... #...# .###.",
    "..... ..... ##### #####",
    "..... ..... #...# #....",
    "..... ..... #...# .###.",
];
const CLOCK: [&str; 5] = [
    ".#... ###.. ###.. #.#..",
    "##... ..#.# ..#.. #.#..",
    ".#... ###.. .##.. ###..",
    ".#... #...# ..#.. ..#..",
    "###.. ###.. ###.. ..#..",
];

/// The two rows of the colon going off, and on again.
const BLINK: [u8; 5] = [0xA1, 0x24, 0x70, 0x25, 0x71];

/// The bytes of one tour on the host.
fn tour_on_the_host() -> Vec<u8> {
    let sim = Simulator::new(Part::Scdq);
    let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    tour::tour(&mut display).expect("every step fits");
    sim.bytes(0)
}

/// What a decoder that knows nothing of this project reads.
fn sigrok(vcd: &str) -> Vec<u8> {
    let output = stdout_of(
        Command::new("sigrok-cli")
            // Skipping the pauses saves minutes, and the simulator checks the times.
            .args(["-I", "vcd:compress=10000", "-i", vcd, "-A", "spi=mosi-data"])
            .args(["-P", "spi:clk=SDCLK:mosi=SDATA:cs=LOAD:bitorder=lsb-first"]),
    );
    let byte = |line: &str| u8::from_str_radix(&line["spi-1: ".len()..], 16).expect("a byte");
    output.lines().map(byte).collect()
}

fn main() {
    let [_, vcd, program] = &Vec::from_iter(env::args())[..] else {
        panic!("usage: check-trace VCD PROGRAM");
    };
    let trace = Trace::read(Path::new(vcd));
    let picture = match program.as_str() {
        "counter" => COUNTER,
        "tenths" => TENTHS,
        "clock" | "tour" => CLOCK,
        "marquee" => MARQUEE,
        "marquee-and-led" => {
            let last_blink = trace.times("LED", false).pop();
            assert!(
                last_blink > Some(600_000_000),
                "the LED blinks while the text scrolls"
            );
            MARQUEE
        }
        _ => panic!("no program is called {program:?}"),
    };

    let bytes = sigrok(vcd);
    assert!(
        bytes.starts_with(&WORKED_EXAMPLE),
        "not the datasheet's bytes: {bytes:02X?}"
    );
    let mut is_reached = false;
    let sim = trace.replay(|sim| is_reached = is_reached || sim.picture() == picture);
    assert_eq!(
        sim.bytes(0),
        bytes,
        "the simulator and sigrok-cli read the same"
    );
    assert!(is_reached, "the display never showed {picture:#?}");
    match program.as_str() {
        "clock" => assert!(bytes.ends_with(&BLINK), "no blink: {bytes:02X?}"),
        "tour" => {
            let expected = tour_on_the_host();
            assert_eq!(
                bytes.get(..expected.len()),
                Some(&expected[..]),
                "as on the host"
            );
        }
        _ => {}
    }
    println!(
        "{vcd}: {} bytes, the datasheet's 26 first; no violation",
        bytes.len()
    );
}
