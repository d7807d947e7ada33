//! The one test by which three channels are certain to be a module's lines. `docs/check.md` gives it in words.

use crate::check::scan::activity::Activity;
use crate::check::scan::framing::{Data, Framing};

pub fn nearly_all(count: u64, all: u64) -> bool {
    8 * count >= 7 * all
}

/// Whether nearly every low pulse after start-up frames exactly eight clocks, of a clock that mostly rests
/// between them.
pub fn frames_bytes(framing: &Framing) -> bool {
    let bytes = framing.bytes;
    bytes > 0 && nearly_all(bytes, bytes + framing.misses) && 2 * framing.stray_gaps <= bytes
}

/// Whether nearly every low pulse frames a word of another size.
pub fn frames_words(framing: &Framing) -> bool {
    nearly_all(framing.words, framing.pulses.max(1)) && !frames_bytes(framing)
}

/// Three signals, tried as LOAD, SDATA and SDCLK.
pub struct Trial<'a> {
    pub framing: &'a Framing,
    pub data: Data,
    /// No other device on this clock takes single bytes.
    pub is_alone: bool,
    is_defined: bool,
    /// SDATA behaves as a data line does.
    keeps_step: bool,
    /// The bytes have an order that another device or a free-running signal hardly ever makes.
    is_typical: bool,
}

impl<'a> Trial<'a> {
    pub fn new(activity: &'a Activity, [load, data, clk]: [usize; 3]) -> Self {
        let framing = activity.framing(load, clk);
        let unclocked = activity.framing(data, clk).unclocked;
        let data = activity.index(data).and_then(|data| framing.data.get(data));
        let (data, bytes) = (data.copied().unwrap_or_default(), framing.bytes);

        let is_defined = nearly_all(bytes - data.undefined, bytes);
        // A signal that is slow or still reads as 00 and FF, which are commands too.
        let varies = 2 * data.varied >= bytes || bytes == 1 && data.moved == 1;
        // A free-running signal changes in both phases of the clock, and also while that rests. SDATA may go to
        // an idle level after each byte on the bus.
        let [low, high] = data.changes;
        let is_in_phase = nearly_all(low.max(high), low + high);
        let bytes_on_bus = framing.pulses + framing.clocks_outside / 8;
        let rests = unclocked <= bytes_on_bus + 1;

        let signs = u8::from(varies) + u8::from(is_in_phase) + u8::from(rests);
        let has_order = data.restarts || data.writes_a_digit || data.addressed_rows >= 3;
        let is_typical = data.starts && signs >= 2 || has_order && varies && is_in_phase;
        // The clocks outside are less than a byte, or all belong to a chip select that frames longer commands.
        let has_the_rest = |other| frames_words(other) && other.clocks_outside == 8 * bytes;
        let is_shared = || frames_bytes(framing) && activity.framings(clk).any(has_the_rest);
        Self {
            framing,
            data,
            is_alone: framing.clocks_outside < 8 || is_shared(),
            is_defined,
            keeps_step: signs == 3,
            is_typical: is_typical && is_defined && (rests || data.undefined == 0),
        }
    }

    /// Whether the bytes prove that this is a display, whatever else uses the bus.
    pub fn is_proven(&self) -> bool {
        frames_bytes(self.framing) && self.is_typical
    }

    /// Whether the wires leave no doubt, though the bytes prove nothing. A name vouches for one of the two signs.
    pub fn is_plain(&self, is_load_named: bool, is_data_named: bool) -> bool {
        let (framing, is_data) = (self.framing, self.is_defined && self.keeps_step);
        let has_signs = self.is_alone && (is_data || is_data_named) || is_data && is_load_named;
        has_signs && frames_bytes(framing) && 2 * framing.bytes >= framing.pulses
    }

    /// Whether SDATA plays its part in the bytes, be they right or wrong.
    pub fn has_data(&self) -> bool {
        self.is_typical || self.keeps_step
    }
}
