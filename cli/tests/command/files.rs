//! What it reads, and what it refuses.

use crate::wave::{HEADER, Wave};
use crate::{check, check_path};

// sigrok-cli 0.7.2 wrote both fixtures from samples of the datasheets' example, with
// `-I binary:samplerate=RATE:numchannels=3 -O vcd`.
#[test]
fn sigrok_gives_its_sample_rate() {
    let report = check(include_str!("sigrok-24mhz.vcd"), &[]);
    report.assert_is_good();
    report.assert_says("sampled at 24 MHz");

    let slow = include_str!("sigrok-4mhz.vcd");
    check(slow, &[]).assert_cannot_judge("4 MHz is too slow");
    let report = check(
        slow,
        &["--load", "Chip Select", "--data", "d1", "--clk", "D2"],
    );
    report.assert_says("the sample rate is too low to judge");
    assert!(!report.passes && !report.lines.iter().any(|line| line.starts_with("broken")));
}

const HDL_HEADER: &str = "\
$date
    today
$end
$timescale
    10
    ps
$end
$scope module tb $end
$var real 64 r volts $end
$var logic 8 v state [7:0] $end
$scope generate g[0] $end
$var logic 1 l load $end
$var logic 1 d sdata $end
$var logic 1 c sdclk $end
$scope interface inner $end
$var logic 1 o load $end
$upscope $end $upscope $end $upscope $end
$enddefinitions $end #0 $dumpvars xl zd xc xo r3.3 r $end
Uo
bUUUU0000 v
$comment no change $end
";

#[test]
fn an_hdl_simulators_dump() {
    // In steps of 10 ps, with LOAD as a vector, and SDATA floating at the end.
    let changes = Wave::good()
        .changes()
        .replace("\n1l", "00 b1 l")
        .replace("\n0l", "00 b0 l b1x v");
    let file = format!("{HDL_HEADER}{changes}#9000000 zd\n#9100000 $dumpoff xl xd xc $end");
    check(&file, &[]).assert_is_good();
    check(&file, &["--load", "tb.g[0].load"]).assert_is_good();
    check(&file, &["--load", "inner.load"]).assert_says("holds no byte");

    let twice = file.replace(
        "$scope interface inner $end",
        "$upscope $end $scope begin h $end",
    );
    check(twice, &[])
        .assert_refuses("several channels are called `LOAD`: `tb.g[0].load`, `tb.h.load`");
    check(&file, &["--clk", "sdata"]).assert_refuses("cannot be two lines");
    check(file.replace("1d", "xd"), &[]).assert_says("broken: undefined bit");
}

#[test]
fn windows_line_ends_and_byte_order_marks() {
    for text in [Wave::good().vcd(), Wave::good().csv()] {
        let text = format!("\u{FEFF}{}", text.trim_end().replace('\n', "\r\n"));
        check(&text, &[]).assert_is_good();
        check(
            Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes)),
            &[],
        )
        .assert_is_good();
    }
}

#[test]
fn a_saleae_csv_shows_its_rate_in_its_times() {
    for mhz in [24.0, 100.0] {
        let csv = Wave::good().sampled(mhz).csv();
        let resaved = format!("Title\n\n{};;;\n", csv.replace(',', ";").replace('.', ","));
        for file in [csv, resaved] {
            let report = check(file, &[]);
            report.assert_is_good();
            report.assert_says(&format!("sampled at {mhz} MHz"));
        }
    }
}

#[test]
fn a_session_file_gets_a_line_on_how_to_export_it() {
    check_path("capture.SR", &[]).assert_refuses("sigrok-cli -i capture.sr -O vcd");
    check_path("capture.sal", &[]).assert_refuses("Export Data in Logic 2");
    check("PK\x03\x04", &[]).assert_refuses("this is a zip file");
    check_path("no such file.vcd", &[]).assert_refuses("no such file.vcd: ");
}

#[test]
fn a_malformed_file_gets_one_line_with_its_number() {
    let vcd = |changes: &str| format!("{HEADER}#0 1l 0d 0c\n{changes}");
    let csv = |rows: &str| format!("Time [s],LOAD,SDATA,SDCLK\n0.1,1,0,0\n{rows}");
    for (file, message) in [
        (String::new(), "line 1: this is neither"),
        (
            HEADER[..50].into(),
            "line 3: the file ends inside its header; the file seems to be cut off",
        ),
        (
            HEADER.replace("1ns", "1 lightyear"),
            "line 1: `1lightyear` is no timescale",
        ),
        (
            HEADER.replace("$timescale", "$other"),
            "line 5: the header has no $timescale",
        ),
        (HEADER.replace("1 d SDATA", "one"), "line 3: a $var needs"),
        (
            HEADER.replace("LOAD", "\x1b[2J"),
            r"The file has `\u{1b}[2J`",
        ),
        (
            vcd("#5\n1"),
            "line 8: unexpected end of VCD file; the file seems to be cut off",
        ),
        (
            vcd("#500 0l\n#6"),
            "line 8: the time runs backwards; the file seems to be cut off",
        ),
        (
            vcd("#18446744073709551615\n"),
            "line 7: the time is too large",
        ),
        (vcd("\n\n1q\n"), "line 9: no $var has the code `q`"),
        (vcd("hello\n"), "line 7: unexpected character"),
        (
            csv("0.2,1"),
            "line 3: the row has 2 columns and the header has 4; the file seems to be cut off",
        ),
        (csv("0.05,1,0,0\n"), "line 3: the time runs backwards"),
        (csv("NaN,1,0,0\n"), "line 3: `NaN` is no time in seconds"),
        (
            "Time [s],D0,D1\n0,1,0\n1,0,1\n".into(),
            "needs a digital channel for each of LOAD, SDATA and SDCLK. The file has `D0`, `D1`",
        ),
        (csv("n/a,1,0,0\n"), "that column may hold only numbers"),
        (csv("2026-01-01T10:00:00,1,0,0\n"), "without ISO 8601"),
        (
            csv("0.2,3.3\x07,0,0\n"),
            r"line 3: `3.3\u{7}` is not 0 or 1",
        ),
    ] {
        check(file, &[]).assert_refuses(message);
    }
}

#[test]
fn nothing_endless_is_kept() {
    let lines = "word\n".repeat(1 << 20);
    check("$".repeat(2 << 20), &[])
        .assert_refuses("line 1: the line is longer than the limit of 1 MiB");
    for start in [
        "$comment\n",
        &format!("{HEADER}$comment\n"),
        "Time [s],LOAD\n\"",
    ] {
        check(format!("{start}{lines}"), &[]).assert_refuses("longer than the limit of 4 MiB");
    }
    check("$scope module m $end\n".repeat(999), &[])
        .assert_refuses("line 513: the path of a scope is longer");
}

#[test]
fn no_damage_makes_it_panic() {
    let mut random = fastrand::Rng::with_seed(6);
    for text in [
        format!("{HDL_HEADER}{}", Wave::good().changes()),
        Wave::good().csv(),
    ] {
        for _ in 0..15 {
            let mut bytes = text.as_bytes()[..random.usize(1..900)].to_vec();
            let at = random.usize(..bytes.len());
            bytes[at] = random.u8(..);
            let report = check(bytes, &[]);
            assert!(report.passes || report.error.lines().count() == 1);
        }
    }
}
