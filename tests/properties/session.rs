//! Makes calls on a rig, and checks each one at the pins.

use embassy_futures::{block_on, poll_once};
use scdq5544::sim::ViolationKind::{PartialByte, UndefinedByte};

use crate::call::Call;
use crate::oracle::Oracle;
use crate::rig::Rig;

#[derive(Clone, Copy, Debug)]
pub enum Failure {
    None,
    /// This pin write fails.
    FailedWrite(u64),
    /// The future is dropped after this many polls. A blocking call is not affected.
    Dropped(u64),
}

/// One module between two calls.
struct Snapshot {
    ram: Vec<[u8; 5]>,
    control: u8,
}

pub struct Session {
    rig: Rig,
    oracle: Oracle,
    /// The driver knows what the modules hold: it has written, and nothing has failed since.
    is_known: bool,
    /// The digit that each module was last given an address for, unless Clear came after.
    addressed: Vec<Option<usize>>,
    violations: usize,
}

impl Session {
    pub fn new(rig: Rig) -> Self {
        let (oracle, addressed) = (Oracle::new(&rig), vec![None; rig.modules]);
        Self {
            rig,
            oracle,
            is_known: false,
            addressed,
            violations: 0,
        }
    }

    pub fn rig(&self) -> &Rig {
        &self.rig
    }

    /// Returns whether the call came to its end.
    pub fn run(&mut self, call: &Call, failure: Failure) -> bool {
        let sim = self.rig.sim.clone();
        let context = format!("{}: {call:?} with {failure:?}", self.rig.name);
        let snapshot = |module| Snapshot {
            ram: sim.ram(module),
            control: sim.control_word(module),
        };
        let before: Vec<_> = (0..self.rig.modules).map(snapshot).collect();
        sim.clear_log();

        let Some(succeeded) = self.make(call, failure) else {
            return false;
        };
        if matches!(call, Call::Delay) {
            assert!(
                (0..self.rig.modules).all(|module| sim.bytes(module).is_empty()),
                "{context}"
            );
            return succeeded;
        }
        self.oracle.apply(call);
        assert!(succeeded || !matches!(failure, Failure::None), "{context}");

        // An SPI device raises its chip select even on half a byte.
        let is_excused =
            self.rig.is_spi && !succeeded && matches!(failure, Failure::FailedWrite(_));
        for violation in sim.violations().split_off(self.violations) {
            let is_half_byte = matches!(violation.kind, PartialByte(_) | UndefinedByte(_));
            assert!(is_excused && is_half_byte, "{context}: {violation}");
            self.violations += 1;
        }

        for (module, before) in before.iter().enumerate().filter(|_| succeeded) {
            let (after, bytes) = (snapshot(module), sim.bytes(module));
            let context = format!("{context}, module {module} got {bytes:02X?}");
            assert_eq!(after.ram, self.oracle.ram(module), "{context}");
            assert_eq!(after.control, self.oracle.control_word(), "{context}");

            let addressed = &mut self.addressed[module];
            if self.is_known
                && !matches!(
                    call,
                    Call::Init | Call::Reset | Call::Refresh | Call::Raw(..)
                )
            {
                assert_eq!(
                    bytes.len(),
                    changed_bytes(before, &after, *addressed),
                    "{context}"
                );
            }
            if !self.is_known && !matches!(call, Call::Reset) {
                assert!(is_whole(&after, &bytes), "{context}");
            }
            assert!(is_steady(before, &after, &bytes, addressed), "{context}");
            assert!(is_cool(&bytes), "{context}");
            // The first row after Clear or RST has an address, even if the same call sent one.
            if matches!(call, Call::Reset) || matches!(call, Call::Raw(..)) && bytes.contains(&0xC0)
            {
                *addressed = None;
            }
        }
        self.is_known = succeeded;
        succeeded
    }

    /// Whether the call succeeded, or `None` if its future was dropped before it began.
    fn make(&mut self, call: &Call, failure: Failure) -> Option<bool> {
        self.rig
            .sim
            .fail_write(if let Failure::FailedWrite(n) = failure {
                n
            } else {
                u64::MAX
            });
        let mut outcome = self.rig.driver.call(call);
        match failure {
            Failure::Dropped(0) if self.rig.is_async => None,
            Failure::Dropped(polls) if self.rig.is_async => {
                Some((0..polls).any(|_| poll_once(&mut outcome) == true.into()))
            }
            _ => Some(block_on(outcome)),
        }
    }
}

fn changed_bytes(before: &Snapshot, after: &Snapshot, addressed: Option<usize>) -> usize {
    let digits = before.ram.iter().zip(&after.ram).enumerate();
    let dots = digits.map(|(digit, (old, new))| {
        let rows = old.iter().zip(new).filter(|(old, new)| old != new).count();
        rows + usize::from(rows > 0 && addressed != Some(digit))
    });
    let most = if after.ram.iter().all(|rows| *rows == [0; 5]) {
        1
    } else {
        usize::MAX
    };
    dots.sum::<usize>().min(most) + usize::from(before.control != after.control)
}

/// Whether `bytes` have the control word, and Clear or every row.
fn is_whole(after: &Snapshot, bytes: &[u8]) -> bool {
    let rows = bytes.iter().filter(|&&byte| byte < 0xA0).count();
    bytes.contains(&after.control) && (bytes.contains(&0xC0) || rows >= 5 * after.ram.len())
}

/// Whether each row has an address, and every dot that is lit before and after stays lit.
fn is_steady(
    before: &Snapshot,
    after: &Snapshot,
    bytes: &[u8],
    addressed: &mut Option<usize>,
) -> bool {
    let kept = |digit: usize, row: usize| before.ram[digit][row] & after.ram[digit][row];
    bytes.iter().all(|&byte| match byte {
        0x00..=0x9F => {
            addressed.is_some_and(|digit| kept(digit, usize::from(byte / 32)) & !byte == 0)
        }
        0xA0..=0xBF => {
            *addressed = Some(usize::from(byte % 16));
            true
        }
        0xC0 => {
            *addressed = None;
            (0..before.ram.len()).all(|digit| (0..5).all(|row| kept(digit, row) == 0))
        }
        _ => true,
    })
}

/// Whether 100% comes after every row, and any other control word before them.
fn is_cool(bytes: &[u8]) -> bool {
    let has_row = |bytes: &[u8]| bytes.iter().any(|&byte| byte < 0xA0);
    bytes.iter().enumerate().all(|(index, &byte)| match byte {
        0xF0 => !has_row(&bytes[index..]),
        0xF1.. => !has_row(&bytes[..index]),
        _ => true,
    })
}
