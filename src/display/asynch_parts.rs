//! One module on three pins, with an async delay.

use embedded_hal::digital::OutputPin;
use embedded_hal_async::delay::DelayNs;

use super::asynch::AsyncDisplay;
use crate::font::Standard;
use crate::model::{Model, Scd558, Scd5510, Scdq, Scdv};
use crate::state::DisplayState;
use crate::transport::{BitBang, LoadLines, Timing};

/// The async form of [`Scdq5544`](crate::Scdq5544): four digits in a row, on three pins.
///
/// Its methods are those of [`AsyncDisplay`], and `F` is its [font](crate::font).
///
/// ```
/// # #[cfg(feature = "sim")] embassy_futures::block_on(async {
/// use scdq5544::AsyncScdq5544;
/// # let sim = scdq5544::sim::Simulator::new(scdq5544::sim::Part::Scdq);
/// # let (data, clk, load, delay) = (sim.data(), sim.clk(), sim.load(0), sim.delay());
///
/// let mut display = AsyncScdq5544::new(data, clk, load, delay);
/// display.init().await?;
/// display.show("↑AB↓").await?;
/// sim.assert_text("↑AB↓");
/// # Ok::<(), Box<dyn core::error::Error>>(()) }).unwrap();
/// ```
pub type AsyncScdq5544<DATA, CLK, LOAD, DELAY, F = Standard> =
    AsyncDisplay<BitBang<DATA, CLK, LOAD, DELAY>, Scdq, 1, F>;

/// The async form of [`Scdv554x`](crate::Scdv554x): four digits in a column, on three pins.
pub type AsyncScdv554x<DATA, CLK, LOAD, DELAY, F = Standard> =
    AsyncDisplay<BitBang<DATA, CLK, LOAD, DELAY>, Scdv, 1, F>;

/// The async form of [`Scd558x`](crate::Scd558x): eight digits in a row, on three pins.
pub type AsyncScd558x<DATA, CLK, LOAD, DELAY, F = Standard> =
    AsyncDisplay<BitBang<DATA, CLK, LOAD, DELAY>, Scd558, 1, F>;

/// The async form of [`Scd5510x`](crate::Scd5510x): ten digits in a row, on three pins.
pub type AsyncScd5510x<DATA, CLK, LOAD, DELAY, F = Standard> =
    AsyncDisplay<BitBang<DATA, CLK, LOAD, DELAY>, Scd5510, 1, F>;

impl<DATA, CLK, LOAD, DELAY, M> AsyncDisplay<BitBang<DATA, CLK, LOAD, DELAY>, M>
where
    DATA: OutputPin,
    CLK: OutputPin,
    // Any `OutputPin`. With this bound, an array of pins gets the compiler's note about `LoadPins`.
    LOAD: LoadLines,
    DELAY: DelayNs,
    M: Model,
{
    /// Creates a display from its SDATA, SDCLK and LOAD pins and an async delay, such as
    /// `embassy_time::Delay`. Each may be owned or a `&mut`. It does not change the pins, so call
    /// [`init`](Self::init) next.
    pub const fn new(data: DATA, clk: CLK, load: LOAD, delay: DELAY) -> Self {
        Self {
            transport: BitBang::new(data, clk, load, delay),
            state: DisplayState::new(),
            font: Standard,
        }
    }
}

impl<DATA, CLK, LOAD, DELAY, M: Model, const N: usize, F>
    AsyncDisplay<BitBang<DATA, CLK, LOAD, DELAY>, M, N, F>
{
    /// Uses `timing` instead of [`Timing::DEFAULT`].
    #[must_use]
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.transport.timing = timing;
        self
    }

    /// Returns the pins and the delay. The display keeps what it shows.
    ///
    /// After a cancelled call, [`flush`](Self::flush) first. LOAD may be low on an incomplete byte,
    /// which the module executes when that pin rises.
    pub fn release(self) -> (DATA, CLK, LOAD, DELAY) {
        self.transport.release()
    }
}
