//! The delays that the simulator provides: an exact one, and those that real HALs have.

use embedded_hal::delay::DelayNs;

use crate::sim::chip::Rng;
use crate::sim::shared::Shared;

/// A delay on the virtual clock. It is exact, unless you make it behave like a HAL's.
///
/// ```
/// use scdq5544::sim::{Part, Simulator};
/// use scdq5544::{Scdq5544, Timing};
///
/// // As rp2040-hal's `Timer`, under interrupts.
/// let sim = Simulator::new(Part::Scdq);
/// let timer = sim.delay().counting_ticks(1_000).with_stalls(7);
/// Scdq5544::new(sim.data(), sim.clk(), sim.load(0), timer).show("OK")?;
/// assert_eq!(sim.violations(), []);
///
/// // As atsamd-hal's `Delay`, which skips the short waits of `Timing::DATASHEET`.
/// let display = || Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay().rounding_down());
/// display().show("OK")?;
/// assert_eq!(sim.violations(), []);
/// display().with_timing(Timing::DATASHEET).show("OK")?;
/// assert_ne!(sim.violations(), []);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Async waits
///
/// With the `async` feature it is an async delay too. A wait starts at its first poll, and is pending
/// there. A dropped wait does not move the clock. The same holds for each bit of [`SpiBus`](super::SpiBus) and
/// [`SpiDevice`](super::SpiDevice).
///
/// **Run them under `Simulator::block_on`**, as the [async recipes](crate::manual::recipes_async) do. Waits that
/// run at once then overlap, and each ends at its exact time.
///
/// Under another executor, one wait at a time works, and ends at its second poll. Two that overlap, as in a timeout,
/// panic: only an executor knows when every task waits, so the simulator cannot know when to move its clock.
#[derive(Clone, Debug)]
pub struct Delay {
    pub(super) shared: Shared,
    kind: Kind,
    call_ns: Option<u32>,
    stalls: Option<Rng>,
}

#[derive(Clone, Copy, Debug)]
enum Kind {
    Exact,
    Ticks(u64),
    RoundsDown,
}

/// What a call to a timer takes if the test does not say: about a dozen cycles at 125 MHz.
const TIMER_CALL_NS: u32 = 100;

impl Delay {
    pub(in crate::sim) fn new(shared: &Shared) -> Self {
        Self {
            shared: shared.clone(),
            kind: Kind::Exact,
            call_ns: None,
            stalls: None,
        }
    }

    /// Rounds each wait up to ticks of `tick_ns`, and counts the tick that is under way as a whole
    /// one. So a wait can end up to a tick early, as on the timers of `rp2040-hal`, `esp-hal` and
    /// Embassy. A call takes 100 ns, unless [`with_call_time_ns`](Self::with_call_time_ns) says
    /// otherwise. This replaces [`rounding_down`](Self::rounding_down).
    ///
    /// # Panics
    ///
    /// If `tick_ns` is 0.
    #[must_use]
    pub fn counting_ticks(mut self, tick_ns: u32) -> Self {
        assert!(tick_ns > 0, "a tick lasts at least 1 ns");
        self.kind = Kind::Ticks(tick_ns.into());
        self
    }

    /// Rounds each wait down to whole microseconds, as `atsamd-hal`'s `Delay` does. This replaces
    /// [`counting_ticks`](Self::counting_ticks).
    #[must_use]
    pub fn rounding_down(mut self) -> Self {
        self.kind = Kind::RoundsDown;
        self
    }

    /// Delays about one call in four further, as an interrupt would, for up to three ticks or,
    /// without ticks, 3 µs. The same `seed` gives the same stalls.
    #[must_use]
    pub fn with_stalls(mut self, seed: u64) -> Self {
        self.stalls = Some(Rng::seeded(seed));
        self
    }

    /// Makes each call take `ns` before its wait begins.
    #[must_use]
    pub fn with_call_time_ns(mut self, ns: u32) -> Self {
        self.call_ns = Some(ns);
        self
    }

    /// When a wait of `ns` ends, if it is called at `now_ns`.
    fn deadline(&mut self, now_ns: u64, ns: u64) -> u64 {
        let (usual_call_ns, unit_ns) = match self.kind {
            Kind::Ticks(tick) => (TIMER_CALL_NS, tick),
            Kind::Exact | Kind::RoundsDown => (0, 1_000),
        };
        // Wider than the clock, since a loop of the longest waits soon reaches its end.
        let start = u128::from(now_ns) + u128::from(self.call_ns.unwrap_or(usual_call_ns));
        let (ns, tick) = (u128::from(ns), u128::from(unit_ns));
        let end = match self.kind {
            Kind::Exact => start + ns,
            Kind::Ticks(_) => start.max((start / tick + ns.div_ceil(tick)) * tick),
            Kind::RoundsDown => start + ns / 1_000 * 1_000,
        };
        let stall = |rng: &mut Rng| match rng.below(4) {
            0 => 3 * unit_ns * rng.below(65_536) as u64 / 65_536,
            _ => 0,
        };
        let stall_ns = self.stalls.as_mut().map_or(0, stall);
        u64::try_from(end + u128::from(stall_ns)).unwrap_or(u64::MAX)
    }

    fn wait(&mut self, ns: u64) {
        let shared = self.shared.clone();
        shared.wait_until(|now_ns| self.deadline(now_ns, ns));
    }
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.wait(ns.into());
    }

    fn delay_ms(&mut self, ms: u32) {
        self.wait(u64::from(ms) * 1_000_000);
    }
}

#[cfg(feature = "async")]
impl Delay {
    async fn wait_async(&mut self, ns: u64) {
        // A copy, so that a dropped wait uses up no stall.
        let mut after = self.clone();
        let deadline_ns = after.deadline(self.shared.now_ns(), ns);
        self.shared.turn(deadline_ns).await;
        self.shared.wait_until(|_| deadline_ns);
        *self = after;
    }
}

// The trait's own `delay_us` and `delay_ms` split a long wait, so a dropped one would have moved the clock.
#[cfg(feature = "async")]
impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        self.wait_async(ns.into()).await;
    }

    async fn delay_us(&mut self, us: u32) {
        self.wait_async(u64::from(us) * 1_000).await;
    }

    async fn delay_ms(&mut self, ms: u32) {
        self.wait_async(u64::from(ms) * 1_000_000).await;
    }
}
