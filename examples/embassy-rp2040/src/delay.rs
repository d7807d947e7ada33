use embedded_hal_async::delay::DelayNs;

/// One cycle at 125 MHz, which is Embassy's default on the RP2040. On a faster clock the waits would be too short,
/// so lower this and round down: 6 at 150 MHz.
const CYCLE_NS: u32 = 8;

/// Spins for a wait under 2 µs, and awaits the timer for a longer one.
///
/// The timer takes more CPU time than such a short wait. In return, no other task runs during a write.
pub struct SpinOrSleep;

impl DelayNs for SpinOrSleep {
    async fn delay_ns(&mut self, ns: u32) {
        if ns < 2_000 {
            // Before `cortex-m` 0.7.8, this can end early on a Cortex-M7.
            cortex_m::asm::delay(ns.div_ceil(CYCLE_NS));
        } else {
            embassy_time::Timer::after_nanos(ns.into()).await;
        }
    }
}
