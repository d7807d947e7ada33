//! What the viewer sees.

use std::string::String;
use std::vec::Vec;

use super::chip::Chip;
use super::part::Part;

/// A digit's five dots and the space after it.
const PITCH: usize = 6;

pub(super) fn picture(chips: &[Chip], part: Part, quarter_turns: u32) -> Vec<String> {
    let digits = part.facts().digits;
    let is_column = part.facts().is_column;
    let length = chips.len() * digits * PITCH - 1;
    let (width, height) = if is_column { (5, length) } else { (length, 5) };

    let spot = |x: usize, y: usize| {
        let digit = if is_column { y } else { x } / PITCH;
        match (y % PITCH, x % PITCH) {
            (5, _) | (_, 5) => ' ',
            (row, column) => match chips[digit / digits].is_lit(digit % digits, row, column) {
                Some(true) => '#',
                Some(false) => '.',
                None => '?',
            },
        }
    };
    let mut grid: Vec<Vec<char>> = (0..height)
        .map(|y| (0..width).map(|x| spot(x, y)).collect())
        .collect();
    for _ in 0..quarter_turns {
        // Clockwise: the left column, read upwards, becomes the top line.
        let column = |x: usize| grid.iter().rev().map(|line| line[x]).collect();
        grid = (0..grid[0].len()).map(column).collect();
    }
    grid.iter()
        .map(|line| String::from_iter(line).trim_end().into())
        .collect()
}

pub(super) fn render(picture: &[String], color: bool) -> String {
    let (lit, dark) = if color {
        ("\x1b[1;32m●\x1b[0m", "\x1b[90m·\x1b[0m")
    } else {
        ("●", "·")
    };
    let mut text = String::new();
    for line in picture {
        // Two columns a dot, as a terminal's cells are about twice as high as wide.
        let spots = line.chars().map(|spot| match spot {
            '#' => lit,
            '.' => dark,
            '?' => "?",
            _ => " ",
        });
        text += &spots.collect::<Vec<_>>().join(" ");
        text.push('\n');
    }
    text
}
