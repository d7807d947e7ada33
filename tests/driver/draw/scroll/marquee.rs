use scdq5544::{Marquee, Progress};

use crate::support::counting::Counting;
use crate::support::fixture::assert_reads;
use crate::support::recorder::scdq;

/// Each of `frames` is what the next step shows, and ends in `!` if that step ends a pass.
#[track_caller]
pub fn assert_plays(mut marquee: Marquee<'_>, frames: &[&str]) {
    let (mut display, _) = scdq();
    display.show("OLD").unwrap();
    for expected in frames {
        let progress = display.scroll(&mut marquee).unwrap();
        assert_reads(&display.frame(), expected.trim_end_matches('!'));
        assert_eq!(
            progress == Progress::PassEnded,
            expected.ends_with('!'),
            "at {expected:?}"
        );
    }
}

#[test]
fn one_pass_by_digit() {
    assert_plays(
        Marquee::new("HELLO").by_digit(),
        &[
            "   H", "  HE", " HEL", "HELL", "ELLO", "LLO ", "LO  ", "O   ", "    !", "    !",
        ],
    );
}

#[test]
fn a_loop_by_digit_has_its_gap() {
    assert_plays(
        Marquee::new("AB").by_digit().looping(1),
        &[
            "   A", "  AB", " AB ", "AB A", "B AB", " AB !", "AB A", "B AB", " AB !",
        ],
    );
    assert_plays(
        Marquee::new("A").by_digit().looping(0),
        &["   A", "  AA", " AAA", "AAAA", "AAAA!", "AAAA!"],
    );
    assert_plays(
        Marquee::new("A").by_digit().looping(usize::MAX),
        &["   A", "  A ", " A  ", "A   ", "    !", "    "],
    );
}

#[test]
fn empty_text_ends_at_once() {
    for text in ["", "\u{FEFF}\r\n"] {
        assert_plays(Marquee::new(text), &["    !", "    !"]);
        assert_plays(Marquee::new(text).looping(0), &["    !", "    !"]);
        assert_plays(
            Marquee::new(text).by_digit().looping(3),
            &["    !", "    !"],
        );
    }
}

#[test]
fn typed_text_and_bytes_scroll_as_they_show() {
    assert_plays(
        Marquee::from_bytes(b"\xFF\xE2\x84\x83\r\n").by_digit(),
        &["   □", "  □°", " □°C", "□°C ", "°C  ", "C   ", "    !"],
    );
}

#[test]
fn the_default_motion_keeps_the_letters_whole() {
    let (mut display, _) = scdq();
    let mut marquee = Marquee::new("HELLO");
    for (steps, shown) in [(5, "   H"), (6, "  HE"), (12, "HELL"), (6, "ELLO")] {
        (0..steps).for_each(|_| _ = display.scroll(&mut marquee).unwrap());
        assert_reads(&display.frame(), shown);
    }
}

#[test]
fn a_step_costs_the_same_for_any_length() {
    let most_look_ups = |length: usize, steps: usize| {
        let (text, font) = ("é".repeat(length), Counting::default());
        let mut display = scdq().0.with_font(&font);
        let mut marquee = Marquee::new(&text).looping(0);
        let cost = |_| {
            marquee.step(&mut display.frame());
            font.0.take()
        };
        (0..steps).map(cost).max()
    };
    assert_eq!(most_look_ups(100_000, 2_000), most_look_ups(10, 200));
}
