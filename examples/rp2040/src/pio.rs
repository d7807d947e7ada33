//! A transport of one's own: a PIO state machine makes the waveform, while the CPU goes on.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use rp2040_hal::gpio::bank0::{Gpio17, Gpio18, Gpio19};
use rp2040_hal::gpio::{FunctionPio0, Pin, PullDown, PullUp};
use rp2040_hal::pac::{PIO0, RESETS};
use rp2040_hal::pio::{Buffers, PIO0SM0, PIOBuilder, PIOExt, PinDir, PinState, ShiftDirection, Tx};
use scdq5544::transport::Transport;

/// SDATA, SDCLK and LOAD.
pub type PioPins = (
    Pin<Gpio19, FunctionPio0, PullDown>,
    Pin<Gpio18, FunctionPio0, PullDown>,
    Pin<Gpio17, FunctionPio0, PullUp>,
);

const DATA: u8 = 19;
const CLK: u8 = 18;
const LOAD: u8 = 17;

/// A word of the FIFO is a count and this many bytes, so its eight words hold a whole frame.
const BYTES_A_WORD: u8 = 3;

/// Drives one module from PIO0, at a system clock of 125 MHz or less.
pub struct Pio<DELAY> {
    fifo: Tx<PIO0SM0>,
    pins: PioPins,
    delay: DELAY,
    /// The bytes that wait for a word to fill, the first one lowest, and how many there are.
    bytes: u32,
    count: u8,
}

impl<DELAY: DelayNs> Pio<DELAY> {
    /// Starts the state machine. `delay` is only lent to the display's user.
    pub fn new(pio: PIO0, resets: &mut RESETS, pins: PioPins, delay: DELAY) -> Self {
        // At 8 ns a cycle a byte takes 2,256 ns: eight clocks of 120 ns low and 80 ns high, 16 ns
        // until LOAD rises, and a gap of 640 ns.
        let program = pio::pio_asm!(
            ".side_set 2", // SDCLK and LOAD
            "    pull          side 0b01",
            "    out y, 8      side 0b01", // the bytes in this word, less one
            "byte:",
            "    set x, 7      side 0b01",
            "bit:",
            "    out pins, 1   side 0b00 [7]",
            "    nop           side 0b00 [6]",
            "    nop           side 0b10 [7]",
            "    jmp x-- bit   side 0b10 [1]",
            "    set x, 8      side 0b00 [1]",
            "gap:",
            "    jmp x-- gap   side 0b01 [7]",
            "    jmp y-- byte  side 0b01 [6]",
        );
        let (mut pio, machine, ..) = pio.split(resets);
        let program = pio.install(&program.program).expect("a new PIO is empty");
        let (mut machine, _, fifo) = PIOBuilder::from_installed_program(program)
            .out_pins(DATA, 1)
            .side_set_pin_base(LOAD)
            .out_shift_direction(ShiftDirection::Right)
            .buffers(Buffers::OnlyTx)
            .build(machine);
        // LOAD is high before it becomes an output, or the module would see a pulse.
        machine.set_pins([(LOAD, PinState::High)]);
        machine.set_pindirs([DATA, CLK, LOAD].map(|pin| (pin, PinDir::Output)));
        machine.start();
        Self {
            fifo,
            pins,
            delay,
            bytes: 0,
            count: 0,
        }
    }

    /// Gives the pins and the delay back, once the last byte is out.
    pub fn release(mut self) -> (PioPins, DELAY) {
        let Ok(()) = self.wait_idle();
        (self.pins, self.delay)
    }

    fn send_word(&mut self) {
        if let Some(last) = self.count.checked_sub(1) {
            while !self.fifo.write(self.bytes << 8 | u32::from(last)) {}
            (self.bytes, self.count) = (0, 0);
        }
    }
}

impl<DELAY: DelayNs> Transport for Pio<DELAY> {
    type Error = Infallible;

    fn write(&mut self, _module: usize, byte: u8) -> Result<(), Infallible> {
        self.bytes |= u32::from(byte) << (8 * self.count);
        self.count += 1;
        if self.count == BYTES_A_WORD {
            self.send_word();
        }
        Ok(())
    }

    fn end_update(&mut self) -> Result<(), Infallible> {
        self.send_word();
        Ok(())
    }

    fn wait_idle(&mut self) -> Result<(), Infallible> {
        self.send_word();
        // The machine stalls only on `pull`, after the gap of its last byte.
        self.fifo.clear_stalled_flag();
        while !self.fifo.has_stalled() {}
        Ok(())
    }
}

impl<DELAY: DelayNs> DelayNs for Pio<DELAY> {
    fn delay_ns(&mut self, ns: u32) {
        self.delay.delay_ns(ns);
    }

    fn delay_us(&mut self, us: u32) {
        self.delay.delay_us(us);
    }

    fn delay_ms(&mut self, ms: u32) {
        self.delay.delay_ms(ms);
    }
}
