// Runs a flat RP2040 binary in rp2040js, and writes the display's lines as a VCD.
//
//     node rp2040.js BINARY VCD MILLISECONDS [--interrupts]

import { readFileSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import { GPIOPinState, RP2040 } from 'rp2040js';

const CYCLE_NS = 8;
const VECTOR_TABLE = 0x100;
// MARK is the benchmark's: high while a timed call runs.
const GPIO = { LOAD: 17, SDATA: 19, SDCLK: 18, MARK: 16 };

const [binary, vcd, milliseconds, option] = process.argv.slice(2);
const mcu = new RP2040();
const { clock, core } = mcu;

// A lost program would otherwise warn without end.
const fail = (component, message) => {
  throw new Error(`${component}: ${message} (pc ${core.PC.toString(16)})`);
};
mcu.logger = { debug() {}, info() {}, warn: fail, error: fail };

// LOAD starts high, as the wiring's pull-up holds it.
const levels = { LOAD: true, SDATA: false, SDCLK: false, MARK: false };
const code = (name) => String.fromCharCode(97 + Object.keys(GPIO).indexOf(name));
const lines = [
  '$timescale 1 ns $end',
  '$scope module display $end',
  ...Object.keys(GPIO).map((name) => `$var wire 1 ${code(name)} ${name} $end`),
  '$upscope $end',
  '$enddefinitions $end',
  '#0',
  ...Object.keys(GPIO).map((name) => `${+levels[name]}${code(name)}`),
];
let stamped = 0;

function drive(name, high) {
  if (levels[name] === high) return;
  levels[name] = high;
  const now = Math.round(clock.nanos);
  if (now !== stamped) lines.push(`#${(stamped = now)}`);
  lines.push(`${+high}${code(name)}`);
}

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

// An interrupt, as the pins see it: about one instruction in 50 is held up for up to 3 µs.
let seed = 1;
const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const stall = () => (option === '--interrupts' && random(50) === 0 ? random(375) : 0);

// There is no boot ROM, so start from the vector table.
mcu.flash.set(readFileSync(binary));
core.VTOR = 0x10000000 + VECTOR_TABLE;
core.SP = mcu.flashView.getUint32(VECTOR_TABLE, true);
core.PC = mcu.flashView.getUint32(VECTOR_TABLE + 4, true) & ~1;

// Runs on to the end of a byte, so that the trace does not stop inside one.
const end = Number(milliseconds) * 1e6;
while (clock.nanos < end || (!levels.LOAD && clock.nanos < end + 1e6)) {
  clock.tick(core.waiting ? clock.nanosToNextAlarm || end : (core.executeInstruction() + stall()) * CYCLE_NS);
}

lines.push(`#${stamped + 1}`, '');
writeFileSync(vcd, lines.join('\n'));
