//! Pictures as an SVG.

use embedded_hal::delay::DelayNs;
use scdq5544::Brightness;
use scdq5544::Rotation;
use scdq5544::sim::{Part, Picture, Simulator, write_svg};
use scdq5544::transport::{BitBang, Transport};

use super::picture::wired;

fn svg(pictures: &[Picture]) -> String {
    let mut svg = Vec::new();
    write_svg(pictures, &mut svg).unwrap();
    String::from_utf8(svg).unwrap()
}

#[test]
fn a_still_picture_has_the_parts_dots_and_gaps() {
    // The two top right dots of digit 0 and the second row's left one of digit 1, in 0.01 mm.
    for (part, address, rotation, size, dots) in [
        (
            Part::Scdq,
            0xA1,
            Rotation::Deg0,
            "2021 596",
            "M377 140h0M456 140h0M615 219h0",
        ),
        (
            Part::Scdq,
            0xA1,
            Rotation::Deg90,
            "596 2021",
            "M456 377h0M456 456h0M377 615h0",
        ),
        (
            Part::Scdv,
            0xA1,
            Rotation::Deg0,
            "492 1998",
            "M299 140h0M352 140h0M140 689h0",
        ),
        (
            Part::Scd558,
            0xA1,
            Rotation::Deg0,
            "3829 616",
            "M308 140h0M364 140h0M615 224h0",
        ),
        (
            Part::Scd5510,
            0xB1,
            Rotation::Deg0,
            "3885 620",
            "M272 140h0M316 140h0M521 225h0",
        ),
    ] {
        let sim = Simulator::new(part);
        sim.set_rotation(rotation);
        let mut pins = BitBang::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
        for byte in [0xC0, 0xF0, 0x03, address, 0x30] {
            pins.write(0, byte).unwrap();
        }
        let svg = svg(&[sim.snapshot()]);
        assert!(svg.contains(&format!("viewBox=\"0 0 {size}\"")), "{svg}");
        assert!(
            svg.contains(&format!("<path stroke=\"#55ff66\" d=\"{dots}\"/>")),
            "{svg}"
        );
        assert_eq!(svg.matches("h0").count(), 25 * sim.ram(0).len() + 3);
        assert!(!svg.contains("animate") && svg.matches("<path").count() == 2);
    }
}

#[test]
fn an_animation_has_each_pictures_time_and_shade() {
    let (sim, mut display) = wired();
    display.show(".").unwrap();
    display.delay_ms(100);
    display.set_brightness(Brightness::Percent6_6).unwrap();
    display.delay_ms(100);
    display.set_brightness(Brightness::Percent100).unwrap();
    let mut pictures = sim.pictures();
    (pictures[0].duration_ns, pictures[1].duration_ns) = (250_000_000, 750_000_000);

    let held = svg(&pictures);
    assert!(held.contains(r#"dur="2.000000s" keyTimes="0.00000000;0.12500000;0.50000000" values="0 -0;0 -596;0 -0""#), "{held}");
    assert_eq!(
        ["#55ff66", "#194a1e", "<use "].map(|part| held.matches(part).count()),
        [1; 3]
    );
    assert!(held.contains(r#"stroke-width="65""#));
    pictures[2].duration_ns = 20_000_000;
    assert!(svg(&pictures).contains(r#"dur="1.020000s""#));
}

#[test]
fn its_size_grows_no_faster_than_the_changes() {
    let (sim, mut display) = wired();
    for count in 1_000..3_000 {
        display.show_number(count).unwrap();
        display.delay_ms(50);
    }
    let pictures = sim.pictures();
    let [few, many] = [200, 2_000].map(|count| svg(&pictures[..count]).len());
    assert!(many < 11 * few, "{few} {many}");
}

#[test]
fn no_picture_is_an_error() {
    let error = write_svg(&[], Vec::new()).unwrap_err();
    assert_eq!(error.kind(), std::io::ErrorKind::InvalidInput);
}
