use scdq5544::model::{Scdq, Scdv};
use scdq5544::{Marquee, Progress};

use crate::support::counting::Counting;
use crate::support::fixture::{assert_reads, spelled};
use crate::support::recorder::{dots, ready, scdq};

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

/// The lines of dots of `text`, across the way that it moves, with a blank after each character.
fn ribbon(text: &str, is_column: bool) -> Vec<[bool; 5]> {
    let lines = |rows: [u8; 5]| {
        (0..6).map(move |line| {
            std::array::from_fn(|at| {
                let (x, y) = if is_column { (at, line) } else { (line, at) };
                line < 5 && rows[y] & (16 >> x) != 0
            })
        })
    };
    spelled(text).into_iter().flat_map(lines).collect()
}

/// The marquee is a window that slides over `unrolled`, and `ends` are the steps that end a pass.
fn assert_slides(mut marquee: Marquee<'_>, unrolled: &str, ends: &[usize], is_column: bool) {
    let (mut row, mut column) = (ready::<_, 2>(Scdq).0, ready::<_, 2>(Scdv).0);
    let mut frame = if is_column {
        column.frame()
    } else {
        row.frame()
    };
    let tape = [
        vec![[false; 5]; 40],
        ribbon(unrolled, is_column),
        vec![[false; 5]; 50],
    ]
    .concat();
    for step in 1..=ends[ends.len() - 1] {
        assert_eq!(
            marquee.step(&mut frame) == Progress::PassEnded,
            ends.contains(&step),
            "{step}"
        );
        for (along, line) in tape[step..step + 40].iter().enumerate() {
            for (across, &lit) in line.iter().enumerate() {
                let (x, y) = if is_column {
                    (across, along)
                } else {
                    (along, across)
                };
                assert_eq!(frame.dot(x, y), Some(lit), "step {step}, dot {x} {y}");
            }
        }
    }
}

#[test]
fn dot_by_dot_sideways_and_upward() {
    for is_column in [false, true] {
        assert_slides(Marquee::new("F"), "F", &[45, 46, 47], is_column);
        assert_slides(Marquee::new("Fuzzy Jig"), "Fuzzy Jig", &[93], is_column);
        assert_slides(
            Marquee::new("FJ").looping(1),
            &"FJ ".repeat(9),
            &[51, 69, 87],
            is_column,
        );
        assert_slides(
            Marquee::new("F").looping(0),
            &"F".repeat(20),
            &[45, 51, 57],
            is_column,
        );
    }
}

#[test]
fn characters_stand_one_line_apart() {
    let (mut display, _) = scdq();
    let mut marquee = Marquee::new("FL");
    for _ in 0..13 {
        display.scroll(&mut marquee).unwrap();
    }
    assert_eq!(
        dots(&display.frame()),
        [
            ".......#####.#......",
            ".......#.....#......",
            ".......####..#......",
            ".......#.....#......",
            ".......#.....#####..",
        ]
    );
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
