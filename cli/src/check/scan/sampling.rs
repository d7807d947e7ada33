//! The one model of measuring error: what an analyser's sampling and drift can hide.

use super::grid::MAX_AMBIGUOUS_STEPS;
use super::summary::CaptureSummary;

/// The period of 24 MHz, the lowest rate at which every correct waveform passes.
const ADVISED_NS: f64 = 41.7;
/// The crystals of the sender and the analyser differ by up to 100 ppm, so any time may measure this
/// share of what it is.
pub const DRIFT: f64 = 0.9999;
// Minimums that hold for every part, or for the strictest.
const T_DS: f64 = 50.0;
pub const T_SDCW: f64 = 70.0;
const T_SDCLK: f64 = 200.0;
const T_BL: f64 = 600.0;

/// From the mildest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// The times may well keep the rule.
    WithinSampling,
    Warning,
    /// The capture does not tell.
    CannotJudge,
    Broken,
}

/// Each edge came at some time in the period before the sample that shows it.
#[derive(Clone, Copy)]
struct Grid {
    period_ns: f64,
    rounding_ns: f64,
}

impl Grid {
    const fn exact(period_ns: f64) -> Self {
        Self {
            period_ns,
            rounding_ns: 0.0,
        }
    }

    fn rounded(period_ns: f64, step_ns: f64) -> Self {
        let is_whole = period_ns % step_ns == 0.0;
        Self {
            period_ns: period_ns.max(step_ns),
            rounding_ns: if is_whole { 0.0 } else { step_ns },
        }
    }

    /// What the time between two edges may be off by.
    fn error_ns(self) -> f64 {
        self.period_ns + self.rounding_ns
    }
}

/// Where the rate is a guess, only a grid that is fine and sure excuses a short time, and only what no
/// grid excuses is broken.
#[derive(Clone, Copy)]
pub struct Sampling {
    likely: Grid,
    coarsest: Grid,
    is_guess: bool,
}

impl Sampling {
    pub fn new(summary: &CaptureSummary) -> Self {
        // Times are whole nanoseconds from here on.
        let step_ns = if summary.step_ns % 1.0 == 0.0 {
            summary.step_ns
        } else {
            1.0 + summary.step_ns
        };
        // They may have been rounded to fewer decimals than the file could hold.
        let tens = std::iter::successors(Some(1_u64), |ns| ns.checked_mul(10));
        let divisor = summary.spans.divisor.max(1);
        let wider_ns = tens.take_while(|ns| divisor % ns == 0).last().unwrap_or(1) as f64;

        let Some(rate) = summary.rate else {
            return Self::guess(summary, step_ns, wider_ns);
        };
        let fits = |&step_ns: &f64| summary.spans.fit(1e9 / rate, step_ns);
        let rounding_ns = [step_ns, wider_ns]
            .into_iter()
            .find(fits)
            .unwrap_or(step_ns);
        let grid = match 1e9 / rate {
            period_ns if period_ns % 1.0 == 0.0 && rounding_ns < 2.0 => Grid::exact(period_ns),
            period_ns => Grid::rounded(period_ns, rounding_ns),
        };
        Self {
            likely: grid,
            coarsest: grid,
            is_guess: false,
        }
    }

    fn guess(summary: &CaptureSummary, step_ns: f64, wider_ns: f64) -> Self {
        let spans = &summary.spans;
        let whole = Grid::exact((spans.divisor as f64).max(step_ns.floor()));
        // Each grid that the edges fit, and whether that is more than chance.
        let mut grids = vec![(whole, true)];
        let mut search = |step_ns: f64| {
            let fit = spans.coarsest(step_ns)?;
            grids.push((Grid::rounded(fit.period_ns, step_ns), fit.is_sure));
            Some(())
        };
        // Rounding hardly ever leaves every time a multiple of five steps.
        let is_hidden = whole.period_ns < 5.0 * step_ns && search(step_ns).is_none();
        if wider_ns > step_ns && spans.show_rounding(wider_ns) {
            search(wider_ns);
        }
        if step_ns >= 2.0 && whole.period_ns < 5.0 * step_ns {
            // A fine grid may not be seen behind coarse rounding.
            let behind = |steps: f64| Grid {
                period_ns: steps * step_ns,
                rounding_ns: step_ns,
            };
            grids.push((behind(1.0), is_hidden && spans.show_rounding(step_ns)));
            grids.push((behind(MAX_AMBIGUOUS_STEPS), false));
        }

        let coarser = |a: Grid, b: Grid| if b.error_ns() > a.error_ns() { b } else { a };
        let trusted = grids.iter().filter(|(grid, is_sure)| {
            *is_sure && grid.period_ns <= ADVISED_NS + grid.rounding_ns / 4.0
        });
        Self {
            likely: trusted
                .map(|&(grid, _)| grid)
                .fold(Grid::exact(1.0), coarser),
            coarsest: grids.iter().map(|&(grid, _)| grid).fold(whole, coarser),
            is_guess: true,
        }
    }

    /// For a time, or a sum of times, that measures less than its minimum.
    pub fn judge(self, measured_ns: u64, minimum_ns: u64) -> Verdict {
        self.judge_without_drift(measured_ns, minimum_ns as f64 * DRIFT)
    }

    pub fn judge_without_drift(self, measured_ns: u64, minimum_ns: f64) -> Verdict {
        let explains = |grid: Grid| measured_ns as f64 + grid.error_ns() > minimum_ns;
        if !explains(self.coarsest) {
            Verdict::Broken
        } else if explains(self.likely) && self.likely.period_ns <= T_SDCW {
            Verdict::WithinSampling
        } else {
            Verdict::CannotJudge
        }
    }

    pub fn can_miss_a_clock(self) -> bool {
        self.coarsest.period_ns > T_SDCW
    }

    pub fn can_miss_a_gap(self) -> bool {
        self.coarsest.period_ns > T_BL
    }

    /// Where SDATA changes in the very sample in which SDCLK rises: whether the rules allow either
    /// order on every part, so that the bit is in doubt.
    pub fn hides_order(self) -> bool {
        self.coarsest.period_ns > T_DS
    }

    /// Whether two edges in one sample can be as far apart as `minimum_ns`.
    pub fn hides(self, minimum_ns: u64) -> bool {
        self.coarsest.period_ns > minimum_ns as f64
    }

    /// Whether `ns` is at most one sample.
    pub fn is_one_sample(self, ns: u64) -> bool {
        ns as f64 <= self.coarsest.error_ns()
    }

    /// Whether a pulse is surely shorter than the fastest bit.
    pub fn is_very_short(self, ns: u64) -> bool {
        ns as f64 + self.likely.error_ns() < T_SDCLK
    }

    /// The verdict on a capture whose samples do not tell, with what to do.
    pub fn cannot_judge(self) -> String {
        let rate = megahertz(self.coarsest);
        let faster = if self.coarsest.period_ns > ADVISED_NS {
            24
        } else {
            100
        };
        if self.is_guess {
            format!(
                "cannot judge: the verdict depends on the sample rate, which may be as low as {rate} MHz. Give it with --sample-rate"
            )
        } else {
            format!(
                "cannot judge: {rate} MHz is too slow for this waveform. Sample at {faster} MHz or more"
            )
        }
    }

    /// A sentence for a file whose known rate can miss a clock, and else nothing.
    pub fn too_slow(self) -> String {
        match self.can_miss_a_clock() && !self.is_guess {
            true => format!(
                " {} MHz is too slow for a fast sender.",
                megahertz(self.likely)
            ),
            false => String::new(),
        }
    }

    /// It offers no guess at the rate if the verdict depends on that.
    pub fn describe(self, is_in_doubt: bool) -> String {
        let (rate, error_ns) = (megahertz(self.likely), self.likely.period_ns);
        let how = match self.is_guess {
            true if is_in_doubt || error_ns <= 1.0 => {
                return "the file does not name its sample rate".into();
            }
            true => ", going by its times",
            false => "",
        };
        format!("sampled at {rate} MHz{how}, so each time may be off by {error_ns:.1} ns")
    }

    /// What a capture that passes could not have shown.
    pub fn blind_spot(self) -> Option<String> {
        let ns = self.likely.period_ns;
        (ns > T_SDCW).then(|| format!(
            "warning: this rate cannot show a glitch, or a time that is too short by less than {ns:.0} ns. To see those, sample at 24 MHz or more"
        ))
    }
}

fn megahertz(grid: Grid) -> f64 {
    let digits = if grid.period_ns < 1e3 { 1e2 } else { 1e6 };
    (1e3 / grid.period_ns * digits).round() / digits
}
