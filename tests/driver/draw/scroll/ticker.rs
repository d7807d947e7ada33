use scdq5544::{Align, Progress, TextTicker};

use crate::support::fixture::{assert_reads, cells, spelled};
use crate::support::recorder::scdq;

/// One letter for each step: the index in `pictures` of what it shows, or `.` for anything else. A `!`
/// follows the step that ends a pass.
fn play<'a>(
    ticker: &mut TextTicker,
    texts: impl IntoIterator<Item = &'a str>,
    pictures: &[&str],
) -> String {
    let (mut display, _) = scdq();
    let step = |text| {
        let progress = display.tick(ticker, text).unwrap();
        let shown = cells(&display.frame());
        let index = pictures
            .iter()
            .position(|picture| spelled(picture) == shown);
        let end = if progress == Progress::PassEnded {
            "!"
        } else {
            ""
        };
        index.map_or(".".into(), |index| index.to_string()) + end
    };
    texts.into_iter().map(step).collect()
}

fn quick() -> TextTicker {
    TextTicker::new().with_rests(3, 2)
}

#[test]
fn it_rests_scrolls_rests_and_starts_again() {
    let pictures = ["HELL", "ELLO"];
    assert_eq!(
        play(&mut quick(), ["HELLO"; 21], &pictures),
        "000.....11!000.....11!0"
    );
    assert_eq!(
        play(&mut TextTicker::default(), ["HELLO"; 46], &pictures),
        format!("{}.....{}!0", "0".repeat(20), "1".repeat(20))
    );
    assert_eq!(
        play(
            &mut TextTicker::new().with_rests(0, 0),
            ["HELLO"; 8],
            &pictures
        ),
        "0.....1!0"
    );
}

#[test]
fn a_text_that_fits_stands_for_both_rests() {
    assert_eq!(play(&mut quick(), ["OK"; 11], &["OK  "]), "00000!00000!0");
    assert_eq!(play(&mut quick(), [""; 6], &["    "]), "00000!0");
    let mut longest = TextTicker::new().with_rests(u16::MAX, u16::MAX);
    assert_eq!(play(&mut longest, ["OK"; 2], &["OK  "]), "00");
}

#[test]
fn a_text_that_no_longer_fits_has_a_whole_pass() {
    for standing in 1..12 {
        let mut ticker = quick();
        play(&mut ticker, ["ALARM"; 4], &[]);
        play(&mut ticker, vec!["OK"; standing], &[]);
        assert_eq!(
            play(&mut ticker, ["ALARM"; 10], &["ALAR", "LARM"]),
            "000.....11!"
        );
    }
}

#[test]
fn a_change_of_the_same_width_moves_nothing() {
    let texts = ["↑1 OK", "-2 OK"].into_iter().cycle().take(10);
    assert_eq!(
        play(&mut quick(), texts, &["↑1 O", "-2 O", "1 OK", "2 OK"]),
        "010.....23!"
    );
}

#[test]
fn a_tail_that_grows_is_scrolled_to_and_rests_anew() {
    let texts = [vec!["HELLO"; 9], vec!["HELLO?"; 7]].concat();
    assert_eq!(
        play(&mut quick(), texts, &["HELL", "ELLO", "LLO?"]),
        "000.....1.....22!"
    );
}

#[test]
fn a_reading_that_keeps_changing_its_width_still_ends_its_pass() {
    for pair in [["T=9V", "T=10V"], ["OUT 9V", "OUT 10V"]] {
        for hold in 1..19 {
            let texts = (0..200).map(|step| pair[step / hold % 2]);
            assert!(
                play(&mut TextTicker::new(), texts, &[]).contains('!'),
                "{pair:?} {hold}"
            );
        }
    }
}

/// The first pass of `pair` in turn, each for `hold` steps, with the default rests.
fn first_pass(pair: [&str; 2], hold: usize, pictures: &[&str]) -> String {
    let texts = (0..400).map(|step| pair[step / hold % 2]);
    let played = play(&mut TextTicker::new(), texts, pictures);
    played.split_once('!').unwrap().0.into()
}

#[test]
fn a_count_that_keeps_crossing_the_width_is_read_to_its_end() {
    let pass = first_pass(["9999", "10000"], 17, &["9999", "1000", "0000"]);
    assert_eq!(
        pass.replace('0', ""),
        format!("{}.....{}", "1".repeat(17 + 20), "2".repeat(20))
    );
}

#[test]
fn a_blinking_alarm_is_read_to_its_end() {
    let pass = first_pass(
        ["ALARM 3", ""],
        8,
        &["    ", "ALAR", "LARM", "ARM ", "RM 3"],
    );
    assert_eq!(
        pass.replace('0', ""),
        format!("{}.....2.....3.....{}", "1".repeat(8 + 20), "4".repeat(20))
    );
}

#[test]
fn the_tail_of_a_reading_that_gains_and_loses_a_digit_stands_still() {
    let pass = first_pass(["TEMP 9°", "TEMP 10°"], 4, &["P 9°", " 10°"]);
    assert_eq!(pass[pass.find('0').unwrap()..], "00001111".repeat(5));
}

#[test]
fn the_steps_of_a_text_that_fits_do_not_count_as_the_tails_rest() {
    let texts = [vec!["10000"; 30], vec!["9999"; 20], vec!["10000"; 45]].concat();
    let played = play(&mut TextTicker::new(), texts, &["9999", "1000", "0000"]);
    assert_eq!(
        played[50..],
        format!("{}.....{}!", "1".repeat(20), "2".repeat(20))
    );
}

#[test]
fn a_text_that_fits_can_be_aligned() {
    for (align, shown) in [
        (Align::Left, "OK  "),
        (Align::Center, " OK "),
        (Align::Right, "  OK"),
    ] {
        let mut ticker = quick().aligned(align);
        let texts = [vec!["OK"; 6], vec!["HELLO"; 10]].concat();
        assert_eq!(
            play(&mut ticker, texts, &[shown, "HELL", "ELLO"]),
            "00000!0111.....22!"
        );
    }
}

#[test]
fn restart_begins_a_pass_with_the_same_rests() {
    static FRESH: TextTicker = TextTicker::new().with_rests(3, 2);
    let mut ticker = FRESH.clone();
    play(&mut ticker, ["A LONG TEXT"; 15], &[]);
    ticker.restart();
    assert_eq!(
        play(&mut ticker, ["ALARM"; 10], &["ALAR", "LARM"]),
        "000.....11!"
    );
}

#[test]
fn it_runs_in_a_field() {
    let (mut display, _) = scdq();
    let (mut frame, mut ticker) = (display.frame(), quick());
    frame.draw_text("#", Align::Left).unwrap();
    while ticker.step(&mut frame.field(1..).unwrap(), "HELLO") == Progress::Scrolling {}
    assert_reads(&frame, "#LLO");
}

#[cfg(all(feature = "sim", feature = "async"))]
#[test]
fn the_async_display_ticks_too() {
    use scdq5544::{AsyncDisplay, model::Scdq, sim, transport::Spi};

    let sim = sim::Simulator::new(sim::Part::Scdq);
    let mut display = AsyncDisplay::from_transport(Scdq, Spi::new(sim.spi_device(0), sim.delay()));
    let mut ticker = quick();
    let ended = (1..99).find(|_| {
        embassy_futures::block_on(display.tick(&mut ticker, "HELLO")) == Ok(Progress::PassEnded)
    });
    assert_eq!(ended, Some(10));
    sim.assert_text("ELLO");
}

#[test]
fn a_different_message_starts_at_its_head_only_after_a_restart() {
    let mut ticker = TextTicker::new();
    play(&mut ticker, ["HELLO WORLD"; 70], &[]);
    let mut restarted = ticker.clone();
    restarted.restart();
    let pictures = ["NO F", "FUEL"];
    assert_eq!(
        play(&mut ticker, ["NO FUEL"; 41], &pictures),
        "1".repeat(40) + "!0"
    );
    assert_eq!(play(&mut restarted, ["NO FUEL"], &pictures), "0");
}

#[test]
fn a_text_that_grows_at_its_tail_for_the_first_time_scrolls_on() {
    let texts = [["ABCDE"; 9].as_slice(), &["ABCDEF"; 7]].concat();
    assert_eq!(
        play(&mut quick(), texts, &["ABCD", "BCDE", "CDEF"]),
        "000.....1.....22!"
    );
}

#[test]
fn the_view_jumps_back_and_forth_only_between_widths_that_are_three_apart() {
    let pictures = ["ABCD", "BCDE", "CDEF", "DEFG", "EFGH"];
    for (long, end) in [("ABCDEFG", "13"), ("ABCDEFGH", "1.")] {
        let texts = [[long; 15].as_slice(), &["ABCDE", long]].concat();
        assert_eq!(
            play(&mut quick(), texts, &pictures),
            format!("000.....1.....2{end}")
        );
    }
}
