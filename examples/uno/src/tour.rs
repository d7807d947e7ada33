//! A tour of the driver, in two programs, since all of it would fill the Uno's flash.
//! The tests run both on the host as well, and compare the bytes.

use embedded_hal::delay::DelayNs;
use scdq5544::font::{Ascii, Font, International, Narrow};
use scdq5544::model::Scdq;
use scdq5544::transport::Transport;
use scdq5544::{Align, Display, Error, Marquee, Number, Progress, Rotation, TextTicker};

/// Shows what is in the frame for a moment.
fn pause<T: Transport>(display: &mut Display<T, Scdq>) -> Result<(), Error<T::Error>> {
    display.flush()?;
    display.delay_ms(300);
    Ok(())
}

fn texts<T: Transport>(
    display: &mut Display<T, Scdq>,
    font: &dyn Font,
    texts: &[&str],
) -> Result<(), Error<T::Error>> {
    for text in texts {
        display
            .frame()
            .with_font(&font)
            .draw_text(text, Align::Left)?;
        pause(display)?;
    }
    Ok(())
}

/// The fonts, numbers, rotations and `write!`.
pub fn tour<T: Transport>(display: &mut Display<T, Scdq>) -> Result<(), Error<T::Error>> {
    display.init()?;
    // Cut to 16 bits, these code points would be `A`, `À`, `ｱ` and `Ł`.
    let beyond = "\u{10041}\u{100C0}\u{1FF71}\u{10141}";
    texts(
        display,
        &scdq5544::font::Standard,
        &["↑AB↓", "Á’℃", "1\r\n2\u{591}ｱ", beyond],
    )?;
    texts(display, &Ascii, &["~a°\u{301}", beyond])?;
    texts(
        display,
        &International,
        &["Łódź", "и\u{306}щάệ", "データ", "¾…", "がἀ", beyond],
    )?;
    texts(display, &Narrow(Ascii), &["12:34", "56.7,8"])?;

    for number in [
        Number::from(-7).zero_padded(),
        Number::hex(0xBEEF_u16),
        Number::fixed(235, 1),
        Number::float(-12.6, 2).fitted(),
        Number::float(1e-30, 2),
        // Cut to 16 bits, this would fit.
        Number::from(65_543_u32).fitted(),
    ] {
        display.show_number(number)?;
        pause(display)?;
    }

    for (count, rotation) in [
        Rotation::Deg90,
        Rotation::Deg180,
        Rotation::Deg270,
        Rotation::Deg0,
    ]
    .into_iter()
    .enumerate()
    {
        display.set_rotation(rotation)?;
        write!(display, "F{count:02}")?;
        pause(display)?;
    }
    // Counted in 16 bits that wrap, this would fit.
    if write!(display, "{0:32768}{0:32768}!", "").is_err() {
        display.show_bytes(b"\xE2\x86!\xC2\xB0", Align::Right)?;
        pause(display)?;
    }
    Ok(())
}

/// A ticker, and a marquee in each motion.
pub fn scrolls<T: Transport>(display: &mut Display<T, Scdq>) -> Result<(), Error<T::Error>> {
    display.init()?;
    display.show("↑AB↓")?;
    pause(display)?;

    let mut ticker = TextTicker::new().with_rests(5, 5);
    let mut progress = Progress::Scrolling;
    while progress == Progress::Scrolling {
        progress = display.tick(&mut ticker, "↑21°C")?;
        display.delay_ms(40);
    }
    let text = Marquee::new("21℃\nok");
    for mut marquee in [text.clone(), text.by_digit()] {
        let mut progress = Progress::Scrolling;
        while progress == Progress::Scrolling {
            progress = display.scroll(&mut marquee)?;
            display.delay_ms(40);
        }
    }
    Ok(())
}
