//! How long the transports wait.

use embedded_hal::delay::DelayNs;

const GAP_NS: u16 = 650;

/// The delay times that a transport uses.
///
/// [`Timing::DATASHEET`] is right for every part, on an exact delay and on a timer that counts
/// ticks of 650 ns or more. A delay that rounds down or skips short waits needs
/// [`padded`](Self::padded).
///
/// Pass it to `with_timing` on [`BitBang`](super::BitBang) or [`Spi`](super::Spi). A display on
/// three pins has that method too.
///
/// ```
/// use scdq5544::Timing;
///
/// // Long wires: a 500 kHz clock, and 2 µs between bytes.
/// const SLOW: Timing = Timing::new(1_000, 1_000, 2_000);
///
/// // A delay that rounds down to whole microseconds.
/// const COARSE: Timing = Timing::DATASHEET.padded(1_000);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timing {
    pub(super) high_ns: u16,
    pub(super) low_ns: u16,
    gap_ns: u16,
    padding_ns: u16,
}

impl Timing {
    /// The fastest timing that every part allows, even if pin writes take no time: eight clocks, 80
    /// ns high and 120 ns low, and a 650 ns gap. A 600 ns gap would violate the SCDQ's minimum of
    /// 2250 ns per byte.
    ///
    /// The gap is made with two waits of 325 ns. A timer that counts ticks may end the first at
    /// once, but then the second takes a whole tick.
    pub const DATASHEET: Self = Self::new(80, 120, GAP_NS);

    /// Makes no delay call while sending. Use it only with pins that take 600 ns or more for each
    /// write, such as those of a port expander, or on an AVR at 16 MHz or less.
    pub const NO_DELAY: Self = Self::new(0, 0, 0);

    /// Waits `high_ns` with SDCLK high, `low_ns` with it low, and `gap_ns` with LOAD high before
    /// each byte. On SPI only the gap applies. The datasheets allow no duty cycle over 50%, so
    /// `low_ns` is raised to at least `high_ns`.
    ///
    /// - **On a timer that counts ticks, a longer gap can come out shorter than the default.** Only
    ///   650 ns is made with two waits. Any other gap is one wait, which can end a whole tick early.
    ///   So add a tick: at 1 MHz, 700 is not safe, and 1,650 is.
    /// - Values below those of [`Timing::DATASHEET`] rely on the execution time of the code, so check
    ///   them with a logic analyser.
    /// - A gap of zero makes no delay call, and neither does a clock whose two times are both zero.
    ///   If only `high_ns` is zero, the driver calls `delay_ns(0)`. Some delays panic at that, such
    ///   as those of `stm32g0xx-hal` 0.2.
    #[must_use]
    pub const fn new(high_ns: u16, low_ns: u16, gap_ns: u16) -> Self {
        Self {
            high_ns,
            low_ns: low_ns + high_ns.saturating_sub(low_ns),
            gap_ns,
            padding_ns: 0,
        }
    }

    /// Lengthens every wait by `padding_ns`, for a delay that can return early. Pass the length of two
    /// of its ticks, unless the [table of delays](crate::manual::timing#hal-delays) gives a value.
    ///
    /// **Less than one tick is worse than no padding**, because the gap becomes one wait in place of
    /// two. On a 1 MHz timer, `padded(50)` can break the minimum that the default meets.
    ///
    /// No wait within a byte grows beyond 65,535 ns, which is enough for two ticks of 32 µs.
    #[must_use]
    pub const fn padded(self, padding_ns: u16) -> Self {
        Self {
            high_ns: self.high_ns.saturating_add(padding_ns),
            low_ns: self.low_ns.saturating_add(padding_ns),
            gap_ns: self.gap_ns.saturating_add(padding_ns),
            padding_ns: self.padding_ns.saturating_add(padding_ns),
        }
    }

    /// A wait that is no part of a byte, with the padding.
    pub(super) fn pad(self, ns: u32) -> u32 {
        ns.saturating_add(self.padding_ns.into())
    }

    /// The padding as a wait of its own, which follows a wait in µs or ms.
    pub(super) fn padding(self) -> Waits {
        match self.padding_ns {
            0 => Waits::None,
            ns => Waits::Whole(ns.into()),
        }
    }

    /// Whether the clock's phases have waits. The low phase is never the shorter, so it alone decides.
    pub(super) fn has_clock(self) -> bool {
        self.low_ns != 0
    }

    /// The waits before a byte, with `extra_ns` on top of the gap.
    pub(super) fn gap(self, extra_ns: u16) -> Waits {
        match self.gap_ns {
            GAP_NS => Waits::Halves(u32::from(GAP_NS) + u32::from(extra_ns)),
            0 => Waits::None,
            // Any other gap is the user's own. It stays one wait, since a delay that rounds down could skip two halves.
            ns => Waits::Whole(u32::from(ns) + u32::from(extra_ns)),
        }
    }

    /// The waits of a pulse that has to last `ns`.
    pub(super) fn pulse(self, ns: u32) -> Waits {
        match self.padding_ns {
            0 => Waits::Halves(ns),
            _ => Waits::Whole(self.pad(ns)),
        }
    }
}

/// How a time in ns is asked of a delay.
#[derive(Clone, Copy)]
pub(super) enum Waits {
    None,
    Whole(u32),
    /// An even time, as two equal waits. Two waits in a row span a whole tick of a timer, however early the first one ends.
    Halves(u32),
}

impl Waits {
    pub(super) fn run(self, delay: &mut (impl DelayNs + ?Sized)) {
        match self {
            Self::None => {}
            Self::Whole(ns) => delay.delay_ns(ns),
            Self::Halves(ns) => {
                delay.delay_ns(ns / 2);
                delay.delay_ns(ns / 2);
            }
        }
    }

    #[cfg(feature = "async")]
    pub(super) async fn run_async(
        self,
        delay: &mut (impl embedded_hal_async::delay::DelayNs + ?Sized),
    ) {
        match self {
            Self::None => {}
            Self::Whole(ns) => delay.delay_ns(ns).await,
            Self::Halves(ns) => {
                delay.delay_ns(ns / 2).await;
                delay.delay_ns(ns / 2).await;
            }
        }
    }
}

impl Default for Timing {
    fn default() -> Self {
        Self::DATASHEET
    }
}
