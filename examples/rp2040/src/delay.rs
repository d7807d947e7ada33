use embedded_hal::delay::DelayNs;

/// A counted loop, for a Cortex-M0+ at 125 MHz or slower.
///
/// The HAL's `Timer` waits for its next microsecond tick, so it can return almost at once. A
/// loop cannot return early, and an interrupt only makes it longer.
pub struct SpinDelay;

impl DelayNs for SpinDelay {
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        // A round is three cycles of 8 ns. The last is one short, and the `movs` makes that up.
        // SAFETY: it touches only its own register and the flags.
        unsafe {
            core::arch::asm!(
                "movs {left}, {ns}",
                "2: subs {left}, #24",
                "bhi 2b",
                ns = in(reg) ns,
                left = lateout(reg) _,
                options(nomem, nostack),
            );
        }
    }
}
