//! An SPI peripheral that moves the simulated lines.

use std::vec::Vec;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{self, ErrorType, Operation};

use super::delay::Delay;
use super::pins::{Fault, Pin};

const HALF_PERIOD_NS: u32 = 100;

/// An SPI bus in mode 0, most significant bit first, at 5 MHz. It reads zeros.
///
/// With the `async` feature it is an async bus too, which is pending before each bit and in `flush`.
/// Each bit is an [async wait](Delay#async-waits). It is sent whole, or not at all if it is dropped.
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
    pub(in crate::sim) fn new(data: Pin, clk: Pin, delay: Delay) -> Self {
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
/// select. Dropped there, it leaves chip select low, as `ExclusiveDevice` of `embedded-hal-bus` does.
#[derive(Clone, Debug)]
pub struct SpiDevice {
    bus: SpiBus,
    select: Pin,
    #[cfg(feature = "async")]
    deselects_on_drop: bool,
}

impl SpiDevice {
    pub(in crate::sim) fn new(bus: SpiBus, select: Pin) -> Self {
        Self {
            bus,
            select,
            #[cfg(feature = "async")]
            deselects_on_drop: false,
        }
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
mod asynch {
    use embedded_hal::digital::OutputPin;
    use embedded_hal_async::delay::DelayNs;
    use embedded_hal_async::spi::{self, Operation};

    use super::{Fault, HALF_PERIOD_NS, Pin, SpiBus, SpiDevice, Step, steps};

    impl SpiBus {
        async fn run_async(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
            let mut result = Ok(());
            for step in steps(operations) {
                match step {
                    _ if result.is_err() => self.delay.delay_ns(0).await,
                    Step::Wait(ns) => self.delay.delay_ns(ns).await,
                    Step::Bit(_) => result = self.send_bit(step).await,
                }
            }
            result
        }

        /// A peripheral does not cut a clock pulse short. So the edges are made only when the bit's wait is over,
        /// from the time of its start, even if a shorter wait has moved the clock since.
        async fn send_bit(&mut self, bit: Step) -> Result<(), Fault> {
            let shared = self.delay.shared.clone();
            let start_ns = shared.now_ns();
            // A bit has three pin writes.
            let bit_ns = u64::from(2 * HALF_PERIOD_NS) + 3 * u64::from(shared.lock().write_time_ns);
            shared.turn(start_ns.saturating_add(bit_ns)).await;
            let now_ns = shared.now_ns();
            shared.lock().bus.rewind_to(start_ns);
            let result = self.take(bit);
            shared.wait_until(|_| now_ns);
            result
        }
    }

    impl spi::SpiBus for SpiBus {
        async fn read(&mut self, words: &mut [u8]) -> Result<(), Fault> {
            self.run_async(&mut [Operation::Read(words)]).await
        }

        async fn write(&mut self, words: &[u8]) -> Result<(), Fault> {
            self.run_async(&mut [Operation::Write(words)]).await
        }

        async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Fault> {
            self.run_async(&mut [Operation::Transfer(read, write)])
                .await
        }

        async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Fault> {
            self.run_async(&mut [Operation::TransferInPlace(words)])
                .await
        }

        async fn flush(&mut self) -> Result<(), Fault> {
            self.delay.delay_ns(0).await;
            Ok(())
        }
    }

    impl SpiDevice {
        /// Raises chip select when an async transaction is dropped, even on half a byte, as the
        /// shared device of `embassy-embedded-hal` does. Needs the `async` feature.
        #[must_use]
        pub fn deselecting_on_drop(mut self) -> Self {
            self.deselects_on_drop = true;
            self
        }
    }

    struct RaiseOnDrop(Option<Pin>);

    impl Drop for RaiseOnDrop {
        fn drop(&mut self) {
            if let Some(pin) = &mut self.0 {
                // Nobody is left to tell of a fault.
                let _ = pin.set_high();
            }
        }
    }

    impl spi::SpiDevice for SpiDevice {
        async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
            self.select.set_low()?;
            let mut guard = RaiseOnDrop(self.deselects_on_drop.then(|| self.select.clone()));
            let result = self.bus.run_async(operations).await;
            self.bus.delay.delay_ns(0).await;
            guard.0 = None;
            result.and(self.select.set_high())
        }
    }
}
