//! The draws that are timed on every board.

use core::hint::black_box;

use embedded_hal::digital::OutputPin;
use scdq5544::{Align, Frame, Number};

/// Times each row of the benchmark's table of draws, in its order.
pub fn time_draws(frame: &mut Frame<'_>, marker: &mut impl OutputPin) {
    let mut time = |draw: &dyn Fn(&mut Frame<'_>) -> bool| {
        let _ = marker.set_high();
        black_box(draw(black_box(frame)));
        let _ = marker.set_low();
    };
    time(&|frame| write!(frame, "{}", black_box(1234_u16)).is_ok());
    time(&|frame| frame.draw_text(black_box("1234"), Align::Left).is_ok());
    time(&|frame| frame.draw_number(black_box(1234_u16)).is_ok());
    for value in [21.5, 1e-10, 1e-45, 1e10, f32::MAX] {
        time(&|frame| {
            frame
                .draw_number(Number::float(black_box(value), 1).fitted())
                .is_ok()
        });
    }
    time(&|frame| {
        frame
            .draw_number(Number::float(black_box(f32::MAX), 1))
            .is_ok()
    });
}
