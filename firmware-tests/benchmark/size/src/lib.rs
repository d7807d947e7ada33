//! The least hardware that a program can stand on: no runtime and no vector table, so all that is
//! linked belongs to the driver, its pins and its delay.

#![no_std]

#[path = "../../shared/hardware.rs"]
mod hardware;

pub use hardware::{Display, display};

/// Refers to a symbol that nothing defines, so a program that can panic does not link.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        safe fn this_program_can_panic() -> !;
    }
    this_program_can_panic()
}
