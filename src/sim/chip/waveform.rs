//! The levels of the lines over time.

use std::vec::Vec;

#[derive(Clone, Copy, Debug)]
pub enum Line {
    Data,
    Clk,
    Rst,
    Load(u8),
}

impl Line {
    const COUNT: usize = 19;

    pub fn index(self) -> u8 {
        match self {
            Self::Data => 0,
            Self::Clk => 1,
            Self::Rst => 2,
            Self::Load(module) => 3 + module,
        }
    }
}

#[derive(Debug)]
pub struct Waveform {
    pub modules: u8,
    has_rst: bool,
    levels: [bool; Line::COUNT],
    start_ns: u64,
    start_levels: [bool; Line::COUNT],
    edges: Vec<(u64, Line, bool)>,
}

impl Waveform {
    pub fn new(modules: u8, has_rst: bool) -> Self {
        let levels = core::array::from_fn(|index| index >= Line::Rst.index().into());
        Self {
            modules,
            has_rst,
            levels,
            start_ns: 0,
            start_levels: levels,
            edges: Vec::new(),
        }
    }

    pub fn is_high(&self, line: Line) -> bool {
        self.levels[usize::from(line.index())]
    }

    pub fn record(&mut self, now_ns: u64, line: Line, high: bool) {
        self.levels[usize::from(line.index())] = high;
        self.edges.push((now_ns, line, high));
    }

    pub fn edges(&self) -> usize {
        self.edges.len()
    }

    /// The time of the last edge, or of the start.
    #[cfg(feature = "async")]
    pub fn end_ns(&self) -> u64 {
        self.edges.last().map_or(self.start_ns, |&(ns, ..)| ns)
    }

    pub fn restart(&mut self, now_ns: u64) {
        (self.start_ns, self.start_levels) = (now_ns, self.levels);
        self.edges.clear();
    }

    /// The lines that the display has.
    pub fn lines(&self) -> impl Iterator<Item = Line> {
        (0..self.modules)
            .map(Line::Load)
            .chain([Line::Data, Line::Clk])
            .chain(self.has_rst.then_some(Line::Rst))
    }

    /// The first level of each line, and then every edge.
    pub fn changes(&self) -> impl Iterator<Item = (u64, Line, bool)> {
        let first = |line: Line| {
            (
                self.start_ns,
                line,
                self.start_levels[usize::from(line.index())],
            )
        };
        self.lines().map(first).chain(self.edges.iter().copied())
    }
}
