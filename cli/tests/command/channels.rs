//! Finding the lines among channels that have an analyser's own names.

use crate::check;
use crate::formats::{FORMATS, Format, Table};
use crate::sender::Sender;
use crate::wave::{EXAMPLE, Wave};

fn table(names: [&str; 3]) -> Table {
    Table::new(Sender::SLOW.send(&EXAMPLE), names, 24.0)
}

fn vcd(table: Table) -> String {
    table.save(Format::SigrokVcd, 1.0)
}

#[test]
fn the_lines_are_found_in_any_order_among_others() {
    for (turn, format) in FORMATS.into_iter().enumerate() {
        let mut table = table(["Channel 4", "Channel 0", "Channel 2"])
            .and("Channel 1", |_, _| true)
            .and("Channel 3", |ns, _| ns > 100_000.0)
            .and("Channel 5", |ns, _| ns % 17_360.0 < 8_680.0)
            .and("Channel 6", |ns, _| ns % 5_300.0 < 2_000.0);
        table.names.rotate_left(turn);
        table
            .rows
            .iter_mut()
            .for_each(|row| row.1.rotate_left(turn));
        let report = check(table.save(format, 1.0), &[]);
        report.assert_is_good();
        report
            .assert_says("took `Channel 4` for LOAD, `Channel 0` for SDATA, `Channel 2` for SDCLK");
    }
}

#[test]
fn names_win_over_activity() {
    check(vcd(table(["D0", "SDCLK", "SDATA"])), &["--load", "D0"]).assert_is_broken("swapped");
    check(vcd(table(["D0", "SDCLK", "SDATA"])), &[]).assert_is_broken("swapped");
    check(vcd(table(["CS", "SCK", "MOSI"])), &[]).assert_is_broken("swapped");
    check(
        vcd(table(["D0", "D1", "D2"])),
        &["--clk", "D1", "--data", "D2"],
    )
    .assert_is_broken("swapped");
    for (names, options) in [
        (["CS", "MOSI", "SCK"], &[][..]),
        (["LOAD", "D1", "D2"], &[]),
        (["D0", "D1", "D2"], &["--clk", "D2"]),
        (["D0", "D1", "D2"], &["--data", "D1"]),
    ] {
        check(vcd(table(names)), options).assert_is_good();
    }
    assert!(
        !check(vcd(table(["LOAD", "SDATA", "SDCLK"])), &[])
            .all()
            .contains("took")
    );
}

#[test]
fn where_it_is_ambiguous_it_names_the_candidates() {
    let unnamed = || table(["D0", "D1", "D2"]);
    for (line, message) in [
        (
            0,
            "LOAD could be any of `D3`, `D0`; name it with --load, or for a cascade each in turn",
        ),
        (1, "SDATA could be any of `D3`, `D1`; name it with --data"),
        (2, "SDCLK could be any of `D3`, `D2`; name it with --clk"),
    ] {
        check(vcd(unnamed().and("D3", |_, levels| levels[line])), &[]).assert_refuses(message);
    }
    check(
        vcd(unnamed().and("D3", |_, levels| levels[1])),
        &["--data", "D1"],
    )
    .assert_is_good();
}

#[test]
fn a_fault_that_hides_the_lines_gets_no_verdict_until_they_have_names() {
    let good = || Sender::SLOW.send(&EXAMPLE);
    let (no_frames, no_data) = ("no channel frames eight", "eight clocks are framed by `D0`");
    for (wave, missing, fault) in [
        (
            good().with(0, |level| !level),
            no_frames,
            "LOAD is inverted",
        ),
        (
            Wave::framed(EXAMPLE.chunks(2), 650.0),
            no_frames,
            "held low over many bytes",
        ),
        (good().with(1, |_| false), no_data, "SDATA never changes"),
        (good().with(2, |_| false), no_frames, "SDCLK never changes"),
    ] {
        let file = vcd(Table::new(wave, ["D0", "D1", "D2"], 24.0).and("D3", |_, _| true));
        check(&file, &[]).assert_refuses(&format!("error: cannot judge: {missing}"));
        check(&file, &["--load", "D0", "--data", "D1", "--clk", "D2"]).assert_is_broken(fault);
    }
    let two_dead = good().with(0, |_| true).with(2, |_| false);
    check(vcd(Table::new(two_dead, ["D0", "D1", "D2"], 24.0)), &[]).assert_refuses(
        "The file has `D0` (0 edges), `D1` (109 edges), `D2` (0 edges). Name its lines: scdq5544 check FILE --load NAME --data NAME --clk NAME",
    );
}

#[test]
fn one_blink_of_another_channel_is_not_taken_for_a_dead_line() {
    for (line, level) in [(0, true), (1, false), (2, false)] {
        let mut wave = Sender::SLOW.send(&EXAMPLE);
        wave.0.iter_mut().for_each(|row| row.1[line] = level);
        // The bytes take 266 µs.
        for from in (2_500..260_000).step_by(14_300).map(f64::from) {
            for length in [1_500.0, 25_000.0, 1e6] {
                let table = Table::new(Wave(wave.0.clone()), ["D0", "D1", "D2"], 24.0)
                    .and("D3", |ns, _| (from..from + length).contains(&ns));
                check(vcd(table), &[]).assert_refuses("may be loose");
            }
        }
    }
}

#[test]
fn clocks_that_fall_between_the_samples_do_not_make_sdata_look_dead() {
    for step in 0..60 {
        // The clock's period is close to two samples, so whole runs of its pulses are lost.
        let sender = Sender {
            high: 70.0,
            low: 170.0 + f64::from(step % 12) * 2.0,
            hold: 70.0,
            gap: 900.0 + f64::from(step),
            ..Sender::FASTEST
        };
        let table = Table::new(sender.send(&EXAMPLE), ["D0", "D1", "D2"], 8.0);
        let all = check(vcd(table.and("D3", |_, _| true)), &[]).all();
        assert!(
            !all.contains("`D3` for") && !all.contains("loose wire"),
            "{all}"
        );
    }
}

#[test]
fn a_clock_that_runs_all_the_time_is_not_taken_even_at_the_same_rate() {
    let mut table = table(["D0", "D1", "D2"]);
    table.rows = table.samples();
    let table = table
        .and("D3", |ns, _| ns % 1_030.0 < 515.0)
        .and("D4", |ns, _| ns % 250.0 < 125.0);
    check(vcd(table), &[]).assert_is_good();
}

#[test]
fn another_device_on_the_bus_is_not_taken_for_the_display() {
    let flash = Wave::framed([&[0x03, 0x12, 0x34, 0x56][..]; 9], 650.0);
    let start = Sender::SLOW.send(&EXAMPLE).0.last().unwrap().0 + 5_000.0;
    let mut table = Table::new(
        Sender::SLOW.send(&EXAMPLE).then(5_000.0, flash),
        ["D0", "D1", "D2"],
        24.0,
    )
    .and("D3", |ns, levels| ns < start || levels[0]);
    table
        .rows
        .iter_mut()
        .for_each(|(ns, levels)| levels[1] |= *ns >= start);
    check(vcd(table), &[]).assert_is_good();
}

#[test]
fn a_few_rows_on_a_shared_bus_need_names_only_if_some_clocks_have_no_chip_select() {
    let rows = || Sender::SLOW.send(&[0x2E, 0x64]);
    let start = rows().0.last().unwrap().0 + 5_000.0;
    let wave = rows().then(5_000.0, Wave::framed([&[0x03, 0x12][..]; 3], 650.0));
    for has_chip_select in [true, false] {
        let mut table = Table::new(Wave(wave.0.clone()), ["D0", "D1", "D2"], 24.0)
            .and("D3", |ns, levels| {
                ns < start || levels[0] || !has_chip_select
            });
        for (ns, levels) in &mut table.rows {
            levels[1] |= *ns >= start;
        }
        assert_eq!(check(vcd(table), &[]).passes, has_chip_select);
    }
}

/// The example for one module, and then `bytes` under a LOAD of this `name`.
fn with_second_load(names: [&str; 3], name: &str, bytes: &[u8], gap: f64) -> String {
    let start = Sender::SLOW.send(&EXAMPLE).0.last().unwrap().0 + 5_000.0;
    let wave = Sender::SLOW.send(&EXAMPLE).then(
        5_000.0,
        Sender {
            gap,
            ..Sender::SLOW
        }
        .send(bytes),
    );
    let mut table = Table::new(wave, names, 24.0).and(name, |ns, levels| ns < start || levels[0]);
    table
        .rows
        .iter_mut()
        .for_each(|(ns, levels)| levels[1] |= *ns >= start);
    vcd(table)
}

#[test]
fn another_load_is_used_or_the_report_says_why_not() {
    let named = ["LOAD", "SDATA", "SDCLK"];
    for (names, name) in [
        (named, "LOAD2"),
        (named, "nLoad_B"),
        (named, "D7"),
        (["D0", "D1", "D2"], "D7"),
    ] {
        let file = with_second_load(names, name, &EXAMPLE[..8], 300.0);
        check(&file, &[]).assert_is_broken("broken: T_BL");
        let report = check(&file, &["--load", names[0]]);
        report.assert_is_good();
        report.assert_says(&format!(
            "warning: not used: `{name}`. It could be another LOAD"
        ));
    }
    let report = check(
        with_second_load(["D0", "D1", "D2"], "D7", &[0xD1, 0xE7, 0x13, 0xCC], 900.0),
        &[],
    );
    report.assert_is_good();
    report.assert_says("warning: not used: `D7`");
}

#[test]
fn a_reset_is_used_or_the_report_says_why_not() {
    // The rows of the example, after a reset in place of Clear.
    let with_reset = |name: &str, from: f64, to: f64| {
        let edges = Sender::SLOW.send(&EXAMPLE[2..]).delayed(5_000.0);
        let mut table = Table::new(edges, ["D0", "D1", "D2"], 24.0);
        table.rows = table.samples();
        vcd(table.and(name, |ns, _| !(from..to).contains(&ns)))
    };
    for name in ["RST", "nRESET"] {
        let report = check(with_reset(name, 1_000.0, 2_000.0), &["--model", "scd558"]);
        assert!(
            report.passes && report.all().contains("24 bytes; brightness 100%"),
            "{}",
            report.all()
        );
        check(with_reset(name, 1_000.0, 1_300.0), &["--model", "scd558"])
            .assert_is_broken("reset pulse is too short");
        check(with_reset(name, 1_000.0, 2_000.0), &[]).assert_says("an SCDQ has no RST pin");
    }
    check(with_reset("RESET", 100_000.0, 1e9), &["--model", "scd558"])
        .assert_is_broken("held in reset");
    check(with_reset("MCU_RESET", 0.0, 0.0), &["--model", "scd558"])
        .assert_says("not used: `MCU_RESET`. It could be a reset");
    // Any channel can pulse once, so RST is known only by its name.
    let file = with_reset("D5", 1_000.0, 1_300.0);
    let report = check(&file, &["--model", "scd558"]);
    assert!(report.passes && report.all().contains("is RST, name it with --rst"));
    check(&file, &["--model", "scd558", "--rst", "D5"])
        .assert_is_broken("reset pulse is too short");
}

#[test]
fn noise_before_a_reset_without_a_name_gets_no_verdict() {
    let noise = Wave::from_edges(vec![(100.0, 0, false), (900.0, 0, true)]);
    let wave = noise.then(5_000.0, Sender::SLOW.send(&EXAMPLE[2..]));
    let mut table = Table::new(wave, ["D0", "D1", "D2"], 24.0);
    table.rows = table.samples();
    let file = vcd(table.and("D5", |ns, _| !(2_000.0..3_000.0).contains(&ns)));
    check(&file, &["--model", "scd558"]).assert_cannot_judge("a pulse of RST may");
    assert!(check(&file, &["--model", "scd558", "--rst", "D5"]).passes);
}

#[test]
fn a_capture_from_the_middle_of_a_program_needs_no_names() {
    for bytes in [
        &[0xFF][..],
        &[0x1F, 0x1F, 0x1F],
        &[0x2E, 0x64],
        &[0xF1, 0xFF, 0xF1, 0xFF],
        &EXAMPLE[3..14],
    ] {
        let table = Table::new(Sender::SLOW.send(bytes), ["D0", "D1", "D2"], 24.0);
        let report = check(vcd(table.and("D3", |_, _| true)), &[]);
        assert!(report.passes, "{bytes:02X?}: {}", report.all());
    }
}
