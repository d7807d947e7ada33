//! The steps of the self-test, for any board, transport and part. You can copy this file into your project.
//!
//! `docs/first-light.md`, in the driver's manual, says what each step should show.

use embedded_hal::delay::DelayNs;
use scdq5544::command::Command;
use scdq5544::font::{Ascii, Font};
use scdq5544::model::Model;
use scdq5544::transport::Transport;
use scdq5544::{Align, Brightness, Display, Error, Glyph};

/// Every dot may be lit at this level, so a part that keeps the dots of lamp test stays within its ratings.
const LEVEL: Brightness = Brightness::Percent40;
const PAUSE_MS: u32 = 1_500;

/// Plays each step once, which takes 39 s. Call it in a loop.
pub fn round<T: Transport<N>, const N: usize>(
    display: &mut Display<T, impl Model, N, impl Font>,
) -> Result<(), Error<T::Error>> {
    display.init()?;
    let digits = display.frame().digits();

    // 1. The order of digits, rows and columns. An F looks different in each of the eight orientations.
    let text = ['1'].into_iter().chain(('F'..='Z').cycle());
    show(display, text.take(digits), LEVEL)?;
    display.delay_ms(PAUSE_MS);

    // 2. Every dot, lit and dark. Half of the digits at a time cannot be mistaken for lamp test.
    show(display, "2DOT".chars(), LEVEL)?;
    for first_lit in [0, 1] {
        display.frame().clear();
        for digit in (first_lit..digits).step_by(2) {
            display.frame().set_glyph(digit, Glyph::BLANK.inverted())?;
        }
        display.refresh()?;
        display.delay_ms(2 * PAUSE_MS);
    }

    // 3. An X from single rows. They come out of order, under one address, with a control word before each.
    show(display, "3".chars(), LEVEL)?;
    for y in [2, 4, 0, 3, 1] {
        for x in [y, 4 - y] {
            display.frame().field(2..3)?.set_dot(x, y, true)?;
        }
        display.send(0, Command::Brightness(LEVEL))?;
    }
    display.delay_ms(2 * PAUSE_MS);

    // 4. The seven levels, from the brightest. So few dots are lit that the heat guard leaves 100% alone.
    for (number, level) in "7654321".chars().zip(Brightness::ALL.into_iter().rev()) {
        show(display, "4 L".chars().chain([number]), level)?;
    }

    // 5. Clear blanks the dots and leaves the brightness.
    show(display, "5DIM".chars(), Brightness::Percent6_6)?;
    display.clear()?;
    display.delay_ms(PAUSE_MS);
    draw(display, "5DIM".chars())?;
    display.flush()?;
    display.delay_ms(PAUSE_MS);

    // 6. Lamp test keeps the dots, and a brightness ends it.
    show(display, "6ALL".chars(), LEVEL)?;
    for on in [true, false] {
        display.set_lamp_test(on)?;
        display.delay_ms(PAUSE_MS);
    }

    // 7. Power-down keeps the A, takes the B, and stays dark until a brightness comes.
    show(display, "7 A".chars(), LEVEL)?;
    display.power_down()?;
    draw(display, "7 AB".chars())?;
    display.flush()?;
    display.delay_ms(PAUSE_MS);
    display.wake()?;
    display.delay_ms(PAUSE_MS);
    Ok(())
}

/// Shows `text` for one pause. It resends everything, so a step does not depend on what the part held before.
fn show<T: Transport<N>, const N: usize>(
    display: &mut Display<T, impl Model, N, impl Font>,
    text: impl Iterator<Item = char>,
    level: Brightness,
) -> Result<(), Error<T::Error>> {
    draw(display, text)?;
    display.refresh()?;
    display.set_brightness(level)?;
    display.delay_ms(PAUSE_MS);
    Ok(())
}

/// The font is fixed, so that the dots are those of the manual in any project.
fn draw<T: Transport<N>, const N: usize>(
    display: &mut Display<T, impl Model, N, impl Font>,
    text: impl Iterator<Item = char>,
) -> Result<(), Error<T::Error>> {
    let mut frame = display.frame();
    Ok(frame.with_font(&Ascii).draw_chars(text, Align::Left)?)
}
