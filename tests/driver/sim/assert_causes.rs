//! What a failed assertion reports as a fact, and what it calls a cause.

use embedded_hal::delay::DelayNs;
use scdq5544::font::{Readout, Standard};
use scdq5544::model::Scdq;
use scdq5544::sim::{Part, Simulator};
use scdq5544::transport::{BitBang, Spi, Transport};
use scdq5544::{Display, Scdq5544, Timing};

use super::assert::{failure, showing};
use super::chip_timing::play;

const NONE: [&str; 0] = [];
const BAD_BYTES: &str = "If most bytes are incomplete or undefined, the usual reasons are failed writes, the order \
    of the pins (data, clock, load), or an SPI that is not in mode 0 with the most significant bit first";

fn likely_causes(assertion: impl FnOnce()) -> Vec<String> {
    let message = failure(assertion);
    let causes = message.split("\nlikely cause: ").skip(1);
    causes.map(String::from).collect()
}

/// The lines between the pictures and the causes.
fn facts(sim: &Simulator) -> Vec<String> {
    let message = failure(|| sim.assert_text("DONE"));
    let lines = message.split("shown:\n").nth(1).unwrap().lines().skip(6);
    let facts = lines.filter(|line| !line.starts_with("likely cause: "));
    facts.map(String::from).collect()
}

#[test]
fn a_failure_names_its_likely_causes() {
    const FONT: &str = "the display shows that text in the font `Readout(Standard)` or \
        `Narrow(Standard)` or `Readout(International)` or `Narrow(International)`. Pass the display's font to `set_font`, or use `assert_text_in`";
    const NEEDS: &str = "the text needs another font, such as `Readout(Standard)` or \
        `Narrow(Standard)` or `Readout(International)` or `Narrow(International)`. Pass";
    const OFF: &str = "the display is powered down. Call `wake()`";
    #[track_caller]
    fn assert_causes(assertion: impl FnOnce(), expected: &[&str]) {
        let causes = likely_causes(assertion);
        assert_eq!(causes.len(), expected.len(), "{causes:?}");
        for (cause, start) in causes.iter().zip(expected) {
            assert!(cause.starts_with(start), "{causes:?}");
        }
    }

    let sim = Simulator::new(Part::Scdq);
    let display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    let mut display = display.with_font(Readout(Standard));
    assert_causes(|| sim.assert_text("A"), &["no byte has reached"]);
    for text in ["21.5°", "1234"] {
        display.show(text).unwrap();
        assert_causes(|| sim.assert_text(text), &[FONT]);
    }
    assert_causes(|| sim.assert_text("1235"), &["a digit is no character"]);
    display.power_down().unwrap();
    assert_causes(|| sim.assert_text("21.5°"), &[OFF, NEEDS]);
    assert_causes(|| sim.assert_text("A"), &[OFF]);
    assert_causes(|| sim.assert_picture(&["#"]), &[OFF]);
    display.set_lamp_test(true).unwrap();
    assert_causes(|| sim.assert_text("A"), &["lamp test is on"]);
    display.set_lamp_test(false).unwrap();

    // With the right font, a wrong text is only a wrong text.
    sim.set_font(Readout(Standard));
    assert_causes(|| sim.assert_text("21.6°"), &[]);
    sim.fail_write(100);
    display.show("ABCD").unwrap_err();
    assert_causes(|| sim.assert_text("ABCD"), &["LOAD is low"]);

    let international = "the text needs another font, such as `International`";
    assert_causes(|| showing("Ж").assert_text("Я"), &[international]);
}

fn causes(sim: &Simulator) -> Vec<String> {
    let of_text = likely_causes(|| sim.assert_text("DONE"));
    assert!(of_text.starts_with(&likely_causes(|| sim.assert_picture(&["#"]))));
    of_text
}

#[test]
fn swapped_pins_are_mentioned_and_no_state_that_they_leave() {
    for power_cycles in 0..20 {
        for order in [[1, 0, 2], [0, 2, 1], [2, 1, 0], [1, 2, 0], [2, 0, 1]] {
            let sim = Simulator::new(Part::Scdq);
            for _ in 0..power_cycles {
                sim.power_cycle();
            }
            let pins = [sim.data(), sim.clk(), sim.load(0)];
            let [data, clk, load] = order.map(|pin| pins[pin].clone());
            let mut display = Scdq5544::new(data, clk, load, sim.delay());
            display.show("DONE").unwrap();
            let (count, first) = (sim.violations().len(), sim.violations()[0]);
            let expected =
                format!("{count} violations of the datasheet, first {first}. {BAD_BYTES}");
            assert_eq!(facts(&sim), [expected], "{order:?}");
            assert_eq!(causes(&sim), NONE, "{order:?}");
        }
    }
}

#[test]
fn a_violation_is_named_before_a_state_that_the_program_did_send() {
    let sim = Simulator::new(Part::Scdq);
    play(&sim, "l 100 C 100 c 100 L 3000");
    let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    display.power_down().unwrap();
    let violation = "partial byte: LOAD rose after 1 of 8 clocks (module 0, at 300 ns)";
    assert_eq!(
        facts(&sim),
        [format!(
            "1 violation of the datasheet: {violation}. {BAD_BYTES}"
        )]
    );
    assert_eq!(causes(&sim), ["the display is powered down. Call `wake()`"]);
}

#[test]
fn the_random_state_of_power_up_is_not_taken_for_a_command() {
    let (sim, mut words) = (showing("OK"), Vec::new());
    for _ in 0..40 {
        sim.power_cycle();
        words.push(sim.control_word(0));
        assert_eq!(
            causes(&sim),
            [
                "the program has not set the brightness since power-up or a broken byte. Call `init()` or `refresh()`"
            ]
        );
    }
    assert!(words.contains(&0xF8) && words.contains(&0xFF));
}

#[test]
fn violations_that_have_left_the_dots_right_are_no_cause() {
    let sim = Simulator::new(Part::Scdq);
    let display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    let mut display = display.with_timing(Timing::NO_DELAY);
    display.show_number(42).unwrap();
    assert_eq!(likely_causes(|| sim.assert_text("42")), NONE);
    let [fact] = &facts(&sim)[..] else {
        panic!("one line")
    };
    assert!(fact.ends_with("violations of the datasheet, first T_LDS: SDCLK rose too soon after LOAD fell (module 0, at 0 ns)"), "{fact}");
}

#[test]
fn failed_spi_writes_are_no_cause_before_or_after_they_heal() {
    for failing_write in 2..24 {
        let sim = Simulator::new(Part::Scdq);
        let mut display = Display::from_transport(Scdq, Spi::new(sim.spi_device(0), sim.delay()));
        for _ in 0..2 {
            sim.fail_write(failing_write);
            display.show("DONT").unwrap_err();
        }
        assert_eq!(causes(&sim), NONE, "{failing_write}");

        display.flush().unwrap();
        display.delay_ms(60_000);
        assert_eq!(causes(&sim), NONE, "{failing_write}");
        assert!(facts(&sim)[0].contains("first partial byte"));
    }
}

#[test]
fn forgetting_is_no_fault_of_the_program() {
    let sim = showing("DONE");
    sim.forget();
    assert_eq!((causes(&sim), facts(&sim)), (vec![], vec![]));

    let mut swapped = Scdq5544::new(sim.clk(), sim.data(), sim.load(0), sim.delay());
    swapped.show("DONE").unwrap();
    assert_eq!(causes(&sim), NONE);
    assert!(facts(&sim)[0].ends_with(BAD_BYTES));
}

/// Sends each byte with its bits in reverse.
struct Reversed<T>(T);

impl<T: Transport> Transport for Reversed<T> {
    type Error = T::Error;

    fn write(&mut self, module: usize, byte: u8) -> Result<(), T::Error> {
        self.0.write(module, byte.reverse_bits())
    }
}

impl<T: DelayNs> DelayNs for Reversed<T> {
    fn delay_ns(&mut self, ns: u32) {
        self.0.delay_ns(ns);
    }
}

#[test]
fn bits_in_reverse_are_not_taken_for_a_mode_or_a_font() {
    let mut lamp_tests = 0;
    for first in ' '..='~' {
        for (rest, has_init) in [("", true), ("T", true), ("EST", true), ("42", false)] {
            let sim = Simulator::new(Part::Scdq);
            let spi = Reversed(Spi::new(sim.spi_device(0), sim.delay()));
            let mut display = Display::from_transport(Scdq, spi);
            if has_init {
                display.init().unwrap();
            }
            display.show(&format!("{first}{rest}")).unwrap();
            lamp_tests += usize::from(sim.control_word(0) == 0xF8);
            assert_eq!(causes(&sim), NONE, "{first}{rest}");
        }
    }
    assert!(lamp_tests > 100);
}

#[test]
fn a_failed_write_that_has_changed_no_dot_is_only_a_fact() {
    let sim = Simulator::new(Part::Scdq);
    let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    display.show("DONT").unwrap();
    sim.fail_write(100);
    display.refresh().unwrap_err();
    assert_eq!(causes(&sim), NONE);
    assert_eq!(
        facts(&sim),
        ["LOAD is low, so a write has failed or was cancelled. Call `flush()`"]
    );
}

#[test]
fn a_random_control_word_is_a_cause_only_if_it_hides_the_dots() {
    let sim = Simulator::new(Part::Scdq);
    let mut pins = BitBang::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    let mut counts = [0; 2];
    for _ in 0..40 {
        sim.power_cycle();
        pins.write(0, 0xC0).unwrap();
        let hides = matches!(sim.control_word(0), 0xF8 | 0xFF);
        assert_eq!(causes(&sim).len(), usize::from(hides));
        counts[usize::from(hides)] += 1;
    }
    assert!(counts[0] > 0 && counts[1] > 0);
}

/// What must always hold: once a call has succeeded, no earlier fault is a cause, and a mode that it has set is.
#[test]
fn after_any_history_a_good_write_leaves_only_its_own_mode_as_a_cause() {
    let mut random = fastrand::Rng::with_seed(5544);
    let sim = Simulator::cascade(Part::Scdq, 2);
    let spi = Spi::cascade([sim.spi_device(0), sim.spi_device(1)], sim.delay());
    let mut display = Display::from_transport(Scdq, spi);
    for _ in 0..100 {
        for _ in 0..random.u8(..4) {
            match random.u8(..4) {
                0 => sim.power_cycle(),
                1 => sim.forget(),
                _ => {
                    sim.fail_write(random.u64(..300));
                    let _ = display.show_number(random.u32(..100_000_000));
                    sim.fail_write(u64::MAX);
                }
            }
        }
        let expected: &[&str] = if random.bool() {
            display.power_down().unwrap();
            &["the display is powered down. Call `wake()`"]
        } else {
            display.wake().unwrap();
            &[]
        };
        display.refresh().unwrap();
        assert_eq!(causes(&sim), expected);
    }
}
