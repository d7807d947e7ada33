use embedded_hal_async::delay::DelayNs;

/// One cycle at 125 MHz, Embassy's default. For a faster clock, lower it and round down.
const CYCLE_NS: u32 = 8;

/// Spins for a wait under 2 µs, and awaits the timer for a longer one.
///
/// The timer costs more CPU time than such a short wait. The price is that no other task runs during a write.
pub struct SpinOrSleep;

impl DelayNs for SpinOrSleep {
    async fn delay_ns(&mut self, ns: u32) {
        if ns < 2_000 {
            cortex_m::asm::delay(ns.div_ceil(CYCLE_NS));
        } else {
            embassy_time::Timer::after_nanos(ns.into()).await;
        }
    }
}
