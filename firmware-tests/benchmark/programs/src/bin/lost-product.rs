//! Provokes the compiler's lost product, once `product` loses its attribute. It is scanned, never run.

#![no_std]
#![no_main]

use core::hint::black_box;

use scdq5544_uno as _;

#[cfg_attr(not(feature = "unguarded"), inline(never))]
fn product(a: u8, b: u8) -> u8 {
    a.wrapping_mul(b)
}

/// Keeps a product while `inner` runs.
fn keep(inner: impl FnOnce()) {
    let product = product(black_box(3), black_box(5));
    inner();
    black_box(product);
}

fn keep_5(inner: impl FnOnce()) {
    keep(|| keep(|| keep(|| keep(|| keep(inner)))));
}

fn keep_25(inner: impl FnOnce()) {
    keep_5(|| keep_5(|| keep_5(|| keep_5(|| keep_5(inner)))));
}

/// Keeps more than the registers and the first 62 bytes of the stack frame hold.
#[avr_device::entry]
fn main() -> ! {
    loop {
        keep_25(|| keep_25(|| keep_25(|| keep_25(|| {}))));
    }
}
