//! An SPI peripheral that moves the simulated lines.

use std::vec::Vec;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{self, ErrorType, Operation};

use super::pins::{Delay, Fault, Pin};

const HALF_PERIOD_NS: u32 = 100;

/// An SPI bus in mode 0, most significant bit first, at 5 MHz. It reads zeros.
#[derive(Clone, Debug)]
pub struct SpiBus {
    data: Pin,
    clk: Pin,
    delay: Delay,
}

enum Step {
    Bit(bool),
    Wait(u32),
}

/// Fills what `operations` read, and returns what they do on the wire.
fn steps(operations: &mut [Operation<'_, u8>]) -> Vec<Step> {
    let mut steps = Vec::new();
    for operation in operations {
        let (mut words, read): (Vec<u8>, &mut [u8]) = match operation {
            Operation::Read(read) => (Vec::new(), read),
            Operation::Write(write) => (write.to_vec(), &mut []),
            Operation::Transfer(read, write) => (write.to_vec(), read),
            Operation::TransferInPlace(words) => (words.to_vec(), words),
            Operation::DelayNs(ns) => {
                steps.push(Step::Wait(*ns));
                continue;
            }
        };
        read.fill(0);
        words.resize(words.len().max(read.len()), 0);
        for word in words {
            steps.extend((0..8).rev().map(|bit| Step::Bit(word >> bit & 1 == 1)));
        }
    }
    steps
}

impl SpiBus {
    pub(super) fn new(data: Pin, clk: Pin, delay: Delay) -> Self {
        Self { data, clk, delay }
    }

    fn take(&mut self, step: Step) -> Result<(), Fault> {
        match step {
            Step::Wait(ns) => self.delay.delay_ns(ns),
            Step::Bit(bit) => {
                self.data.set_state(bit.into())?;
                self.delay.delay_ns(HALF_PERIOD_NS);
                self.clk.set_high()?;
                self.delay.delay_ns(HALF_PERIOD_NS);
                // A peripheral's clock returns to idle even after a fault.
                self.clk
                    .set_low()
                    .or_else(|fault| self.clk.set_low().and(Err(fault)))?;
            }
        }
        Ok(())
    }

    fn run(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
        steps(operations)
            .into_iter()
            .try_for_each(|step| self.take(step))
    }
}

impl ErrorType for SpiBus {
    type Error = Fault;
}

impl spi::SpiBus for SpiBus {
    fn read(&mut self, words: &mut [u8]) -> Result<(), Fault> {
        self.run(&mut [Operation::Read(words)])
    }

    fn write(&mut self, words: &[u8]) -> Result<(), Fault> {
        self.run(&mut [Operation::Write(words)])
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Fault> {
        self.run(&mut [Operation::Transfer(read, write)])
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Fault> {
        self.run(&mut [Operation::TransferInPlace(words)])
    }

    fn flush(&mut self) -> Result<(), Fault> {
        Ok(())
    }
}

/// A module on an [`SpiBus`], with its LOAD as chip select.
///
/// Like a real device, it raises chip select after a fault, even on half a byte. With the `async`
/// feature it is an async device too. That is pending before each bit and before it raises chip
/// select, and leaves chip select low if it is dropped there.
#[derive(Clone, Debug)]
pub struct SpiDevice {
    bus: SpiBus,
    select: Pin,
}

impl SpiDevice {
    pub(super) fn new(bus: SpiBus, select: Pin) -> Self {
        Self { bus, select }
    }
}

impl ErrorType for SpiDevice {
    type Error = Fault;
}

impl spi::SpiDevice for SpiDevice {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
        self.select.set_low()?;
        self.bus.run(operations).and(self.select.set_high())
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::spi::SpiDevice for SpiDevice {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
        use super::pins::yield_now;

        self.select.set_low()?;
        let mut result = Ok(());
        for step in steps(operations) {
            yield_now().await;
            result = result.and_then(|()| self.bus.take(step));
        }
        yield_now().await;
        result.and(self.select.set_high())
    }
}
