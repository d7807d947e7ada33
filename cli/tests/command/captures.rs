//! The files of `tests/captures`. Each is made after something that a real tool or board does.

use std::fs;

use crate::{Report, check_path};

const FOLDER: &str = "tests/captures";

/// Each file, its verdict and something that its report says.
#[rustfmt::skip]
const VERDICTS: [(&str, &str, &str); 52] = [
    ("all-dots-at-100.vcd", "passes", "warning: too many dots"),
    ("analog-column.csv", "passes", "1 byte"),
    ("bootloader-blinks-clock.vcd", "passes", "warning: the lines broke a rule before the first good byte"),
    ("clock-6mhz.vcd", "broken", "SDCLK is too fast"),
    ("clock-glitch.vcd", "broken", "a glitch on SDCLK; 1 time, first at 44.208 µs"),
    ("crystal-30ppm.vcd", "passes", "within the sampling error: T_WR"),
    ("data-dead-after-power-up.vcd", "cannot judge", "SDATA or another wire may be loose"),
    ("data-low-after-boot.vcd", "broken", "a loose wire or probe on SDATA,"),
    ("data-stuck-low.vcd", "broken", "loose wire or probe on SDATA"),
    ("decoder-table.csv", "refused", "Export the raw channels"),
    ("default-names.vcd", "passes", "took `D0` for LOAD"),
    ("eight-decimals.csv", "passes", "sampled at 24 MHz"),
    ("first-row-off-grid.csv", "passes", "sampled at 24 MHz"),
    ("guessed-100mhz.csv", "cannot judge", "Give it with --sample-rate"),
    ("guessed-16mhz.csv", "cannot judge", "as low as 16 MHz"),
    ("idle-high-data-first.vcd", "broken", "broken: T_LDH"),
    ("load-and-load2.vcd", "broken", "first at 62.833 µs on module 1"),
    ("load-clock-swapped.vcd", "broken", "LOAD and SDCLK are swapped"),
    ("load-data-swapped.vcd", "broken", "LOAD and SDATA are swapped"),
    ("load-glitch.vcd", "broken", "a glitch on LOAD; 1 time, first at 37.500 µs"),
    ("load-inverted.vcd", "broken", "LOAD is inverted"),
    ("load-pulse-at-boot.vcd", "passes", "warning: LOAD pulsed without a clock"),
    ("load-stuck-low.vcd", "broken", "cause: a loose wire or probe on LOAD,"),
    ("logic1-hex.csv", "refused", "a column for each channel"),
    ("nine-clocks.vcd", "broken", "worst 9 clocks"),
    ("no-initial-lows.vcd", "passes", "2 bytes"),
    ("no-time-column.csv", "passes", "sampled at 2 MHz"),
    ("one-tick-backwards.vcd", "passes", "1 byte"),
    ("port-vector.vcd", "passes", "`PORTB[0]` for LOAD"),
    ("power-up-clock-high.vcd", "passes", "warning: the lines broke a rule before the first good byte"),
    ("pwm-as-second-module.vcd", "passes", "4 bytes; brightness 53%\n"),
    ("pwm-neighbour.vcd", "passes", "took `D0` for LOAD, `D1` for SDATA, `D2` for SDCLK"),
    ("reset-button.vcd", "passes", "as it does while a microcontroller starts"),
    ("reset-low.vcd", "passes", "warning: not used: `RESET`"),
    ("reset-pinmode.vcd", "passes", "as it does while a microcontroller starts"),
    ("rst-low-no-model.vcd", "passes", "an SCDQ has no RST pin. If yours is another part, name that with --model"),
    ("sampled-without-rate.vcd", "passes", "going by its times"),
    ("scope-rigol.csv", "refused", "these are volts"),
    ("scope-units-row.csv", "refused", "these are volts"),
    ("scope-volts.csv", "refused", "these are volts"),
    ("short-gap-on-coarse-grid.csv", "cannot judge", "as low as 4 MHz"),
    ("short-hold-16mhz.vcd", "cannot judge", "16 MHz is too slow"),
    ("slow-sender-at-1mhz.vcd", "passes", "warning: this rate cannot show a glitch"),
    ("spi-mode-1.vcd", "cannot judge", "SPI mode 1"),
    ("spi-mode-3.vcd", "broken", "SPI mode 3"),
    ("swap-unnamed.vcd", "passes", "compare that with the display's pins"),
    ("time-in-parentheses.csv", "passes", "1 byte"),
    ("u-on-other-signal.vcd", "passes", "1 byte"),
    ("unnamed-at-1mhz.vcd", "cannot judge", "the sample rate is too low"),
    ("unnamed-load-loose.vcd", "cannot judge", "a wire may be loose"),
    ("unnamed-seven-clocks.vcd", "cannot judge", "no channel frames eight clocks of another"),
    ("unnamed-stray-channel.vcd", "cannot judge", "took `D0` for LOAD, `D1` for SDATA, `D2` for SDCLK"),
];

fn check(name: &str, options: &[&str]) -> Report {
    check_path(&format!("{FOLDER}/{name}"), options)
}

#[test]
fn each_has_its_verdict_and_a_report_that_agrees_with_it() {
    assert_eq!(fs::read_dir(FOLDER).unwrap().count(), VERDICTS.len());
    for (name, verdict, text) in VERDICTS {
        let report = check(name, &[]);
        let all = report.all();
        report.assert_says(text);
        match verdict {
            "passes" => assert!(
                report.passes && !all.contains("judge") && !all.contains("cause"),
                "{all}"
            ),
            "broken" => report.assert_is_broken("likely cause"),
            "cannot judge" => report.assert_cannot_judge(text),
            _ => report.assert_refuses(text),
        }
        // A report that asks for the rate states none, and asks for no other.
        assert!(
            !all.contains("--sample-rate")
                || !all.to_lowercase().contains("d at") && !all.contains("or more"),
            "{all}"
        );
    }
}

#[test]
fn a_clock_that_only_idles_high_is_not_called_inverted() {
    for name in ["idle-high-data-first.vcd", "spi-mode-3.vcd"] {
        let report = check(name, &[]);
        report.assert_says("likely cause: SDCLK idles high");
        report.assert_says(
            "has worked with a clock that idles high, so a wrong picture may have another cause",
        );
        assert!(!report.all().contains("inverted") && !report.all().contains("rises"));
    }
}

/// A HAL that takes the nearest divider can be 50% too fast.
#[test]
fn the_advice_for_a_fast_clock_leaves_room_for_rounding() {
    check("clock-6mhz.vcd", &[]).assert_says("For SPI, ask for 3 MHz");
}

#[test]
fn options_settle_what_a_file_leaves_open() {
    check("reset-low.vcd", &["--model", "scdv"]).assert_is_broken("held in reset");
    assert!(check("guessed-16mhz.csv", &["--sample-rate", "16MHz"]).passes);
    check("guessed-100mhz.csv", &["--sample-rate", "100MHz"]).assert_is_broken("48 times");
    let named = check(
        "unnamed-stray-channel.vcd",
        &["--load", "D0", "--data", "D1", "--clk", "D2"],
    );
    let mut unnamed = check("unnamed-stray-channel.vcd", &[]);
    unnamed.lines.retain(|line| !line.starts_with("compare"));
    assert_eq!(named.all(), unnamed.all());
}
