import { LIMITS } from '../../../rows/limits.ts';
import { KERNEL_BYTES } from './kernel-bytes.ts';

/** What the kernel asks of JavaScript. Positions are addresses in its memory. */
export interface Callbacks {
  cell(column: number, start: number, sample: number): number;
  label(textAt: number): number;
}

interface Exports {
  scan(...numbers: number[]): number;
  readonly samples: { readonly value: number };
}

/** Node's type definitions lack WebAssembly. */
declare const WebAssembly: {
  Memory: new (size: { initial: number }) => { readonly buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { readonly exports: Exports };
};

/** The powers of ten that a double holds exactly, so that up to 15 digits are read as `Number` reads them. */
export const POWERS = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

const PAGE = 64 * 1024;
export const ENTRY_BYTES = 40;
// The memory holds the powers of ten, an entry for each column, a batch of samples, and the chunk.
export const TABLE_AT = 256;
export const SAMPLES_AT = TABLE_AT + ENTRY_BYTES * (LIMITS.columns + 2);
export const SAMPLES_END = SAMPLES_AT + PAGE;
/** A sample that starts in the batch may end past it. */
export const CHUNK_AT = SAMPLES_END + 4 * PAGE;

/** kernel.wat, with its memory. A scan never waits, so one instance serves a thread. */
export class Kernel {
  static #shared: Kernel | undefined;
  callbacks: Callbacks | undefined;
  readonly bytes: Buffer;
  readonly integers: Int32Array;
  readonly reals: Float64Array;
  readonly exports: Exports;

  static shared(): Kernel {
    Kernel.#shared ??= new Kernel();
    return Kernel.#shared;
  }

  private constructor() {
    const memory = new WebAssembly.Memory({ initial: Math.ceil((CHUNK_AT + LIMITS.lineBytes) / PAGE) + 1 });
    this.bytes = Buffer.from(memory.buffer);
    this.integers = new Int32Array(memory.buffer);
    this.reals = new Float64Array(memory.buffer);
    this.reals.set(POWERS);
    const cell: Callbacks['cell'] = (column, start, sample) => this.callbacks!.cell(column, start, sample);
    const label: Callbacks['label'] = (textAt) => this.callbacks!.label(textAt);
    const module = new WebAssembly.Module(Buffer.from(KERNEL_BYTES, 'base64'));
    this.exports = new WebAssembly.Instance(module, { scanner: { memory, cell, label } }).exports;
  }
}
