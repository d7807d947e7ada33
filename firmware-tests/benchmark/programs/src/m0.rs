//! Pins of an RP2040 and a delay, without a HAL.

#[path = "../../shared/hardware.rs"]
mod hardware;

use core::ptr::without_provenance_mut;

use hardware::{Display, Pin};
use hcms_29xx::{Hcms29xx, UnconfiguredPin as Unused};

pub use hardware::Delay;

const GPIO_OE_SET: usize = 0xD000_0024;
const GPIO_OUT_SET: usize = 0xD000_0014;
const GPIO17_CTRL: usize = 0x4001_408C;
const FUNCTION_SIO: u32 = 5;

/// Makes `count` pins outputs, from GPIO17 upwards. That one starts high.
fn set_up_pins(count: usize) {
    // SAFETY: these are the registers of those pins, which nothing else uses.
    let write = |register: usize, value: u32| unsafe {
        without_provenance_mut::<u32>(register).write_volatile(value);
    };
    write(GPIO_OUT_SET, 1 << 17);
    write(GPIO_OE_SET, ((1 << count) - 1) << 17);
    (0..count).for_each(|pin| write(GPIO17_CTRL + 8 * pin, FUNCTION_SIO));
}

pub fn display() -> Display {
    set_up_pins(3);
    hardware::display()
}

/// Four characters of an HCMS-29xx on its four required pins, after `begin`.
pub fn hcms() -> Hcms29xx<4, Pin<19>, Pin<20>, Pin<18>, Pin<17>> {
    set_up_pins(4);
    let Ok(mut display) = Hcms29xx::new(Pin, Pin, Pin, Pin, Unused, Unused, Unused) else {
        unreachable!("the pins cannot fail");
    };
    let _ = display.begin();
    display
}
