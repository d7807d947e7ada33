//! What an analyser's sampling can and cannot show.

use crate::capture::Resolution;

// The strictest part's minimums, in ns.
const T_DH: f64 = 25.0;
const T_DS: f64 = 50.0;
const T_SDCW: f64 = 70.0;
const T_BL: f64 = 600.0;

/// Each edge came at some time in the period before the sample that shows it.
#[derive(Clone, Copy)]
pub struct Sampling {
    resolution: Resolution,
    period_ns: f64,
}

impl Sampling {
    pub fn new(resolution: Resolution) -> Self {
        let period_ns = match resolution {
            Resolution::Rate(hz) => 1e9 / hz,
            Resolution::Step(ns) => ns,
        };
        // Times are whole nanoseconds from here on.
        Self {
            resolution,
            period_ns: period_ns.max(1.0),
        }
    }

    /// Whether a time that keeps its minimum can measure so little.
    pub fn explains(self, measured_ns: u64, minimum_ns: u64) -> bool {
        let rounding = if self.period_ns.fract() == 0.0 {
            0.0
        } else {
            1.0
        };
        measured_ns as f64 + self.period_ns + rounding > minimum_ns as f64
    }

    pub fn can_miss_a_clock(self) -> bool {
        self.period_ns > T_SDCW
    }

    pub fn can_miss_a_gap(self) -> bool {
        self.period_ns > T_BL
    }

    /// Where SDATA changes in the very sample in which SDCLK rises: whether the rules allow only
    /// that the clock came first.
    pub fn puts_clock_first(self) -> bool {
        T_DH < self.period_ns && self.period_ns <= T_DS
    }

    /// In that case, whether they allow either order, so that the bit is in doubt.
    pub fn hides_order(self) -> bool {
        self.period_ns > T_DS
    }

    pub fn describe(self) -> String {
        let period = self.period_ns;
        let mut text = match self.resolution {
            Resolution::Rate(hz) => format!(
                "sampled at {} MHz, so each time may be off by {period:.1} ns",
                hz.round() / 1e6
            ),
            Resolution::Step(_) => format!(
                "no sample rate is known, so times count as exact to {period} ns; see --sample-rate"
            ),
        };
        if self.can_miss_a_clock() {
            text += "\nthe sample rate is too low to judge the clock: a legal pulse of 70 ns can fall between two samples. Use 24 MHz or more";
        }
        text
    }
}
