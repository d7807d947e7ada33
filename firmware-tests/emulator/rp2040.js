// Runs a flat RP2040 binary in rp2040js, and writes the display's lines as a VCD.
//
//     node rp2040.js BINARY VCD MILLISECONDS [--interrupts | --150mhz | --no-boot2] [--spinlocks-held]
//
// It prints the deepest stack in bytes.

import { readFileSync } from 'node:fs';
import process from 'node:process';
import { GPIOPinState, RP2040 } from 'rp2040js';
import { Vcd } from './vcd.js';

// MARK is the benchmark's: high while a timed call runs. LED is the Pico's own.
const GPIO = { LOAD: 17, SDATA: 19, SDCLK: 18, MARK: 16, LED: 25 };

const [binary, path, milliseconds, option] = process.argv.slice(2);
const VECTOR_TABLE = option === '--no-boot2' ? 0 : 0x100;
const CYCLE_NS = option === '--150mhz' ? 1000 / 150 : 8;
const mcu = new RP2040();
const { clock, core } = mcu;

// A lost program would otherwise warn without end.
const fail = (component, message) => {
  throw new Error(`${component}: ${message} (pc ${core.PC.toString(16)})`);
};
mcu.logger = {
  debug() {},
  // rp2040js only logs SEV, with which Embassy wakes its own core.
  info(_, message) {
    if (message === 'SEV') core.eventRegistered = true;
  },
  // Embassy sets up the ring oscillator and the regulator, which no pin depends on.
  warn(component, message) {
    if (!/^(ROSC|VREG)/.test(component)) fail(component, message);
  },
  error: fail,
};

// rp2040js aborts a DMA transfer at once, but lacks the register that says so.
const CHAN_ABORT = 0x444;
const readDma = mcu.dma.readUint32.bind(mcu.dma);
mcu.dma.readUint32 = (offset) => (offset === CHAN_ABORT ? 0 : readDma(offset));

// rp2040js rounds the time to an alarm down, so that it rings up to 1 µs before its tick.
const TIMER = 0x40054;
for (const alarm of mcu.peripherals[TIMER].alarms) {
  const schedule = alarm.clockAlarm.schedule.bind(alarm.clockAlarm);
  alarm.clockAlarm.schedule = (ns) => schedule(Math.max(ns, alarm.targetMicros * 1000 - clock.nanos));
}

// LOAD starts high, as the wiring's pull-up holds it.
const vcd = new Vcd({ LOAD: true, SDATA: false, SDCLK: false, MARK: false, LED: false });
const drive = (name, high) => vcd.drive(Math.round(clock.nanos), name, high);

for (const [name, pin] of Object.entries(GPIO)) {
  mcu.gpio[pin].addListener((state) => {
    if (state === GPIOPinState.High || state === GPIOPinState.Low) {
      drive(name, state === GPIOPinState.High);
    }
  });
}

// The emulated SPI block moves no pins, so draw its eight clocks at the rate that it is set to.
const spi = mcu.spi[0];
spi.onTransmit = (byte) => {
  const SPI_FUNCTION = 1;
  const routed = [GPIO.SDATA, GPIO.SDCLK].every((pin) => mcu.gpio[pin].functionSelect === SPI_FUNCTION);
  if (!routed || spi.spiMode !== 0 || spi.dataBits !== 8) {
    fail('SPI', 'not eight bits in mode 0 on the pins of the display');
  }
  let half = 0;
  const step = () => {
    drive('SDCLK', half % 2 === 1);
    if (half === 16) return spi.completeTransmit(0);
    if (half % 2 === 0) drive('SDATA', ((byte << (half / 2)) & 0x80) !== 0);
    half += 1;
    alarm.schedule(0.5e9 / spi.clockFrequency);
  };
  const alarm = clock.createAlarm(step);
  step();
};

// rp2040js runs PIO from a JavaScript timer, without delay cycles or joined FIFOs. So step its first
// state machine here, by the core's clock.
const pio = mcu.pio[0];
const machine = pio.machines[0];
machine.clkDivRestart = () => {};
pio.run = () => {
  const FJOIN_TX = 1 << 30;
  if (machine.clockDivInt !== 1 || machine.clockDivFrac !== 0) fail('PIO', 'the clock is divided');
  if (machine.shiftCtrl & FJOIN_TX) machine.txFIFO.buffer = new Uint32Array(8);
};
let busyCycles = 0;
const tickPio = () => {
  if (--busyCycles > 0) return;
  const before = machine.cycles;
  machine.step();
  pio.checkChangedPins();
  busyCycles = machine.cycles - before;
};

const pass = (cycles) => {
  for (; cycles > 0 && machine.enabled && !machine.waiting; cycles--) {
    clock.tick(CYCLE_NS);
    tickPio();
  }
  clock.tick(cycles * CYCLE_NS);
};

// An interrupt, as the pins see it: about one instruction in 50 is held up for up to 3 µs.
let seed = 1;
const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const stall = () => (option === '--interrupts' && random(50) === 0 ? random(375) : 0);

// A reset by the debugger or the watchdog leaves the spinlocks as they were.
if (process.argv.includes('--spinlocks-held')) mcu.sio.spinLock = 0xffffffff;

// There is no boot ROM, so start from the vector table.
mcu.flash.set(readFileSync(binary));
core.VTOR = 0x10000000 + VECTOR_TABLE;
core.SP = mcu.flashView.getUint32(VECTOR_TABLE, true);
core.PC = mcu.flashView.getUint32(VECTOR_TABLE + 4, true) & ~1;

// Runs on to the end of a byte, so that the trace does not stop inside one.
const end = Number(milliseconds) * 1e6;
const top = core.SP;
let stack = 0;
while (clock.nanos < end || (!vcd.levels.LOAD && clock.nanos < end + 1e6)) {
  if (core.waiting) clock.tick(clock.nanosToNextAlarm || end);
  else pass(core.executeInstruction() + stall());
  stack = Math.max(stack, top - core.SP);
}

vcd.save(path);
process.stdout.write(`${stack}\n`);
