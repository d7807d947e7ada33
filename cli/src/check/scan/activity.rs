//! Tries every channel that changes as a LOAD, as its clock and as its data, all in one pass.

use scdq5544::sim::Part;

use super::framing::Framing;

/// Each is a bit of a word.
pub const MAX_CHANNELS: usize = 64;

/// One rise of a clock. Each word has a bit for each channel.
#[derive(Clone, Copy, Default)]
struct Clock {
    /// Those that were not at their first level just before it.
    flipped: u64,
    /// Those that changed since the rise before: in the low phase, and in the high phase.
    changes: [u64; 2],
}

#[derive(Default)]
struct Trace {
    signal: usize,
    last_ns: i64,
    /// `Activity::flipped` before and after its last edge.
    before_edge: u64,
    after_edge: u64,
    /// The channels that changed during its last high phase.
    in_high: u64,
    rises: u64,
    /// Its last eight rises, the latest last.
    clocks: [Clock; 8],
    /// With each other channel as the clock, and the `rises` of that channel at this one's last edge.
    framings: Vec<(Framing, u64)>,
}

/// Channels are known here by their index in `traces`, which is the order of their first edges.
pub struct Activity {
    traces: Vec<Trace>,
    first_levels: u64,
    /// The channels that are not at their first level: before the moment `ns`, and after it.
    flipped: u64,
    next: u64,
    ns: i64,
    part: Part,
    /// The framing of a channel that never changes.
    nothing: Framing,
}

impl Activity {
    pub fn new(part: Part) -> Self {
        Self {
            traces: Vec::new(),
            first_levels: 0,
            flipped: 0,
            next: 0,
            ns: i64::MIN,
            part,
            nothing: Framing::default(),
        }
    }

    pub fn index(&self, signal: usize) -> Option<usize> {
        self.traces.iter().position(|trace| trace.signal == signal)
    }

    /// What the signal `load` frames of the signal `clk`.
    pub fn framing(&self, load: usize, clk: usize) -> &Framing {
        match (self.index(load), self.index(clk)) {
            (Some(load), Some(clk)) => &self.traces[load].framings[clk].0,
            _ => &self.nothing,
        }
    }

    /// What each channel frames of the signal `clk`.
    pub fn framings(&self, clk: usize) -> impl Iterator<Item = &Framing> {
        let traces = self.traces.iter();
        traces.map(move |trace| self.framing(trace.signal, clk))
    }

    pub fn edge(&mut self, ns: i64, signal: usize, is_high: bool) {
        if ns > self.ns {
            self.end_moment();
            self.ns = ns;
        }
        let index = self.index(signal).unwrap_or(self.traces.len());
        if index == MAX_CHANNELS {
            return;
        } else if index == self.traces.len() {
            self.first_levels |= u64::from(!is_high) << index;
            self.traces.push(Trace {
                signal,
                last_ns: ns,
                framings: vec![Default::default(); MAX_CHANNELS],
                ..Trace::default()
            });
        }
        let is_flipped = is_high != (self.first_levels >> index & 1 == 1);
        self.next = self.next & !(1 << index) | u64::from(is_flipped) << index;
    }

    pub fn finish(&mut self) {
        self.end_moment();
        (0..self.traces.len()).for_each(|index| self.end_stretch(index, true));
    }

    /// A rise in the sample of another channel's edge counts as coming while that one is low.
    fn end_moment(&mut self) {
        let (changes, levels) = (self.flipped ^ self.next, self.flipped ^ self.first_levels);
        let channels = 0..self.traces.len();
        let each = |mask: u64| channels.clone().filter(move |index| mask >> index & 1 == 1);
        for index in each(changes & levels) {
            self.traces[index].in_high = self.traces[index].after_edge ^ self.flipped;
            self.end_stretch(index, false);
        }
        for index in each(changes & !levels) {
            let trace = &mut self.traces[index];
            trace.rises += 1;
            trace.clocks.copy_within(1.., 0);
            trace.clocks[7] = Clock {
                flipped: self.flipped,
                changes: [trace.after_edge ^ self.flipped, trace.in_high],
            };
        }
        each(changes & !levels).for_each(|index| self.end_stretch(index, false));
        self.flipped = self.next;
    }

    /// The channel `load` changes its level, or else the capture `is_over`.
    fn end_stretch(&mut self, load: usize, is_over: bool) {
        let is_high = (self.flipped ^ self.first_levels) >> load & 1 == 1;
        let length_ns = self.ns.abs_diff(self.traces[load].last_ns);
        for clk in (0..self.traces.len()).filter(|&clk| clk != load) {
            let total = self.traces[clk].rises;
            let (framing, counted) = &mut self.traces[load].framings[clk];
            let rises = total - std::mem::replace(counted, total);
            if framing.note_stretch(is_high, rises, length_ns, is_over) {
                self.read_byte(load, clk);
            }
        }
        let trace = &mut self.traces[load];
        (trace.last_ns, trace.before_edge, trace.after_edge) = (self.ns, self.flipped, self.next);
    }

    fn read_byte(&mut self, load: usize, clk: usize) {
        let clocks = self.traces[clk].clocks;
        let (channels, before) = (self.traces.len(), self.traces[load].before_edge);
        let (framing, _) = &mut self.traces[load].framings[clk];
        for index in 0..channels {
            let level = |flipped: u64| ((flipped ^ self.first_levels) >> index & 1) as u8;
            let bits = clocks.iter().map(|clock| level(clock.flipped));
            let byte = bits.rfold(0, |byte, bit| byte * 2 + bit);
            let data = framing.note_data(self.part, index, byte, level(before) == 1);
            for Clock { changes, .. } in &clocks[1..] {
                data.changes[0] += changes[0] >> index & 1;
                data.changes[1] += changes[1] >> index & 1;
            }
        }
        framing.note_byte();
    }
}
