//! One module on three pins: the types that most programs use.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::blocking::Display;
use crate::font::Standard;
use crate::model::{Model, Scd558, Scd5510, Scdq, Scdv};
use crate::state::DisplayState;
use crate::transport::{BitBang, LoadLines, Timing};

/// An SCDQ5541, SCDQ5542, SCDQ5543 or SCDQ5544 on three pins: four digits in a row.
///
/// Its methods are those of [`Display`], and `F` is its [font](crate::font).
///
/// ```
/// # #[cfg(feature = "sim")] {
/// use scdq5544::{Brightness, Scdq5544};
/// # let sim = scdq5544::sim::Simulator::new(scdq5544::sim::Part::Scdq);
/// # let (data, clk, load, delay) = (sim.data(), sim.clk(), sim.load(0), sim.delay());
///
/// let mut display = Scdq5544::new(data, clk, load, delay);
/// display.init()?;
/// display.show("↑AB↓")?;
/// display.set_brightness(Brightness::Percent53)?;
///
/// assert_eq!(sim.picture(), [
///     "..#.. ..#.. ####. ..#..",
///     ".###. .#.#. .#..# ..#..",
///     "#.#.# ##### .###. #.#.#",
///     "..#.. #...# .#..# .###.",
///     "..#.. #...# ####. ..#..",
/// ]);
/// # } Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[doc(alias(
    "SCDQ554x",
    "SCDQ5541",
    "SCDQ5541P",
    "SCDQ5541Q",
    "SCDQ5541R",
    "SCDQ5542"
))]
#[doc(alias(
    "SCDQ5542P",
    "SCDQ5542Q",
    "SCDQ5542R",
    "SCDQ5543",
    "SCDQ5543P",
    "SCDQ5543Q"
))]
#[doc(alias("SCDQ5543R", "SCDQ5544P", "SCDQ5544Q", "SCDQ5544R"))]
pub type Scdq5544<DATA, CLK, LOAD, DELAY, F = Standard> =
    Display<BitBang<DATA, CLK, LOAD, DELAY>, Scdq, 1, F>;

/// An SCDV5540 to SCDV5544 on three pins: four digits in a column.
///
/// Its methods are those of [`Display`], and `F` is its [font](crate::font).
#[doc(alias("SCDV5540", "SCDV5541", "SCDV5542", "SCDV5543", "SCDV5544"))]
pub type Scdv554x<DATA, CLK, LOAD, DELAY, F = Standard> =
    Display<BitBang<DATA, CLK, LOAD, DELAY>, Scdv, 1, F>;

/// An SCD5580A to SCD5584A on three pins: eight digits in a row.
///
/// Its methods are those of [`Display`], and `F` is its [font](crate::font).
#[doc(alias("SCD558xA", "SCD5580A", "SCD5581A", "SCD5582A", "SCD5583A", "SCD5584A"))]
pub type Scd558x<DATA, CLK, LOAD, DELAY, F = Standard> =
    Display<BitBang<DATA, CLK, LOAD, DELAY>, Scd558, 1, F>;

/// An SCD55100A to SCD55104A on three pins: ten digits in a row.
///
/// Its methods are those of [`Display`], and `F` is its [font](crate::font).
#[doc(alias(
    "SCD5510xA",
    "SCD55100A",
    "SCD55101A",
    "SCD55102A",
    "SCD55103A",
    "SCD55104A"
))]
pub type Scd5510x<DATA, CLK, LOAD, DELAY, F = Standard> =
    Display<BitBang<DATA, CLK, LOAD, DELAY>, Scd5510, 1, F>;

impl<DATA, CLK, LOAD, DELAY, M> Display<BitBang<DATA, CLK, LOAD, DELAY>, M>
where
    DATA: OutputPin,
    CLK: OutputPin,
    // Any `OutputPin`. With this bound, an array of pins gets the compiler's note about `LoadPins`.
    LOAD: LoadLines,
    DELAY: DelayNs,
    M: Model,
{
    /// Creates a display from its SDATA, SDCLK and LOAD pins and a delay. Each may be owned or a
    /// `&mut`. It does not change the pins, so call [`init`](Self::init) next.
    pub const fn new(data: DATA, clk: CLK, load: LOAD, delay: DELAY) -> Self {
        Self {
            transport: BitBang::new(data, clk, load, delay),
            state: DisplayState::new(),
            font: Standard,
        }
    }
}

impl<DATA, CLK, LOAD, DELAY, M: Model, const N: usize, F>
    Display<BitBang<DATA, CLK, LOAD, DELAY>, M, N, F>
{
    /// Uses `timing` instead of [`Timing::DEFAULT`].
    #[must_use]
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.transport.timing = timing;
        self
    }

    /// Returns the pins and the delay. The display keeps what it shows.
    pub fn release(self) -> (DATA, CLK, LOAD, DELAY) {
        self.transport.release()
    }
}
