// Runs an STM32F4 program in QEMU, and writes the display's lines as a VCD.
//
//     node stm32f4.js ELF VCD BYTES
//
// QEMU has no model of the GPIO, but logs each write to it in order. So the trace has the right
// edges, 1 µs apart, and says nothing about time.

import { spawn } from 'node:child_process';
import process from 'node:process';
import { createInterface } from 'node:readline';
import { Vcd } from './vcd.js';

const PORT_B = { LOAD: 12, SDATA: 15, SDCLK: 13 };
const BSRR_WRITE = /^GPIOB: .* write .*offset 0x018, value (0x\w+)/;
// The other ports have the boards' flash chip, LEDs and debugger.
const OTHER_WRITE = /^GPIO[^B]: .* write /;

const [elf, path, bytes] = process.argv.slice(2);
const machine = '-M netduinoplus2 -nographic -monitor none -serial none -d unimp'.split(' ');
const qemu = spawn('qemu-system-arm', [...machine, '-kernel', elf], {
  stdio: ['ignore', 'inherit', 'pipe'],
  timeout: 120_000,
});

// LOAD starts high, as the wiring's pull-up holds it.
const vcd = new Vcd({ LOAD: true, SDATA: false, SDCLK: false });
let ns = 0;
let left = Number(bytes);
for await (const line of createInterface(qemu.stderr)) {
  if (OTHER_WRITE.test(line)) {
    qemu.kill('SIGKILL');
    throw new Error(`a write to another port: ${line}`);
  }
  const value = BSRR_WRITE.exec(line)?.[1];
  if (!value) continue;
  ns += 1000;
  const wasLow = !vcd.levels.LOAD;
  for (const [name, pin] of Object.entries(PORT_B)) {
    if (value & (0x10000 << pin)) vcd.drive(ns, name, false);
    if (value & (1 << pin)) vcd.drive(ns, name, true);
  }
  if (wasLow && vcd.levels.LOAD && --left === 0) break;
}
qemu.kill('SIGKILL');
vcd.save(path);
if (left > 0) throw new Error(`QEMU stopped ${left} bytes short of ${bytes}`);
