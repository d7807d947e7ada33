//! The pins that the simulator provides.

use core::fmt;

use embedded_hal::digital::{self, OutputPin, PinState};
use embedded_hal::spi;

use crate::sim::chip::Line;
use crate::sim::shared::Shared;

/// The error of a write that [`Simulator::fail_write`](crate::sim::Simulator::fail_write) has failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Fault;

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("simulated pin fault")
    }
}

impl core::error::Error for Fault {}

impl digital::Error for Fault {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Fault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

/// An output pin wired to a simulated line.
#[derive(Clone, Debug)]
pub struct Pin {
    shared: Shared,
    line: Line,
}

impl Pin {
    pub(in crate::sim) fn new(shared: &Shared, line: Line) -> Self {
        Self {
            shared: shared.clone(),
            line,
        }
    }
}

impl digital::ErrorType for Pin {
    type Error = Fault;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Fault> {
        self.set_state(PinState::Low)
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        self.set_state(PinState::High)
    }

    fn set_state(&mut self, state: PinState) -> Result<(), Fault> {
        self.shared
            .change(|shared| shared.write(self.line, state.into()))
            .then_some(())
            .ok_or(Fault)
    }
}
