//! What the simulated chip does with each byte, without the driver.

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::SpiDevice;
use scdq5544::sim::{Part, Simulator, ViolationKind};

use super::chip_timing::play;

fn send(sim: &Simulator, bytes: &[u8]) {
    for byte in bytes {
        sim.spi_device(0).write(&[byte.reverse_bits()]).unwrap();
        sim.delay().delay_ns(650);
    }
}

fn with_bytes(part: Part, bytes: &[u8]) -> Simulator {
    let sim = Simulator::new(part);
    send(&sim, bytes);
    sim
}

#[test]
fn the_datasheets_d_lights_its_dots() {
    let sim = with_bytes(
        Part::Scdq,
        &[0xC0, 0xF0, 0xA1, 0x1E, 0x31, 0x51, 0x71, 0x9E],
    );
    assert_eq!(
        sim.picture(),
        [
            "..... ####. ..... .....",
            "..... #...# ..... .....",
            "..... #...# ..... .....",
            "..... #...# ..... .....",
            "..... ####. ..... .....",
        ]
    );
}

#[test]
fn every_undefined_byte_is_reported() {
    for (part, addresses) in [
        (Part::Scdq, 0xA0..=0xA3),
        (Part::Scdv, 0xA0..=0xA3),
        (Part::Scd558, 0xA0..=0xA7),
        (Part::Scd5510, 0xB0..=0xB9),
    ] {
        let sim = with_bytes(part, &Vec::from_iter(0..=255));
        let undefined = (0xA0..=0xFE)
            .filter(|byte| !addresses.contains(byte) && !matches!(byte, 0xC0 | 0xF0..=0xF6 | 0xF8));
        let reported = sim.violations().into_iter().map(|violation| violation.kind);
        assert!(
            reported.eq(undefined.map(ViolationKind::UndefinedByte)),
            "{part:?}"
        );
    }
}

#[test]
fn clear_selects_digit_0_and_keeps_the_control_word() {
    let sim = with_bytes(Part::Scdq, &[0xF3, 0xA2, 0xC0, 0x01]);
    assert_eq!(sim.ram(0), [[1, 0, 0, 0, 0], [0; 5], [0; 5], [0; 5]]);
    assert_eq!(sim.control_word(0), 0xF3);
}

#[test]
fn lamp_test_and_power_down_keep_the_ram() {
    let sim = with_bytes(Part::Scdq, &[0xC0, 0x10, 0xF8]);
    assert_eq!(sim.picture(), ["##### ##### ##### #####"; 5]);
    send(&sim, &[0xFF, 0xA3, 0x01]);
    assert_eq!(sim.picture(), ["..... ..... ..... ....."; 5]);
    send(&sim, &[0xF6]);
    assert_eq!(sim.picture()[0], "#.... ..... ..... ....#");
}

#[test]
fn rst_clears_and_holds_the_chip() {
    let sim = with_bytes(Part::Scdv, &[0xF3, 0xA2]);
    play(&sim, "r");
    send(&sim, &[0x1F, 0xFF]);
    play(&sim, "R");
    send(&sim, &[0x21]);
    assert_eq!(sim.ram(0), [[0, 1, 0, 0, 0], [0; 5], [0; 5], [0; 5]]);
    assert_eq!(sim.control_word(0), 0xF0);
}

#[test]
fn load_decodes_whatever_the_shift_register_holds() {
    let sim = with_bytes(Part::Scdq, &[0xC0]);
    play(&sim, "D 100 C 100 c l 100 C 100 c 100 C 100 c L");
    sim.spi_device(0).write(&[0xFF, 0x05]).unwrap();
    assert_eq!(sim.bytes(0), [0xC0, 0xF0, 0xA0]);
}

#[test]
fn it_powers_up_with_garbage_that_repeats() {
    let (sim, twin) = (Simulator::new(Part::Scd5510), Simulator::new(Part::Scd5510));
    assert_eq!(sim.ram(0), twin.ram(0));
    let mut rows = sim.ram(0).concat();
    let mut controls = Vec::new();
    for _ in 0..100 {
        sim.power_cycle();
        rows.extend(sim.ram(0).concat());
        controls.push(sim.control_word(0));
    }
    for seen in [&mut rows, &mut controls] {
        seen.sort();
        seen.dedup();
    }
    assert_eq!(rows, Vec::from_iter(0..32));
    assert_eq!(
        controls,
        [0xF0, 0xF1, 0xF2, 0xF3, 0xF4, 0xF5, 0xF6, 0xF8, 0xFF]
    );
}

#[test]
fn a_turned_module_is_drawn_turned() {
    let sim = with_bytes(Part::Scdq, &[0xC0, 0xF0, 0x18]);
    sim.set_rotation(scdq5544::Rotation::Deg90);
    assert_eq!(
        sim.picture()[..7],
        ["....#", "....#", ".....", ".....", ".....", "", "....."]
    );
    sim.set_rotation(scdq5544::Rotation::Deg180);
    assert_eq!(sim.picture()[4], "..... ..... ..... ...##");
    sim.set_rotation(scdq5544::Rotation::Deg270);
    assert_eq!(sim.picture()[20..], [".....", "#....", "#...."]);
}

#[test]
fn it_renders_with_and_without_colour() {
    let sim = with_bytes(Part::Scdv, &[0xC0, 0xF0, 0x90]);
    assert_eq!(
        Vec::from_iter(sim.render(false).lines())[4..7],
        ["● · · · ·", "", "· · · · ·"]
    );
    let colored = sim.render(true);
    assert!(
        colored
            .lines()
            .nth(4)
            .unwrap()
            .starts_with("\x1b[1;32m●\x1b[0m \x1b[90m·\x1b[0m")
    );
    let row = with_bytes(Part::Scdq, &[0xF8]).render(false);
    assert!(row.starts_with("● ● ● ● ●   ● "));
}
