//! Only what has changed is sent, on one module and in a cascade.

use scdq5544::model::{Scd558, Scd5510, Scdq, Scdv};
use scdq5544::{Brightness, Glyph};

use crate::support::recorder::{fresh, ready, scdq};

#[test]
fn the_scdv_has_the_same_worked_example() {
    let (mut display, wire) = fresh::<_, 1>(Scdv);
    display.init().unwrap();
    display.show("↑AB↓").unwrap();
    assert_eq!(
        wire.take(),
        "C0 F0 A0 04 2E 55 64 84 A1 04 2A 5F 71 91 A2 1E 29 4E 69 9E A3 04 24 55 6E 84"
    );
}

#[test]
fn the_worked_d_goes_out_as_printed() {
    let (mut display, wire) = scdq();
    let d = Glyph::from_picture(["####.", "#...#", "#...#", "#...#", "####."]).unwrap();
    display.frame().set_glyph(0, d).unwrap();
    assert_eq!(wire.take(), "");
    display.flush().unwrap();
    assert_eq!(wire.take(), "A0 1E 31 51 71 9E");
}

#[test]
fn only_changed_rows_are_sent() {
    let (mut display, wire) = scdq();
    display.show("2F").unwrap();
    wire.take();
    display.show("2F").unwrap();
    assert_eq!(wire.take(), "");
    display.show("2P").unwrap();
    assert_eq!(wire.take(), "A1 1E 31");
    display.show("3P").unwrap();
    assert_eq!(wire.take(), "A0 4E 61 9E");
}

#[test]
fn the_digits_go_in_order_and_each_has_its_address() {
    let (mut display, wire) = scdq();
    display.show("  -").unwrap();
    wire.take();
    display.show("-- -").unwrap();
    assert_eq!(wire.take(), "A0 5F A1 5F A2 40 A3 5F");
}

#[test]
fn a_frame_that_goes_blank_is_one_byte() {
    let (mut display, wire) = scdq();
    display.show("-").unwrap();
    wire.take();
    display.show("").unwrap();
    display.clear().unwrap();
    display.show("-").unwrap();
    assert_eq!(wire.take(), "C0 A0 5F");
}

pub const ROWS_OF_A_DASH: &str =
    "A0 00 20 5F 60 80 A1 00 20 40 60 80 A2 00 20 40 60 80 A3 00 20 40 60 80";

#[test]
fn refresh_sends_everything_without_clearing() {
    let (mut display, wire) = scdq();
    display.show("-").unwrap();
    wire.take();
    display.refresh().unwrap();
    assert_eq!(wire.take(), format!("{ROWS_OF_A_DASH} F0"));
}

#[test]
fn init_blanks_and_wakes_at_the_chosen_brightness() {
    let (display, wire) = fresh::<_, 1>(Scdq);
    let mut display = display.with_brightness(Brightness::Percent27);
    display.init().unwrap();
    assert_eq!(wire.take(), "C0 F3");
    display.show("AB").unwrap();
    display.power_down().unwrap();
    wire.take();
    display.init().unwrap();
    assert_eq!(wire.take(), "C0 F3");
}

#[test]
fn the_longer_parts_have_their_own_addresses() {
    let (mut display, wire) = ready::<_, 1>(Scd558);
    display.show("-      -").unwrap();
    assert_eq!(wire.take(), "A0 5F A7 5F");
    let (mut display, wire) = ready::<_, 1>(Scd5510);
    display.show("-        -").unwrap();
    assert_eq!(wire.take(), "B0 5F B9 5F");
}

#[test]
fn an_unchanged_module_gets_no_bytes() {
    let (mut display, wire) = fresh::<_, 3>(Scdq);
    display.init().unwrap();
    assert_eq!(wire.take(), "0:C0 1:C0 2:C0 0:F0 1:F0 2:F0");
    display.show("-         -").unwrap();
    assert_eq!(wire.take(), "0:A0 0:5F 2:A2 2:5F");
    display.show("-    -").unwrap();
    assert_eq!(wire.take(), "2:C0 1:A1 1:5F");
}

#[test]
fn the_longest_cascade_reaches_its_last_digit() {
    let (mut display, wire) = ready::<_, 16>(Scd5510);
    write!(display, "{:>160}", "-").unwrap();
    assert_eq!(wire.take(), "15:B9 15:5F");
}

#[cfg(feature = "sim")]
#[test]
fn after_deep_sleep_only_init_makes_the_display_blink() {
    use embedded_hal::delay::DelayNs;
    use scdq5544::sim::{Part, Simulator};

    for (calls_init, expected) in [
        (true, &["  21", "    ", "  22"][..]),
        (false, &["  21", "  22"]),
    ] {
        let sim = Simulator::new(Part::Scdq);
        let start = || scdq5544::Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
        start().show_number(21).unwrap();
        sim.delay().delay_ms(60_000);
        if calls_init {
            start().init().unwrap();
        }
        sim.delay().delay_ms(200);
        start().show_number(22).unwrap();
        let seen = sim.pictures().into_iter().map(|picture| picture.text);
        assert_eq!(Vec::from_iter(seen), expected);
    }
}
