//! How the sender behaves around each LOAD pulse: the evidence from which a cause is named.

use std::collections::BTreeSet;

use crate::check::channels::names::Line;
use crate::check::scan::sampling::T_SDCW;

/// The lines at one moment of the capture.
#[derive(Clone, Copy)]
pub struct Moment {
    pub ns: i64,
    /// SDATA before it, unless that is undefined.
    pub data: Option<bool>,
    pub is_data_changing: bool,
    pub is_clock_rising: bool,
    /// SDCLK once its own edge, if it has one, is over.
    pub is_clock_high: bool,
}

/// One time for which a module's LOAD is low, or high.
#[derive(Clone, Default)]
pub struct LoadPhase {
    pub start_ns: i64,
    pub is_low: bool,
    /// It began before the capture did.
    pub is_cut: bool,
    pub clocks: u64,
    pub has_undefined_bit: bool,
    /// The length and the start of the clock's shortest phase, and the length of its longest, for low and high.
    pub phases: [Option<((u64, i64), u64)>; 2],
    clock_edge_ns: Option<i64>,
    /// The byte as SDATA stood just before each rise of SDCLK, and at each fall.
    early: u8,
    late: u8,
}

impl LoadPhase {
    pub fn new(start_ns: i64, is_low: bool, is_cut: bool) -> Self {
        Self {
            start_ns,
            is_low,
            is_cut,
            ..Self::default()
        }
    }

    fn note_phase(&mut self, end_ns: i64, was_high: bool) {
        if let Some(start_ns) = self.clock_edge_ns.replace(end_ns) {
            let phase = (end_ns.abs_diff(start_ns), start_ns);
            let (shortest, longest) = self.phases[usize::from(was_high)].get_or_insert((phase, 0));
            (*shortest, *longest) = (phase.min(*shortest), phase.0.max(*longest));
        }
    }
}

/// Counts over the whole capture.
#[derive(Default)]
pub struct Evidence {
    pub pulses: u64,
    pub pulses_of_a_byte: u64,
    /// The pulses of fewer than seven clocks.
    pub pulses_of_few_clocks: u64,
    pub pulses_from_a_high_clock: u64,
    /// Changes of SDATA under LOAD: in the sample of a clock's rise, later while the clock is high, and
    /// between two clocks.
    changes_on_rise: u64,
    changes_while_high: u64,
    changes_while_low: u64,
    /// Those of `changes_while_high` that follow the rise at once.
    changes_just_after_rise: u64,
    /// On or just after the eighth rise, when a sender in mode 0 has no bit left to put out.
    pub changes_after_last_bit: u64,
    /// The sender puts bits out as late as one sample before their clock.
    pub has_late_data: bool,
    pub has_one_sample_pulses: bool,
    /// Which bytes there are: as the module reads them, read early and read late.
    pub bytes: BTreeSet<u8>,
    pub early: BTreeSet<u8>,
    pub late: BTreeSet<u8>,
}

impl Evidence {
    /// An edge of SDATA or SDCLK.
    pub fn note_edge(
        &mut self,
        load_phase: &mut LoadPhase,
        moment: Moment,
        line: Line,
        is_high: bool,
    ) {
        let shift = |byte: u8| byte >> 1 | u8::from(moment.data == Some(true)) << 7;
        if line == Line::Clk {
            load_phase.note_phase(moment.ns, !is_high);
        }
        match (line, is_high) {
            (Line::Clk, true) => {
                load_phase.clocks += 1;
                load_phase.early = shift(load_phase.early);
                load_phase.has_undefined_bit |= moment.data.is_none();
                if load_phase.is_low && moment.is_data_changing {
                    self.changes_on_rise += 1;
                    self.changes_after_last_bit += u64::from(load_phase.clocks == 8);
                }
            }
            (Line::Clk, false) => load_phase.late = shift(load_phase.late),
            _ => {
                if load_phase.is_low && load_phase.clocks > 0 && !moment.is_clock_rising {
                    let is_last = load_phase.clocks == 8;
                    // No clock may fall this soon, so such a change belongs to the rise.
                    let is_soon = |edge_ns| (moment.ns.abs_diff(edge_ns) as f64) < T_SDCW;
                    let is_just_after =
                        moment.is_clock_high && load_phase.clock_edge_ns.is_some_and(is_soon);
                    self.changes_just_after_rise += u64::from(is_just_after);
                    self.changes_while_high += u64::from(moment.is_clock_high);
                    self.changes_after_last_bit += u64::from(moment.is_clock_high && is_last);
                    self.changes_while_low += u64::from(!moment.is_clock_high && !is_last);
                }
            }
        }
    }

    pub fn note_end(&mut self, load_phase: &LoadPhase, moment: Moment) {
        let is_byte = load_phase.clocks == 8;
        if !load_phase.is_low {
            self.pulses_from_a_high_clock += u64::from(moment.is_clock_high);
            return;
        }
        self.pulses += 1;
        self.pulses_of_few_clocks += u64::from(load_phase.clocks < 7);
        self.pulses_of_a_byte += u64::from(is_byte);
        self.early.extend(is_byte.then_some(load_phase.early));
        self.late.extend(is_byte.then_some(load_phase.late));
    }

    /// Whether SDATA mostly changes in the very sample of a clock's rise.
    pub fn changes_with_the_clock(&self) -> bool {
        self.changes_on_rise > self.changes_while_high + self.changes_while_low
    }

    /// Whether it mostly changes then or just after.
    pub fn changes_at_the_rise(&self) -> bool {
        let all = self.changes_on_rise + self.changes_while_high + self.changes_while_low;
        2 * (self.changes_on_rise + self.changes_just_after_rise) > all
    }

    /// Whether it mostly changes from the rise until the clock falls.
    pub fn changes_under_the_clock(&self) -> bool {
        self.changes_on_rise + self.changes_while_high > self.changes_while_low
    }
}
