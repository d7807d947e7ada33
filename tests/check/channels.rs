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
fn mistakes_are_still_named() {
    let unnamed = |wave| Table::new(wave, ["D0", "D1", "D2"], 24.0);
    let good = || Sender::SLOW.send(&EXAMPLE);
    check(vcd(unnamed(good().with(0, |level| !level))), &[]).assert_is_broken("LOAD is inverted");
    check(vcd(unnamed(Wave::framed(EXAMPLE.chunks(2), 650.0))), &[])
        .assert_is_broken("held low over many bytes");
    let dead = || unnamed(good().with(1, |_| false));
    check(vcd(dead()), &[]).assert_is_broken("SDATA never changes");
    check(vcd(dead().and("D3", |_, _| true)), &[])
        .assert_refuses("SDATA never changes on any other channel");
    check(vcd(unnamed(good().with(2, |_| false))), &[])
        .assert_refuses("no channel frames eight clocks of another");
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
