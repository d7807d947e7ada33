use embedded_hal::delay::DelayNs;

/// A counted loop, for a Cortex-M0 or M0+ that runs at `MHZ` or slower.
///
/// It waits about as long as it is asked to, where the HAL's `Timer` waits for a microsecond tick,
/// so it suits `Timing::DATASHEET`. It is not for other cores: a Cortex-M33 (the RP2350)
/// or an M7 can take fewer than three cycles a round, and would return early.
pub struct SpinDelay<const MHZ: u32>;

impl<const MHZ: u32> SpinDelay<MHZ> {
    /// Three cycles, rounded down so that the wait is rounded up.
    const ROUND_NS: u32 = {
        assert!(MHZ >= 12 && MHZ <= 3_000, "a round has to be 1 to 255 ns");
        3_000 / MHZ
    };
}

impl<const MHZ: u32> DelayNs for SpinDelay<MHZ> {
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        // The last round is one cycle short, and the `movs` makes that up.
        // SAFETY: it touches only its own register and the flags.
        unsafe {
            core::arch::asm!(
                "movs {left}, {ns}",
                "2: subs {left}, #{round}",
                "bhi 2b",
                ns = in(reg) ns,
                round = const Self::ROUND_NS,
                left = lateout(reg) _,
                options(nomem, nostack),
            );
        }
    }
}
