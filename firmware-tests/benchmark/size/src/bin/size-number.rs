#![no_std]
#![no_main]

#[unsafe(no_mangle)]
fn _start(value: i32) -> bool {
    let mut display = scdq5544_size::display().with_font(scdq5544::font::Ascii);
    display.init().is_ok() && display.show_number(value).is_ok()
}
