//! The recipes as whole programs, for a Cortex-M0+ and for the Uno.
//!
//! The programs named `whole-*` and `saving-*` build for both. Those named `peer-*` compare this driver with
//! `hcms-29xx` on the Cortex-M0+, and the others are for the Uno.
//!
//! Each function here is one round of a program's loop. `black_box` stands in for its sensors.

#![no_std]

#[cfg(target_arch = "arm")]
pub mod m0;
pub mod meter;
pub mod no_framebuffer;
#[cfg(target_arch = "avr")]
pub mod uno;

use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use panic_halt as _;
use scdq5544::font::Font;
use scdq5544::model::Scdq;
use scdq5544::transport::Transport;
use scdq5544::{Align, Display, Error, InputError, Number, Progress, TextTicker};

#[cfg(target_arch = "avr")]
pub use {avr_device::entry, scdq5544_uno::display};
#[cfg(target_arch = "arm")]
pub use {cortex_m_rt::entry, m0::display};

type Shown<T> = Result<(), Error<<T as Transport>::Error>>;

pub fn counter<T: Transport>(display: &mut Display<T, Scdq, 1, impl Font>) -> Shown<T> {
    for count in 0..black_box(20_u16) {
        display.show_number(count)?;
        display.delay_ms(50);
    }
    Ok(())
}

pub fn clock<T: Transport>(display: &mut Display<T, Scdq, 1, impl Font>) -> Shown<T> {
    for colon in [":", ""] {
        match black_box(Some((7_u8, 15_u8))) {
            Some((hours, minutes)) => write!(display, "{hours:2}{colon}{minutes:02}")?,
            None => write!(display, "--{colon}--")?,
        }
        display.delay_ms(500);
    }
    Ok(())
}

pub fn thermometer<T: Transport>(display: &mut Display<T, Scdq, 1, impl Font>) -> Shown<T> {
    match black_box(Some(-12.34_f32)) {
        Some(celsius) => {
            display.show_number(Number::float(celsius, 1).optional_unit("°").fitted())?;
        }
        None => display.show("--.-°")?,
    }
    display.delay_ms(500);
    Ok(())
}

pub fn ticker<T: Transport>(display: &mut Display<T, Scdq, 1, impl Font>) -> Shown<T> {
    scroll_reading(display, || black_box(21_i8))
}

pub fn float_ticker<T: Transport>(display: &mut Display<T, Scdq, 1, impl Font>) -> Shown<T> {
    scroll_reading(display, || Number::float(black_box(21.46), 1))
}

fn scroll_reading<T: Transport, R: core::fmt::Display>(
    display: &mut Display<T, Scdq, 1, impl Font>,
    read: impl Fn() -> R,
) -> Shown<T> {
    let mut ticker = TextTicker::new();
    loop {
        let text = heapless::format!(32; "{}°C IN", read());
        let progress = display.tick(&mut ticker, &text.map_err(|_| InputError::Format)?)?;
        display.delay_ms(60);
        if progress == Progress::PassEnded {
            return Ok(());
        }
    }
}

pub fn menu<T: Transport>(display: &mut Display<T, Scdq, 1, impl Font>) -> Shown<T> {
    let level = display.brightness().dimmer();
    display.frame().field(..1)?.draw_text("B", Align::Left)?;
    display.frame().field(1..)?.draw_number(level.percent())?;
    display.set_brightness(level)
}
