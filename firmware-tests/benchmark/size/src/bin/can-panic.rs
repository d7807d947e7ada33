//! Must fail to link, or the check on `no-panic` proves nothing.

#![no_std]
#![no_main]

use scdq5544_size as _;

#[unsafe(no_mangle)]
fn _start(text: &str) -> u8 {
    text.as_bytes()[4]
}
