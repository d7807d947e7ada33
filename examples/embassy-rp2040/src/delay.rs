use embedded_hal_async::delay::DelayNs;

/// Three cycles at 125 MHz, Embassy's default. For a faster clock, lower it and round down.
const ROUND_NS: u32 = 24;

/// Spins for a wait under 2 µs, and awaits the timer for a longer one.
///
/// The timer costs more CPU time than such a short wait. The price is that no other task runs during a write.
///
/// The loop is for a Cortex-M0 or M0+, and would end early on a faster core such as the RP2350's. There, spin with
/// `cortex_m::asm::delay`, which never does but can take three times as long.
pub struct SpinOrSleep;

impl DelayNs for SpinOrSleep {
    async fn delay_ns(&mut self, ns: u32) {
        if ns >= 2_000 {
            return embassy_time::Timer::after_nanos(ns.into()).await;
        }
        // The last round is one cycle short, and the `nop` makes that up.
        // SAFETY: it touches only its own register and the flags.
        unsafe {
            core::arch::asm!(
                "nop", "2: subs {0}, #{1}", "bhi 2b",
                inout(reg) ns => _, const ROUND_NS, options(nomem, nostack),
            );
        }
    }
}
