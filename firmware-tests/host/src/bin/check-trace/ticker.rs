//! The RTIC example's scroll, against a window that moves one line a step.

use scdq5544::font::{Font, Standard};
use scdq5544::sim::Picture;

const READINGS: [&str; 5] = ["=21", "↑22", "=22", "↓ 9", "↑21"];
const STEP_NS: u64 = 60_000_000;
const REST: u64 = 20;
/// Twelve characters, of which four are in view, at six lines each.
const TRAVEL: u64 = 48;

/// What an SCDQ shows of a reading's text from that `line` on.
fn window(reading: &str, line: u64) -> Vec<String> {
    let text = format!("{reading}°C INSIDE");
    let row = |y: usize| {
        let dots = |character| Standard.glyph(character).expect("it has one").rows()[y];
        let strip = String::from_iter(
            text.chars()
                .map(|character| format!("{:05b}0", dots(character))),
        );
        let in_view = strip.chars().skip(line as usize).take(23).enumerate();
        let spot = |(x, bit)| match bit {
            _ if x % 6 == 5 => ' ',
            '1' => '#',
            _ => '.',
        };
        in_view.map(spot).collect()
    };
    (0..5).map(row).collect()
}

/// At every step the picture is that of some reading, at the place that the time alone gives.
pub fn assert_never_jumps(pictures: &[Picture]) {
    let pass = REST + TRAVEL - 1 + REST;
    let (mut steps, mut readings) = (0, Vec::new());
    loop {
        let ns = pictures[0].at_ns + steps * STEP_NS + STEP_NS / 2;
        let Some(picture) = pictures
            .iter()
            .find(|picture| ns < picture.at_ns + picture.duration_ns)
        else {
            break;
        };
        let line = (steps % pass).saturating_sub(REST - 1).min(TRAVEL);
        let reading = READINGS
            .iter()
            .position(|reading| window(reading, line) == picture.lines());
        assert!(
            reading.is_some(),
            "step {steps} is not at line {line}:\n{picture}"
        );
        readings.extend(reading.filter(|reading| !readings.contains(reading)));
        steps += 1;
    }
    assert!(steps > pass + REST + 12, "the scroll comes round again");
    assert_eq!(readings.len(), READINGS.len(), "every reading is seen");
}
