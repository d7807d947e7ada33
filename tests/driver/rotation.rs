//! Every part in every mounting, against pictures that are written out.

use scdq5544::model::{Model, Scd558, Scd5510, Scdq, Scdv};
use scdq5544::sim::{Part, Simulator};
use scdq5544::transport::{BitBang, LoadPins};
use scdq5544::{Display, Rotation};

const MOUNTINGS: [(Rotation, u32); 4] = [
    (Rotation::Deg0, 0),
    (Rotation::Deg90, 90),
    (Rotation::Deg180, 180),
    (Rotation::Deg270, 270),
];

/// No turn or mirror image of any of these is the same.
const TEXT: &str = "FJP2479g16";

const ROW: [&str; 5] = [
    "##### ....# ####. ####. ..##. ##### .###. ..... ..#.. ..##.",
    "#.... ....# #...# ....# .#.#. ...#. #...# .#### .##.. .#...",
    "####. ....# ####. ..##. ##### ..#.. .#### #.... ..#.. ####.",
    "#.... #...# #.... .#... ...#. .#... ...#. #..## ..#.. #...#",
    "#.... .###. #.... ##### ...#. .#... .##.. .#### .###. .###.",
];

/// The first `digits` of [`ROW`], side by side or one below the other.
fn upright(digits: usize, is_column: bool) -> Vec<&'static str> {
    if !is_column {
        return ROW.map(|line| &line[..digits * 6 - 1]).into();
    }
    let digit = |digit: usize| ROW.map(|line| &line[digit * 6..][..5]).to_vec();
    Vec::from_iter((0..digits).map(digit)).join(&"")
}

fn check<M: Model, const N: usize>(model: M, part: Part, digits: usize, columns: [u32; 2]) {
    let sim = Simulator::cascade(part, N);
    let loads = LoadPins::<_, N>(std::array::from_fn(|module| sim.load(module)));
    let pins = BitBang::new(sim.data(), sim.clk(), loads, sim.delay());
    let mut display = Display::from_transport(model, pins);
    display.init().unwrap();
    display.show(&TEXT[..digits]).unwrap();
    for (rotation, degrees) in MOUNTINGS {
        sim.set_rotation(rotation);
        display.set_rotation(rotation).unwrap();
        let upright = upright(digits, columns.contains(&degrees));
        assert_eq!(sim.picture(), upright, "{degrees}");

        display.set_mirror(true).unwrap();
        let backwards = upright
            .iter()
            .map(|line| String::from_iter(line.chars().rev()));
        assert_eq!(sim.picture(), Vec::from_iter(backwards), "{degrees}");
        sim.set_mirror(true);
        assert_eq!(sim.picture(), upright, "{degrees}");
        sim.set_mirror(false);
        display.set_mirror(false).unwrap();
    }
    assert_eq!(sim.violations(), []);
}

#[test]
fn the_viewer_reads_upright_text() {
    check::<_, 1>(Scdq, Part::Scdq, 4, [90, 270]);
    check::<_, 1>(Scdv, Part::Scdv, 4, [0, 180]);
    check::<_, 1>(Scd558, Part::Scd558, 8, [90, 270]);
    check::<_, 1>(Scd5510, Part::Scd5510, 10, [90, 270]);
}

#[test]
fn a_cascade_turns_as_one_strip() {
    check::<_, 2>(Scdq, Part::Scdq, 8, [90, 270]);
    check::<_, 2>(Scdv, Part::Scdv, 8, [0, 180]);
}

/// An F in the viewer's first digit, as the part must hold it in each mounting. This does not
/// rest on the simulator's own turning.
const TURNED_F: [[u8; 5]; 4] = [
    [0b11111, 0b10000, 0b11110, 0b10000, 0b10000],
    [0b10000, 0b10100, 0b10100, 0b10100, 0b11111],
    [0b00001, 0b00001, 0b01111, 0b00001, 0b11111],
    [0b11111, 0b00101, 0b00101, 0b00101, 0b00001],
];

/// `first` is the module and the digit that the viewer reads first, in each mounting.
fn check_ram<M: Model>(model: M, part: Part, first: [(usize, usize); 4]) {
    for (index, (rotation, _)) in MOUNTINGS.into_iter().enumerate() {
        let sim = Simulator::cascade(part, 2);
        let loads = LoadPins([sim.load(0), sim.load(1)]);
        let pins = BitBang::new(sim.data(), sim.clk(), loads, sim.delay());
        Display::from_transport(model, pins)
            .with_rotation(rotation)
            .show("F")
            .unwrap();

        let mut expected = vec![vec![[0; 5]; M::DIGITS]; 2];
        expected[first[index].0][first[index].1] = TURNED_F[index];
        assert_eq!(vec![sim.ram(0), sim.ram(1)], expected, "{rotation:?}");
    }
}

#[test]
fn the_part_holds_the_glyph_turned_the_other_way() {
    check_ram(Scdq, Part::Scdq, [(0, 0), (0, 0), (1, 3), (1, 3)]);
    check_ram(Scdv, Part::Scdv, [(0, 0), (1, 3), (1, 3), (0, 0)]);
    check_ram(Scd558, Part::Scd558, [(0, 0), (0, 0), (1, 7), (1, 7)]);
    check_ram(Scd5510, Part::Scd5510, [(0, 0), (0, 0), (1, 9), (1, 9)]);
}

#[test]
fn a_windscreen_is_a_mirror_and_half_a_turn() {
    let sim = Simulator::new(Part::Scdq);
    let display = scdq5544::Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    let mut display = display.with_mirror(true).with_rotation(Rotation::Deg180);
    display.show(&TEXT[..4]).unwrap();
    assert_eq!(
        sim.picture(),
        Vec::from_iter(upright(4, false).into_iter().rev())
    );
}
