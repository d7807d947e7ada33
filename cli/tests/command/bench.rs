//! The rules, on seeded random senders as a real bench shows them: with drift, glitches, start-up
//! noise, and channels that are shuffled and have no names.

use fastrand::Rng;

use crate::formats::{FORMATS, Format, OURS, Table};
use crate::sender::{Sender, legal};
use crate::wave::{EXAMPLE, Wave};
use crate::{Report, cases, check};

const LOAD: usize = 0;
const DATA: usize = 1;
const CLK: usize = 2;

struct Bench {
    random: Rng,
    mhz: f64,
    format: Format,
    context: String,
}

impl Bench {
    fn new(seed: u64, rates: &[f64]) -> Self {
        let mut random = Rng::with_seed(seed);
        let mhz = *random.choice(rates).unwrap();
        let formats = FORMATS.into_iter().filter(|format| format.names_its_rate());
        let format = random.choice(Vec::from_iter(formats)).unwrap();
        let context = format!("seed {seed}, {mhz} MHz, {format:?}");
        Self {
            random,
            mhz,
            format,
            context,
        }
    }

    /// Each line moves at random, and then they settle.
    fn start_up_noise(&mut self) -> Wave {
        let mut edges = vec![(9_000.0, CLK, false), (9_500.0, LOAD, true)];
        // Fewer than eight clocks, or the noise could be a good byte.
        for _ in 0..self.random.usize(1..=14) {
            edges.push((
                1.0 + self.random.f64() * 8_000.0,
                self.random.usize(..3),
                self.random.bool(),
            ));
        }
        Wave::from_edges(edges)
    }

    /// Checks `wave` with names and without, which has to give the same verdict and cause, or no verdict.
    fn check(&mut self, mut wave: Wave) -> Report {
        let (drift, phase) = (
            1.0 + (self.random.f64() - 0.5) * 2e-4,
            self.random.f64() * 1e3,
        );
        wave.0.iter_mut().for_each(|row| row.0 *= drift);
        let mut table = Table::new(wave.delayed(phase), OURS, self.mhz);
        let named = check(table.save(self.format, 1.0), &[]);

        if self.random.bool() {
            // An open input reads as the first level of LOAD does.
            let level = table.rows[0].1[LOAD];
            table = table.and("spare", |_, _| level);
        }
        if self.random.bool() {
            let (from, length) = (self.random.f64() * 2e5, self.random.f64() * 1e5);
            table = table.and("LED", |ns, _| (from..from + length).contains(&ns));
        }
        let mut order = Vec::from_iter(0..table.names.len());
        self.random.shuffle(&mut order);
        table.names = order.iter().map(|index| format!("D{index}")).collect();
        for (_, levels) in &mut table.rows {
            *levels = order.iter().map(|&index| levels[index]).collect();
        }
        let unnamed = check(table.save(self.format, 1.0), &[]);
        self.context += &format!("\n{}\n{}", named.all(), unnamed.all());
        let asks_for_names = !named.passes && unnamed.error.contains("Name its lines");
        let is_same = (&named.error, named.cause()) == (&unnamed.error, unnamed.cause());
        assert!(is_same || asks_for_names, "{}", self.context);
        named
    }
}

const FAST: [f64; 6] = [24.0, 25.0, 48.0, 50.0, 100.0, 200.0];
const ANY: [f64; 10] = [1.0, 2.0, 4.0, 8.0, 12.0, 16.0, 24.0, 24.0, 50.0, 100.0];

/// `wave` with `line` the other way for `width` ns from `at`.
fn with_pulse(wave: Wave, line: usize, at: f64, width: f64) -> Wave {
    let level = wave.0.iter().rfind(|row| row.0 <= at).unwrap().1[line];
    Wave::from_edges(
        [
            wave.edges(),
            vec![(at, line, !level), (at + width, line, level)],
        ]
        .concat(),
    )
}

#[test]
fn a_legal_sender_never_fails_whatever_the_drift_and_the_start_up() {
    for seed in 0..cases() {
        let mut bench = Bench::new(seed, if seed % 3 == 0 { &ANY } else { &FAST });
        let mut wave = legal(&mut bench.random, "scdq").send(&EXAMPLE);
        if bench.random.bool() {
            wave = bench.start_up_noise().then(0.0, wave);
        }
        let report = bench.check(wave);
        assert!(!report.is_broken(), "{}", bench.context);
        if bench.mhz >= 24.0 {
            assert!(
                report.passes && report.lines[2] == "#.#.# ##### .###. #.#.#",
                "{}",
                bench.context
            );
        }
    }
}

#[test]
fn a_stray_pulse_is_broken_and_named_with_its_line_and_its_time() {
    for seed in 0..cases() {
        let mut bench = Bench::new(seed, &FAST);
        let (byte, bit) = (
            bench.random.usize(1..25) as f64,
            bench.random.usize(..7) as f64,
        );
        // `SLOW` starts a byte every 10,251 ns, and its first clock rises 510 ns later.
        let start = 1_000.0 + 10_251.0 * byte;
        let places = [
            (CLK, 610.0 + 1_000.0 * bit),
            (CLK, 1_100.0 + 1_000.0 * bit),
            (LOAD, 1_100.0 + 1_000.0 * bit),
            (LOAD, 8_500.0),
        ];
        let (line, offset) = bench.random.choice(places).unwrap();
        let at = start + offset + bench.random.f64() * 200.0;
        // A later Clear makes up for nothing.
        let wave = Sender::SLOW.send(&[&EXAMPLE[..], &[0xC0]].concat());
        let report = bench.check(with_pulse(wave, line, at, 45.0));

        let glitch = format!("a glitch on {}; 1 time, first at ", OURS[line]);
        let all = report.all();
        let micros = all
            .split_once(&glitch)
            .map(|(_, rest)| rest.split(' ').next().unwrap());
        let late_ns = micros.map(|micros| micros.parse::<f64>().unwrap() * 1e3 - at);
        // The capture starts up to 1 µs early, and WaveForms counts from 5 µs.
        let origin = if bench.format == Format::WaveForms {
            5_000.0
        } else {
            0.0
        };
        assert!(
            late_ns.is_some_and(|ns| (-50.0..1_100.0).contains(&(ns + origin))),
            "{}",
            bench.context
        );
        assert!(
            report.is_broken() && !all.contains("start"),
            "{}",
            bench.context
        );
    }
}

#[test]
fn a_faulty_sender_never_passes_and_its_cause_is_named() {
    for seed in 0..cases() {
        let mut bench = Bench::new(seed, &ANY);
        let sender = if bench.random.bool() {
            Sender::SLOW
        } else {
            Sender {
                gap: 900.0,
                ..Sender::FASTEST
            }
        };
        let good = || sender.send(&EXAMPLE);
        let (wave, cause) = match seed % 12 {
            0 => (sender.send_bits(&EXAMPLE, 7), "wrong number of clocks"),
            1 => (sender.send_bits(&EXAMPLE, 9), "wrong number of clocks"),
            2 => (good().with(LOAD, |_| true), "loose wire or probe on LOAD"),
            3 => (good().with(DATA, |_| false), "loose wire or probe on SDATA"),
            4 => (good().with(CLK, |_| false), "loose wire or probe on SDCLK"),
            5 => (good().with(LOAD, |level| !level), "LOAD is inverted"),
            6 => (good().with(DATA, |level| !level), "SDATA is inverted"),
            7 => (
                Sender::SLOW.send(&EXAMPLE).with(CLK, |level| !level),
                "SPI mode 2",
            ),
            8 => (sender.send_in_mode_1(&EXAMPLE, 0.0), "SPI mode 1"),
            9 => (sender.send(&EXAMPLE.map(u8::reverse_bits)), "wrong order"),
            10 => (
                Wave::framed(EXAMPLE.chunks(2), 900.0),
                "held low over many bytes",
            ),
            _ => (Wave::new(&EXAMPLE, 300.0), "does not wait long enough"),
        };
        let report = bench.check(wave);
        assert!(!report.passes, "{}", bench.context);
        assert!(
            bench.mhz < 24.0 || report.all().contains(cause),
            "{}",
            bench.context
        );
    }
}

#[test]
fn noise_at_start_up_is_a_warning_only_if_clear_follows() {
    for seed in 0..cases() / 4 {
        let mut bench = Bench::new(seed, &FAST);
        let blinks = Wave::from_edges(vec![
            (100.0, LOAD, false),
            (900.0, CLK, true),
            (1_700.0, CLK, false),
            (2_500.0, LOAD, true),
        ]);
        let noise = blinks.then(1_000.0, bench.start_up_noise());
        let report = bench.check(noise.then(0.0, Sender::SLOW.send(&EXAMPLE[seed as usize % 2..])));
        let is_warned = report
            .all()
            .contains("warning: the lines broke a rule before the first good byte");
        assert_eq!(
            (report.passes, is_warned),
            (seed % 2 == 0, seed % 2 == 0),
            "{}",
            bench.context
        );
    }
}
