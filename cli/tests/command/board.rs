//! A seeded random board as an analyser with eight channels sees it: a display, its neighbours, and one fault.

use fastrand::Rng;

use crate::formats::{Format, OURS, Table};
use crate::sender::{Sender, legal};
use crate::wave::{EXAMPLE, Wave};

pub const LOAD: usize = 0;
pub const DATA: usize = 1;
pub const CLK: usize = 2;

/// A channel's level from each time in ns on.
type Signal = Vec<(f64, bool)>;

/// What a loose wire reads.
#[derive(Clone, Copy, Debug)]
pub enum Loose {
    Still,
    MovesAtPowerUp,
    Hum,
    /// A copy of another line, or a spike at each of its edges.
    Crosstalk,
    Spikes,
}

pub struct Board {
    random: Rng,
    sender: Sender,
    /// LOAD, SDATA, SDCLK, a second module's LOAD, and another device's chip select.
    signals: Vec<Signal>,
    ns: f64,
    pub modules: usize,
    pub has_reset: bool,
    pub context: String,
}

const SECOND_LOAD: usize = 3;
const CHIP_SELECT: usize = 4;

impl Board {
    /// Its first module ends up with the datasheets' example.
    pub fn new(seed: u64, most_modules: usize) -> Self {
        let mut random = Rng::with_seed(seed);
        let sender = [legal(&mut random, "scdq"), Sender::SLOW][random.usize(..2)];
        let mut board = Self {
            signals: [true, false, false, true, true]
                .map(|level| vec![(0.0, level)])
                .into(),
            ns: 20_000.0,
            modules: random.usize(1..=most_modules),
            has_reset: random.u8(..3) == 0,
            context: format!("seed {seed}, {sender:?}"),
            sender,
            random,
        };
        if board.has_reset {
            board.send(LOAD, &EXAMPLE[8..14]);
            board.reset();
        }
        // Another device on the bus takes single bytes, as a shift register does, or longer commands.
        let longest = board.random.choice([0, 0, 1, 4]).unwrap();
        for update in [&EXAMPLE[..2], &EXAMPLE[2..14], &EXAMPLE[14..]] {
            let start_ns = board.ns;
            board.send(LOAD, update);
            // Some programs send Clear and the brightness to all modules at once.
            if board.modules == 2 && update.len() == 2 && board.random.bool() {
                let mut edges = board.signals[LOAD].clone();
                edges.retain(|edge| edge.0 > start_ns);
                board.signals[SECOND_LOAD].extend(edges);
            } else if board.modules == 2 {
                board.send(SECOND_LOAD, update);
            }
            board.ns += board.random.choice([0.0, 5e4, 2e6]).unwrap();
            for _ in 0..board.random.usize(..=6 * longest.min(1)) {
                let length = board.random.usize(1..=longest);
                let bytes = Vec::from_iter((0..length).map(|_| board.random.u8(..)));
                board.add(CHIP_SELECT, Wave::framed([&bytes[..]], 1_000.0));
            }
        }
        board
    }

    fn send(&mut self, load: usize, bytes: &[u8]) {
        self.add(load, self.sender.send(bytes));
    }

    fn add(&mut self, load: usize, wave: Wave) {
        // The first row only has the idle levels.
        for (ns, levels) in &wave.0[1..] {
            for (line, &level) in [load, DATA, CLK].into_iter().zip(levels) {
                self.signals[line].push((self.ns + ns, level));
            }
        }
        self.ns += wave.0.last().unwrap().0 + 3_000.0;
    }

    /// The pins float, and then the program sets them up again.
    fn reset(&mut self) {
        self.ns += 1.5e6;
        // Fewer than eight clocks, or the noise could be a good byte.
        for _ in 0..self.random.usize(..14) {
            self.ns += 100.0 + self.random.f64() * 2e4;
            self.signals[self.random.usize(..3)].push((self.ns, self.random.bool()));
        }
        for (line, level) in [(CLK, false), (LOAD, false), (LOAD, true)] {
            self.ns += self.random.choice([4e3, 2e6]).unwrap();
            self.signals[line].push((self.ns, level));
        }
    }

    pub fn swap(&mut self, a: usize, b: usize) {
        self.signals.swap(a, b);
    }

    pub fn loosen(&mut self, line: usize, how: Loose) {
        self.context += &format!(", {} {how:?}", OURS[line]);
        let level = self.random.bool();
        let mut other = self.signals[(line + self.random.usize(1..3)) % 3].clone();
        other.dedup_by_key(|edge| edge.1);
        self.signals[line] = match how {
            Loose::Still => vec![(0.0, level)],
            Loose::MovesAtPowerUp => vec![(0.0, !level), (5_000.0, level)],
            Loose::Hum => self.pwm(5.0..7.3),
            Loose::Crosstalk => other.iter().map(|&(ns, high)| (ns + 5.0, high)).collect(),
            Loose::Spikes => {
                let spike = |&(ns, _): &(f64, bool)| [(ns + 5.0, !level), (ns + 55.0, level)];
                [(0.0, level)]
                    .into_iter()
                    .chain(other[1..].iter().flat_map(spike))
                    .collect()
            }
        };
    }

    /// Its period in ns is ten to one of these `powers`.
    fn pwm(&mut self, powers: std::ops::Range<f64>) -> Signal {
        let period = 10_f64.powf(powers.start + self.random.f64() * (powers.end - powers.start));
        let (duty, phase) = (0.1 + 0.8 * self.random.f64(), self.random.f64());
        let start = |count: usize| (count as f64 - phase) * period;
        let starts = (0..).map(start).take_while(|&ns| ns < self.ns);
        starts
            .flat_map(|ns| [(ns, true), (ns + duty * period, false)])
            .collect()
    }

    /// Words of random bits, with pauses. It gives their data, and a clock as I2C has it.
    fn serial(&mut self, bit_ns: f64) -> [Signal; 2] {
        let [mut data, mut clock] = [0; 2].map(|_| vec![(0.0, true)]);
        let mut ns = self.random.f64() * 5e4;
        while ns < self.ns {
            for bit in 0..10 {
                data.push((ns, bit == 9 || bit > 0 && self.random.bool()));
                if bit < 9 {
                    clock.extend([(ns + 0.9 * bit_ns, false), (ns + 1.4 * bit_ns, true)]);
                }
                ns += bit_ns;
            }
            ns += self.random.choice([1.0, 1.0, 40.0]).unwrap() * bit_ns;
        }
        [data, clock]
    }

    /// The capture with the names of the datasheet, and with the analyser's own.
    pub fn capture(&mut self, second_probe: Option<usize>) -> [String; 2] {
        let mut signals = self.signals.clone();
        let mut names = OURS.map(Some).to_vec();
        if self.modules == 2 {
            names.push(Some("LOAD2"));
        } else {
            signals.remove(SECOND_LOAD);
        }
        // It lies behind the level shifter.
        let late =
            |line: usize| Vec::from_iter(signals[line].iter().map(|&(ns, high)| (ns + 6.0, high)));
        signals.extend(second_probe.map(late));
        while signals.len() < 8 {
            let bit_ns = self.random.choice([1e3, 2.5e3, 8_681.0]).unwrap();
            match self.random.u8(..4) {
                0 => signals.push(vec![(0.0, self.random.bool())]),
                1 => signals.push(self.pwm(3.0..6.3)),
                kind => signals.extend(self.serial(bit_ns).into_iter().take(usize::from(kind) - 1)),
            }
        }
        names.resize(8, None);

        let mut order = Vec::from_iter(0..8);
        self.random.shuffle(&mut order);
        let mhz = self.random.choice([24.0, 24.0, 25.0, 100.0]).unwrap();
        let format = self
            .random
            .choice([Format::SigrokVcd, Format::DsView])
            .unwrap();
        self.context += &format!(", {mhz} MHz, channels {order:?}");
        let rows = sample(order.iter().map(|&line| &signals[line]), mhz, self.ns);
        let mut table = Table {
            names: Vec::new(),
            rows,
            mhz,
        };
        [true, false].map(|is_named| {
            let name = |(index, &line): (usize, &usize)| match names[line] {
                Some(name) if is_named => name.into(),
                _ => format!("D{index}"),
            };
            table.names = order.iter().enumerate().map(name).collect();
            table.save(format, 1.0)
        })
    }
}

/// A row for each sample up to `end_ns` in which a level is set.
fn sample<'a>(
    signals: impl Iterator<Item = &'a Signal>,
    mhz: f64,
    end_ns: f64,
) -> Vec<(f64, Vec<bool>)> {
    let mut edges = Vec::new();
    for (channel, signal) in signals.enumerate() {
        for (index, &(ns, level)) in signal
            .iter()
            .enumerate()
            .filter(|(_, edge)| edge.0 <= end_ns)
        {
            let sample = if index == 0 {
                0
            } else {
                (ns * mhz / 1e3).ceil() as u64
            };
            edges.push((sample, channel, level));
        }
    }
    edges.sort_by_key(|edge| edge.0);
    let mut levels = vec![false; 8];
    let row = |edges: &[(u64, usize, bool)]| {
        edges.iter().for_each(|edge| levels[edge.1] = edge.2);
        (edges[0].0 as f64 * 1e3 / mhz, levels.clone())
    };
    edges.chunk_by(|a, b| a.0 == b.0).map(row).collect()
}
