//! Makes calls on a rig, and checks each one at the pins.

use embassy_futures::{block_on, poll_once};
use embedded_hal::digital::OutputPin;
use scdq5544::sim::ViolationKind::{PartialByte, UndefinedByte};

use crate::call::Call;
use crate::oracle::Oracle;
use crate::rig::Rig;
use crate::rules::{Module, Path};

#[derive(Clone, Copy, Debug)]
pub enum Failure {
    None,
    /// This pin write fails.
    FailedWrite(u64),
    /// The future is dropped after this many polls. A blocking call is not affected.
    Dropped(u64),
}

pub struct Session {
    rig: Rig,
    oracle: Oracle,
    /// The driver knows what the modules hold: it has written, and nothing has failed since.
    is_known: bool,
    /// The calls since the last one that had to resend everything.
    partial_calls: usize,
    /// The control words that were asked for, from the last call that came to its end. A new driver starts dark.
    asked: Vec<u8>,
    /// The modules have lost power or had half a byte, and no call has resent everything since.
    is_disturbed: bool,
}

impl Session {
    pub fn new(rig: Rig) -> Self {
        Self {
            oracle: Oracle::new(&rig),
            rig,
            is_known: false,
            partial_calls: 0,
            asked: vec![0xFF],
            is_disturbed: false,
        }
    }

    pub fn rig(&self) -> &Rig {
        &self.rig
    }

    /// The display alone loses its supply.
    pub fn lose_power(&mut self) {
        self.rig.sim.power_cycle();
        self.is_disturbed = true;
    }

    fn modules(&self) -> Vec<Module> {
        let module = |module| Module {
            ram: self.rig.sim.ram(module),
            control: self.rig.sim.control_word(module),
        };
        (0..self.rig.modules).map(module).collect()
    }

    /// Returns whether the call came to its end.
    pub fn run(&mut self, call: &Call, failure: Failure) -> bool {
        let sim = self.rig.sim.clone();
        let context = format!("{}: {call:?} with {failure:?}", self.rig.name);
        let before = self.modules();
        sim.clear_log();

        let Some(succeeded) = self.make(call, failure) else {
            return false;
        };
        let mut bytes = Vec::from_iter((0..self.rig.modules).map(|module| sim.bytes(module)));
        if matches!(call, Call::Delay) {
            assert!(bytes.iter().all(Vec::is_empty), "{context}");
            return succeeded;
        }
        assert!(succeeded || !matches!(failure, Failure::None), "{context}");

        // An SPI device raises its chip select even on half a byte, which can do anything.
        let had_half_a_byte =
            self.rig.is_spi && !succeeded && matches!(failure, Failure::FailedWrite(_));
        for violation in sim.take_violations() {
            let is_half_byte = matches!(violation.kind, PartialByte(_) | UndefinedByte(_));
            assert!(had_half_a_byte && is_half_byte, "{context}: {violation}");
        }
        if had_half_a_byte {
            bytes.iter_mut().for_each(|bytes| _ = bytes.pop());
        }

        self.oracle.apply(call);
        let control = self.oracle.control_word();
        let wakes = self.asked.contains(&0xFF) && control != 0xFF;
        let resends = !self.is_known
            || wakes
            || self.partial_calls == 7
            || matches!(call, Call::Init | Call::Reset | Call::Refresh);
        self.asked.push(control);

        let play = |(before, bytes): (&Module, &Vec<u8>)| {
            let steps = before.play(bytes);
            steps.unwrap_or_else(|| panic!("{context}: a row has no address in {bytes:02X?}"))
        };
        let steps = Vec::from_iter(before.iter().zip(&bytes).map(play));
        let mut all_states = steps.iter().flatten().chain(&before);
        // A call that failed may have been on its way to too many dots.
        let may_dim = !self.is_known || !succeeded || all_states.any(Module::has_too_many_dots);
        let after = self.modules();
        for (module, bytes) in bytes.iter().enumerate() {
            let context = format!("{context}, module {module} got {bytes:02X?}");
            let goal = Module {
                ram: self.oracle.ram(module).to_vec(),
                control,
            };
            let path = Path {
                before: &before[module],
                steps: &steps[module],
                goal: &goal,
            };

            // The driver cannot know of a loss of power, but it expects one during power-down.
            if !self.is_disturbed || wakes {
                assert!(path.lights_only_the_goal(), "{context}");
                assert!(path.stays_cool() || self.oracle.allows_heat(), "{context}");
            }
            assert!(path.does_not_flicker(), "{context}");
            for word in bytes.iter().filter(|&&byte| byte >= 0xF0) {
                let is_guard = *word == 0xF1 && (may_dim || self.is_disturbed);
                assert!(self.asked.contains(word) || is_guard, "{context}");
            }
            if !succeeded {
                continue;
            }

            if resends || !self.is_disturbed {
                assert_eq!(after[module], goal, "{context}");
            }
            if resends {
                assert!(path.is_whole(bytes), "{context}");
            } else if !self.is_disturbed && !matches!(call, Call::Raw(..)) {
                let words = bytes.iter().filter(|&&byte| byte >= 0xF0).count();
                assert_eq!(bytes.len() - words, path.changed_bytes(), "{context}");
                let changes = usize::from(path.before.control != control);
                assert!(words == changes || may_dim && words == 2, "{context}");
            }
            assert!(self.is_load_high(module), "{context}");
        }

        self.is_known = succeeded;
        self.partial_calls = if resends { 0 } else { self.partial_calls + 1 };
        self.is_disturbed = had_half_a_byte || self.is_disturbed && !(resends && succeeded);
        if succeeded {
            self.asked = vec![control];
        }
        succeeded
    }

    /// If it is low, raising it gives the module a byte.
    fn is_load_high(&self, module: usize) -> bool {
        let sim = &self.rig.sim;
        let bytes = sim.bytes(module);
        sim.fail_write(u64::MAX);
        sim.load(module).set_high().unwrap();
        sim.bytes(module) == bytes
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
