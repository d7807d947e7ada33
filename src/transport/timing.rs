//! How long the transports wait.

/// The waits that a transport asks of its delay.
///
/// [`Timing::DATASHEET`] is right for every part, given a delay that never returns early.
///
/// ```
/// use scdq5544::Timing;
///
/// // Long wires: a 500 kHz clock, and 2 µs between bytes.
/// const SLOW: Timing = Timing::new(1_000, 1_000, 2_000);
///
/// // A timer that counts whole microseconds, and so may return up to 1 µs early.
/// const COARSE: Timing = Timing::DATASHEET.padded(1_000);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timing {
    pub(super) high_ns: u16,
    pub(super) low_ns: u16,
    pub(super) gap_ns: u16,
    padding_ns: u16,
}

impl Timing {
    /// The fastest that every part allows, even if pin writes take no time: eight clocks, 80 ns
    /// high and 120 ns low, and a 650 ns gap. A 600 ns gap would miss the SCDQ's 2250 ns a byte.
    pub const DATASHEET: Self = Self::new(80, 120, 650);

    /// Makes no delay call while sending. Only for pins that take 600 ns or more a write, such
    /// as those of a port expander.
    pub const NO_DELAY: Self = Self::new(0, 0, 0);

    /// Waits `high_ns` with SDCLK high, `low_ns` with it low, and `gap_ns` with LOAD high before
    /// each byte. On SPI only the gap applies. A clock or a gap of zero makes no delay call.
    ///
    /// The datasheets allow no duty cycle over 50%, so `low_ns` is raised to at least `high_ns`.
    ///
    /// The time that the code takes comes on top. Values below those of [`Timing::DATASHEET`]
    /// rely on that time, so check them on the wire.
    #[must_use]
    pub const fn new(high_ns: u16, low_ns: u16, gap_ns: u16) -> Self {
        Self {
            high_ns,
            low_ns: low_ns + high_ns.saturating_sub(low_ns),
            gap_ns,
            padding_ns: 0,
        }
    }

    /// Lengthens every wait by `padding_ns`. For a delay that can return early, pass its tick.
    ///
    /// No wait within a byte grows beyond 65,535 ns, which is enough for ticks of up to 64 µs.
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
}

impl Default for Timing {
    fn default() -> Self {
        Self::DATASHEET
    }
}
