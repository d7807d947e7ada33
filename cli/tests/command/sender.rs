//! A sender in which every time can be set.

use fastrand::Rng;

use crate::wave::Wave;

/// Times in ns.
#[derive(Clone, Copy, Debug)]
pub struct Sender {
    pub load_setup: f64,
    pub high: f64,
    pub low: f64,
    /// From a clock's rise to the next bit.
    pub hold: f64,
    /// From the last clock's fall to the rise of LOAD.
    pub load_hold: f64,
    pub gap: f64,
}

impl Sender {
    /// About 1 MHz, on no analyser's grid.
    pub const SLOW: Self = Self {
        load_setup: 510.0,
        high: 487.0,
        low: 513.0,
        hold: 487.0,
        load_hold: 251.0,
        gap: 2_003.0,
    };

    /// The SCDQ's very limits.
    pub const FASTEST: Self = Self {
        load_setup: 120.0,
        high: 80.0,
        low: 120.0,
        hold: 80.0,
        load_hold: 0.0,
        gap: 650.0,
    };

    /// The first bit goes out as LOAD falls.
    pub fn send(&self, bytes: &[u8]) -> Wave {
        self.send_bits(bytes, 8)
    }

    /// With `clocks` clocks to a byte. A ninth bit is 0.
    pub fn send_bits(&self, bytes: &[u8], clocks: u32) -> Wave {
        let (mut edges, mut ns) = (Vec::new(), 1_000.0);
        for byte in bytes {
            edges.extend([(ns, 0, false), (ns, 1, byte & 1 == 1)]);
            ns += self.load_setup;
            for bit in 1..=clocks {
                edges.extend([(ns, 2, true), (ns + self.high, 2, false)]);
                edges.extend(
                    (bit < clocks).then(|| (ns + self.hold, 1, u16::from(*byte) >> bit & 1 == 1)),
                );
                ns += self.high + self.low;
            }
            ns += self.load_hold - self.low;
            edges.push((ns, 0, true));
            ns += self.gap;
        }
        Wave::from_edges(edges)
    }

    /// In SPI mode 1, each bit goes out `delay` after the rise of its own clock.
    pub fn send_in_mode_1(&self, bytes: &[u8], delay: f64) -> Wave {
        let mut edges = self.send(bytes).edges();
        edges.retain(|&(_, line, _)| line != 1);
        let rises = Vec::from_iter(
            edges
                .iter()
                .filter(|edge| edge.1 == 2 && edge.2)
                .map(|edge| edge.0),
        );
        let bits = bytes
            .iter()
            .flat_map(|byte| (0..8).map(move |bit| byte >> bit & 1 == 1));
        edges.extend(
            rises
                .into_iter()
                .zip(bits)
                .map(|(ns, bit)| (ns + delay, 1, bit)),
        );
        Wave::from_edges(edges)
    }
}

/// Often at the very limits of the part, and never beyond them.
pub fn legal(random: &mut Rng, model: &str) -> Sender {
    let (setup, hold, cycle) = if model == "scdq" {
        (50.0, 25.0, 2_250.0)
    } else {
        (40.0, 20.0, 2_200.0)
    };
    let slack = random.choice([0.0, 10.0, 60.0, 600.0]).unwrap();
    let mut over = |minimum: f64| {
        minimum
            + if random.bool() {
                random.f64() * slack
            } else {
                0.0
            }
    };
    let high = over(70.0);
    let low = over(f64::max(70.0, 200.0 - high));
    let (load_setup, load_hold) = (over(setup), over(0.0));
    let gap = over(f64::max(
        600.0,
        cycle - load_setup - 8.0 * high - 7.0 * low - load_hold,
    ));
    let hold = random
        .choice([hold, high, high, high + low - 50.0])
        .unwrap();
    Sender {
        load_setup,
        high,
        low,
        hold,
        load_hold,
        gap,
    }
}

impl Wave {
    /// Each is a time, a line and its level.
    pub fn from_edges(mut edges: Vec<(f64, usize, bool)>) -> Self {
        edges.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut rows = vec![(0.0, [true, false, false])];
        for (ns, line, is_high) in edges {
            let (last_ns, mut levels) = rows[rows.len() - 1];
            levels[line] = is_high;
            if ns == last_ns {
                rows.pop();
            }
            rows.push((ns, levels));
        }
        Self(rows)
    }

    pub fn edges(&self) -> Vec<(f64, usize, bool)> {
        let changes = |pair: &[(f64, [bool; 3])]| {
            let ((_, before), (ns, after)) = (pair[0], pair[1]);
            (0..3)
                .filter(move |&line| before[line] != after[line])
                .map(move |line| (ns, line, after[line]))
        };
        self.0.windows(2).flat_map(changes).collect()
    }

    /// With one line's level put through `change`.
    pub fn with(mut self, line: usize, change: fn(bool) -> bool) -> Self {
        self.0
            .iter_mut()
            .for_each(|row| row.1[line] = change(row.1[line]));
        self
    }

    /// All but the first row come `ns` later.
    pub fn delayed(mut self, ns: f64) -> Self {
        self.0.iter_mut().skip(1).for_each(|row| row.0 += ns);
        self
    }

    /// This, and `other` from `pause` ns after its last edge.
    pub fn then(self, pause: f64, other: Self) -> Self {
        let end = self.0[self.0.len() - 1].0;
        let mut rows = self.0;
        rows.extend(
            other
                .0
                .iter()
                .map(|&(ns, levels)| (end + pause + ns, levels)),
        );
        Self(rows)
    }
}
