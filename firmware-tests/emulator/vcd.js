import { writeFileSync } from 'node:fs';

/** Records edges, and writes them as a VCD in steps of 1 ns. */
export class Vcd {
  #lines;
  #stamped = 0;

  /** `levels` has each signal's name and first level. */
  constructor(levels) {
    this.levels = { ...levels };
    const names = Object.keys(levels);
    this.#lines = [
      '$timescale 1 ns $end',
      '$scope module display $end',
      ...names.map((name) => `$var wire 1 ${this.#code(name)} ${name} $end`),
      '$upscope $end',
      '$enddefinitions $end',
      '#0',
      ...names.map((name) => `${+levels[name]}${this.#code(name)}`),
    ];
  }

  #code(name) {
    return String.fromCharCode(97 + Object.keys(this.levels).indexOf(name));
  }

  drive(ns, name, high) {
    if (this.levels[name] === high) return;
    this.levels[name] = high;
    if (ns !== this.#stamped) this.#lines.push(`#${ns}`);
    this.#stamped = ns;
    this.#lines.push(`${+high}${this.#code(name)}`);
  }

  save(path) {
    // Decoders drop an edge that no sample follows.
    writeFileSync(path, [...this.#lines, `#${this.#stamped + 1}`, ''].join('\n'));
  }
}
