#![no_std]
#![no_main]

#[unsafe(no_mangle)]
fn _start(value: f32) -> bool {
    let mut display = scdq5544_size::display().with_font(scdq5544::font::Ascii);
    let number = scdq5544::Number::float(value, 1).fitted();
    display.init().is_ok() && display.show_number(number).is_ok()
}
