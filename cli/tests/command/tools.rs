//! The habits of each tool that writes captures.

use crate::check;
use crate::formats::{FORMATS, Format, OURS, Table};
use crate::sender::Sender;
use crate::wave::{EXAMPLE, HEADER, Wave};

fn table() -> Table {
    Table::new(Wave::good().delayed(7.0), OURS, 24.0)
}

#[test]
fn every_format_at_24_mhz_and_as_a_spreadsheet_saves_it() {
    for format in FORMATS {
        for step in [0.1, 1.0, 10.0] {
            let report = check(table().save(format, step), &[]);
            report.assert_is_good();
            report.assert_says("sampled at 24 MHz");
        }
        let file = table().save(format, 1.0);
        check(file.replace('\n', "\r"), &[]).assert_is_good();
        if !file.starts_with('$') {
            check(file.replace(',', "\t"), &[]).assert_is_good();
            check(
                file.replace(',', ";")
                    .replace('.', ",")
                    .replace('\n', ";\r\n"),
                &[],
            )
            .assert_is_good();
        }
    }
}

#[test]
fn the_first_row_may_lie_off_the_grid_and_a_vcd_may_have_more_decimals_than_its_times() {
    let mut table = table();
    table.rows[0].0 = -1_465.0;
    check(table.save(Format::Saleae, 1.0), &[]).assert_is_good();

    let mut wave = Wave::good().sampled(24.0);
    wave.0
        .iter_mut()
        .for_each(|row| row.0 = (row.0 / 10.0).round() * 10.0);
    check(wave.vcd(), &[]).assert_is_good();
    check(wave.vcd(), &["--sample-rate", "24MHz"]).assert_is_good();
}

#[test]
fn times_may_have_few_figures_or_another_unit() {
    let csv = |heading: &str, time: fn(f64) -> String| {
        let row = |(ns, levels): &(f64, Vec<bool>)| {
            format!(
                "{},{},{},{}\n",
                time(*ns),
                u8::from(levels[0]),
                u8::from(levels[1]),
                u8::from(levels[2])
            )
        };
        format!(
            "{heading},LOAD,SDATA,SDCLK\n{}",
            String::from_iter(table().rows.iter().map(row))
        )
    };
    check(csv("Time (s)", |ns| format!("{:.3e}", ns / 1e9)), &[]).assert_is_good();
    check(csv("Time [µs]", |ns| format!("{:.3}", ns / 1e3)), &[]).assert_is_good();
    check(csv("time_ns", |ns| format!("{ns:.0}")), &[]).assert_is_good();
    check(
        csv("Sample", |ns| format!("{:.0}", ns * 0.024)),
        &["--sample-rate=24M"],
    )
    .assert_is_good();
    check(csv("Time", |ns| ns.to_string()), &[]).assert_refuses("line 1: `Time` has no unit");
}

#[test]
fn each_way_in_which_sigrok_writes_a_row_for_each_sample() {
    let csv = |header: &str, time: fn(usize) -> String| {
        let row = |(sample, (_, levels)): (usize, &(f64, Vec<bool>))| {
            format!(
                "{}{},{},{}\n",
                time(sample),
                u8::from(levels[0]),
                u8::from(levels[1]),
                u8::from(levels[2])
            )
        };
        format!(
            "{header}{}",
            String::from_iter(table().samples().iter().enumerate().map(row))
        )
    };
    let (names, rate, meta) = (
        "; Channels (3/3): LOAD, SDATA, SDCLK\n",
        "; Samplerate: 24 MHz\n",
        "META samplerate: 24000000\n",
    );
    let none: fn(usize) -> String = |_| String::new();
    for (header, time) in [
        (format!("{names}{meta}logic,logic,logic\n"), none),
        (format!("{names}{meta}"), none),
        (format!("{names}; Samplerate: 24\u{A0}MHz,note,\n"), none),
        (format!("{meta}0,1,2\n"), none),
        (format!("{meta}logic,logic,logic\n"), none),
        (
            format!(
                "{names}{rate}{}logic,logic,logic\n",
                "A0: -10.0000 V DC\n".repeat(200)
            ),
            none,
        ),
        (format!("{names}{meta}samples,logic,logic,logic\n"), |_| {
            "0,".into()
        }),
        // libsigrok 0.5.2 cuts the period to 41 ns.
        (
            format!("{names}{rate}nanoseconds,logic,logic,logic\n"),
            |sample| format!("{},", 41 * (sample + 1)),
        ),
        (format!("{names}{rate}Time,LOAD,SDATA,SDCLK\n"), |sample| {
            format!("{},", 41 * (sample + 1))
        }),
        (
            format!("{names}{rate}Time (sample_rate),LOAD,SDATA,SDCLK\n"),
            |sample| format!("{},", sample * 1_000 / 24),
        ),
    ] {
        let report = check(csv(&header, time) + "A0: 1.0 V DC\n", &["--commands"]);
        assert!(
            report.passes && report.lines[25].trim().starts_with("58.5"),
            "{header}{}",
            report.all()
        );
    }
    let bare = csv("LOAD,SDATA,SDCLK\n", none);
    check(&bare, &[]).assert_refuses(
        "line 2: no column is called `Time [s]`, and the file names no sample rate",
    );
    check(&bare, &["--sample-rate", "24MHz"]).assert_is_good();
}

#[test]
fn waveforms_raw_data_has_a_word_for_each_sample() {
    let row = |(ns, levels): &(f64, Vec<bool>)| {
        format!(
            "{:e},{}\n",
            ns / 1e9,
            u32::from(levels[0]) + 4 * u32::from(levels[1]) + 512 * u32::from(levels[2])
        )
    };
    let rows = String::from_iter(table().samples().iter().map(row));
    let file = format!(
        "#Digilent WaveForms Logic Analyzer Raw Data\n#Sample rate: 2.4e+07Hz\n\nTime (s),Data\n{rows}"
    );
    let report = check(file, &[]);
    report.assert_is_good();
    report.assert_says("took `DIO 0` for LOAD, `DIO 2` for SDATA, `DIO 9` for SDCLK");
}

#[test]
fn columns_that_are_no_lines_may_hold_anything() {
    let file = table()
        .save(Format::Saleae, 1.0)
        .replace('\n', ",4.98,,h0F\n");
    let file = file.replacen(",4.98,,h0F", ",LOAD,Note,Bus", 1);
    check(&file, &[]).assert_is_good();
    check(file.replace("0.000000667,", "#DIV/0!,"), &[])
        .assert_refuses("line 3: `#DIV/0!` is no time");
    check(&file, &["--data", "Bus"]).assert_refuses("line 2: `h0F` is not 0 or 1");
}

#[test]
fn a_bit_of_a_vector_is_a_channel() {
    let file = |variable: &str| {
        let change = |(ns, [load, data, clk]): &(f64, [bool; 3])| {
            format!(
                "#{ns:.0}\nb{:b} p\n",
                u8::from(*load) + 2 * u8::from(*data) + 32 * u8::from(*clk)
            )
        };
        let changes = String::from_iter(Wave::good().0.iter().map(change));
        format!("$timescale 1ns $end $var wire 8 p {variable} $end $enddefinitions $end\n{changes}")
    };
    check(
        file("PORTB"),
        &[
            "--load", "PORTB[0]", "--data", "portb[1]", "--clk", "PORTB[5]",
        ],
    )
    .assert_is_good();
    for (variable, taken) in [
        (
            "PORTB",
            "`PORTB[0]` for LOAD, `PORTB[1]` for SDATA, `PORTB[5]` for SDCLK",
        ),
        (
            "bus [15:8]",
            "`bus[8]` for LOAD, `bus[9]` for SDATA, `bus[13]` for SDCLK",
        ),
        (
            "bus[0:7]",
            "`bus[7]` for LOAD, `bus[6]` for SDATA, `bus[2]` for SDCLK",
        ),
    ] {
        check(file(variable), &[]).assert_says(taken);
    }
}

#[test]
fn vhdls_nine_values_in_either_case_and_anywhere_in_a_line() {
    let header = HEADER.replace(
        "$enddef",
        "$var wire 1 u other $end $var wire 4 h bus $end\n$enddef",
    );
    let changes = Wave::good()
        .changes()
        .replace("1l", "hl")
        .replace("0d", "Ld")
        .replace("0c\n", "lc uu Wu -u bu-wH h\n");
    check(
        format!("{} uu\n{}", header.trim_end(), changes.replace('\n', " ")),
        &[],
    )
    .assert_is_good();
}

#[test]
fn lines_without_a_first_value_start_low() {
    let edges = Sender::SLOW.send(&EXAMPLE).edges();
    let change = |&(ns, line, is_high): &(f64, usize, bool)| {
        format!("#{ns:.0} {}{}\n", u8::from(is_high), ["l", "d", "c"][line])
    };
    check(
        format!(
            "{HEADER}#0 1l\n{}",
            String::from_iter(edges.iter().map(change))
        ),
        &[],
    )
    .assert_is_good();
}

#[test]
fn simavr_steps_back_by_a_tick() {
    let header = HEADER.replace("$enddef", "$var wire 8 p PORTB $end\n$enddef");
    let file = |ns: u32| {
        format!(
            "{header}{}",
            Wave::good()
                .changes()
                .replace("#770\n", &format!("#{ns}\nb1 p\n#770\n"))
        )
    };
    check(file(771), &[]).assert_is_good();
    check(file(772), &[]).assert_refuses("the time runs backwards");
}

#[cfg(unix)]
#[test]
fn a_pipe_is_read_as_a_file_is() {
    use std::io::Write;
    use std::process::{Command, Stdio};

    let mut command = Command::new(crate::common::PROGRAM);
    let command = command.args(["check", "/dev/stdin"]).stdin(Stdio::piped());
    let mut child = crate::child::Process::spawn(command);
    let unnamed = Table::new(Wave::good(), ["D0", "D1", "D2"], 24.0).save(Format::SigrokCsv, 1.0);
    let mut stdin = child.0.stdin.take().unwrap();
    crate::child::start(move || stdin.write_all(unnamed.as_bytes()).unwrap())();
    let output = child.output();
    assert!(
        output.status.success() && String::from_utf8_lossy(&output.stdout).contains("26 bytes")
    );
}
