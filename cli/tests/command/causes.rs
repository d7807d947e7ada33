//! Mistakes in the wiring and the set-up, each with its name and its cure.

use crate::check;
use crate::formats::{Format, OURS, Table, sigrok};
use crate::sender::Sender;
use crate::wave::{EXAMPLE, Wave};

fn good() -> Wave {
    Sender::SLOW.send(&EXAMPLE)
}

#[test]
fn a_line_that_never_changes() {
    for (line, name) in OURS.into_iter().enumerate() {
        for stuck in [|_| false, |_| true] {
            let report = check(sigrok(good().with(line, stuck), 24.0), &[]);
            report.assert_is_broken(&format!("broken: {name} never changes"));
            let is_held_low = name == "LOAD" && !stuck(true);
            report.assert_says(&if is_held_low {
                "held low".into()
            } else {
                format!("a loose wire or probe on {name}")
            });
        }
    }
    let power_down = Sender::SLOW.send(&[0xFF]).with(1, |_| true);
    check(sigrok(power_down, 24.0), &[]).assert_cannot_judge("capture more bytes");
}

#[test]
fn rst_held_low_and_a_module_that_gets_nothing() {
    let table = || Table::new(good(), ["LOAD0", "SDATA", "SDCLK"], 24.0);
    let file = table()
        .and("RST", |_, _| false)
        .save(Format::SigrokVcd, 1.0);
    check(file, &["--model", "scdv"]).assert_is_broken("RST is held low");
    let report = check(
        table()
            .and("LOAD1", |_, _| true)
            .save(Format::SigrokVcd, 1.0),
        &[],
    );
    assert!(report.passes && report.all().contains("warning: LOAD1 never changes"));
}

#[test]
fn spi_mode_1_at_any_rate() {
    for bytes in [&EXAMPLE[..], &[0xC0, 0xF0], &[0xA0, 0x04]] {
        for (mhz, delay) in [
            (8.0, 0.0),
            (16.0, 0.0),
            (24.0, 0.0),
            (24.0, 8.0),
            (50.0, 0.0),
            (200.0, 12.0),
        ] {
            let report = check(sigrok(Sender::SLOW.send_in_mode_1(bytes, delay), mhz), &[]);
            report.assert_says("as in SPI mode 1");
            assert!(!report.passes, "{mhz}");
        }
    }
}

#[test]
fn spi_modes_2_and_3_and_inverted_lines() {
    let not = |level: bool| !level;
    for (wave, cause) in [
        (
            Sender::SLOW.send_in_mode_1(&EXAMPLE, 0.0).with(2, not),
            "SDCLK idles high, as in SPI mode 3. Use mode 0",
        ),
        (good().with(2, not), "SDCLK is inverted, as in SPI mode 2"),
        (
            Sender::SLOW.send_in_mode_1(&EXAMPLE, 0.0).with(2, not),
            "SDCLK idles high, as in SPI mode 3. Use mode 0. If you bit-bang, start with SDCLK low",
        ),
        (good().with(0, not), "LOAD is inverted"),
        (good().with(1, not), "SDATA is inverted"),
        (
            good().with(0, not).with(1, not).with(2, not),
            "use one that does not, such as a 74AHCT125",
        ),
    ] {
        check(sigrok(wave, 24.0), &[]).assert_is_broken(cause);
    }
    let init = || Sender::SLOW.send(&[0xC0, 0xF0]);
    check(sigrok(init().with(1, not), 24.0), &[]).assert_cannot_judge("SDATA is inverted");
    check(sigrok(Sender::SLOW.send(&[0xC0]).with(0, not), 24.0), &[])
        .assert_cannot_judge("LOAD is inverted");
}

#[test]
fn load_pulsing_while_the_microcontroller_starts() {
    let glitches = || {
        Wave::from_edges(vec![
            (100.0, 0, false),
            (300.0, 0, true),
            (400.0, 0, false),
            (9_000.0, 0, true),
        ])
    };
    let rows = || Sender::SLOW.send(&EXAMPLE[1..]);
    let report = check(sigrok(glitches().then(1e5, good()), 24.0), &[]);
    report.assert_says(
        "warning: LOAD pulsed without a clock, as it does while a microcontroller starts; 2 times",
    );
    report.assert_says("pull LOAD up with 10 kΩ");
    report.assert_is_good();

    // After the first good byte it is no start-up, even if Clear follows.
    let later = rows()
        .then(1e5, glitches())
        .then(1e5, Sender::SLOW.send(&[0xF0, 0xC0]));
    let report = check(sigrok(later, 24.0), &[]);
    report.assert_is_broken("broken: LOAD pulsed without a clock; 2 times");
    assert!(!report.all().contains("start"));

    let late_clear = Sender::SLOW.send(&[0xA0, 0x04, 0xC0]);
    for wave in [
        glitches().then(1e5, rows()),
        good().then(1e5, glitches()).then(1e5, late_clear),
    ] {
        check(sigrok(wave, 24.0), &[]).assert_is_broken("Pull it up with 10 kΩ");
    }
}

#[test]
fn noise_is_a_restart_only_after_a_pause_and_before_clear() {
    let noise = || Wave::from_edges(vec![(100.0, 0, false), (4_000.0, 0, true)]);
    // The pause runs from the last edge of LOAD to the first one of the noise.
    for (pause, next, passes) in [
        (1_000_000.0, &EXAMPLE[..], true),
        (999_000.0, &EXAMPLE, false),
        (1_000_000.0, &[0xF0, 0xC0], false),
        (1_000_000.0, &[], false),
    ] {
        let wave = good().then(pause, noise());
        let report = check(sigrok(wave.then(1e4, Sender::SLOW.send(next)), 24.0), &[]);
        let verdict = if passes { "warning" } else { "broken" };
        report.assert_says(&format!("{verdict}: LOAD pulsed without a clock"));
        assert_eq!(report.passes, passes, "{}", report.all());
    }
}

#[test]
fn a_reset_may_cut_a_byte_short() {
    let mut cut = good();
    cut.0.truncate(cut.0.len() - 8);
    let report = check(sigrok(cut.then(3e8, good()), 24.0), &[]);
    report.assert_says("warning: the lines broke a rule before the first good byte");
    assert!(report.passes);
}

#[test]
fn a_program_that_keeps_powering_down_has_no_loose_wire() {
    let bytes = [&[0xC0, 0xF0][..], &[0xFF; 30]].concat();
    assert!(check(sigrok(Sender::SLOW.send(&bytes), 24.0), &[]).passes);
}

#[test]
fn sdata_is_said_to_change_at_the_rise_only_if_it_does() {
    for (delay, when) in [(12.0, "as SDCLK rises"), (150.0, "while SDCLK is high")] {
        let report = check(
            sigrok(Sender::SLOW.send_in_mode_1(&EXAMPLE, delay), 200.0),
            &[],
        );
        report.assert_says(&format!("SDATA changes {when}, as in SPI mode 1"));
    }
}

#[test]
fn too_many_channels_are_not_taken_for_a_loose_wire() {
    // 700 other channels change before the display's three.
    let names = String::from_iter((0..703).map(|channel| format!(",D{channel}")));
    let row = |(ns, levels): &(f64, [bool; 3])| {
        let levels = String::from_iter(levels.map(|level| format!(",{}", u8::from(level))));
        format!("{:.9}{}{levels}\n", (ns + 1e3) / 1e9, ",1".repeat(700))
    };
    let first = format!("Time [s]{names}\n0{},1,0,0\n", ",0".repeat(700));
    let file = first + &String::from_iter(good().0.iter().map(row));

    let report = check(&file, &[]);
    report.assert_cannot_judge("703 channels change, and only the first 64 were searched");
    assert!(!report.all().contains("loose"));
    check(
        &file,
        &["--load", "D700", "--data", "D701", "--clk", "D702"],
    )
    .assert_is_good();
}
