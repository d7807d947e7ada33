// Runs a flat ATmega328P binary in avr8js at 16 MHz, and writes the display's lines as a VCD.
//
//     node uno.js BINARY VCD MILLISECONDS STATIC_BYTES
//
// It prints the deepest stack in bytes, and fails if that reaches the statics. The serial port goes to VCD.log.

import { readFileSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import { AVRIOPort, AVRUSART, CPU, PinState, avrInstruction, portBConfig, usart0Config } from 'avr8js';
import { Vcd } from './vcd.js';

const CYCLE_NS = 62.5;
const RAM = { start: 0x100, bytes: 2048 };
// MARK is the benchmark's: high while a timed call runs.
const PORT_B = { LOAD: 2, SDATA: 3, SDCLK: 5, MARK: 0 };

const [binary, path, milliseconds, statics] = process.argv.slice(2);
const flash = new Uint16Array(16_384);
// This throws if the program reaches the Uno's boot loader, in the last 512 bytes.
new Uint8Array(flash.buffer, 0, 32_256).set(readFileSync(binary));
const cpu = new CPU(flash, RAM.bytes);
const port = new AVRIOPort(cpu, portBConfig);

// LOAD starts high, as the wiring's pull-up holds it.
const vcd = new Vcd({ LOAD: true, SDATA: false, SDCLK: false, MARK: false });
port.addListener(() => {
  for (const [name, pin] of Object.entries(PORT_B)) {
    const state = port.pinState(pin);
    if (state === PinState.High || state === PinState.Low) {
      vcd.drive(Math.round(cpu.cycles * CYCLE_NS), name, state === PinState.High);
    }
  }
});

// Each line of the serial port, after its baud rate.
let log = '';
const usart = new AVRUSART(cpu, usart0Config, 16e6);
usart.onLineTransmit = (line) => (log += `${usart.baudRate}: ${line.trim()}\n`);

// A function moves SP by writing its high byte and then its low one. In between it means nothing.
const [SPL, SPH] = [0x5d, 0x5e];
let isHalfWritten = false;
cpu.writeHooks[SPH] = () => void (isHalfWritten = true);
cpu.writeHooks[SPL] = () => void (isHalfWritten = false);

// Runs on to the end of a byte, so that the trace does not stop inside one.
const end = (Number(milliseconds) * 1e6) / CYCLE_NS;
let stack = 0;
while (cpu.cycles < end || (!vcd.levels.LOAD && cpu.cycles < end + 16_000)) {
  avrInstruction(cpu);
  cpu.tick();
  if (!isHalfWritten) stack = Math.max(stack, RAM.start + RAM.bytes - 1 - cpu.SP);
  if (stack + Number(statics) >= RAM.bytes) {
    throw new Error(`${stack} bytes of stack reach the ${statics} bytes of statics`);
  }
}

vcd.save(path);
writeFileSync(`${path}.log`, log);
process.stdout.write(`${stack}\n`);
