import type { LogFile, Place } from '../log/log.ts';

const HEAD_SAMPLES = 64;

/** A digest of the samples at one mark, or between two. */
export interface Cell {
  count: number;
  hash: number;
}

/** Mark i is cell 2i, and the times between it and the next are cell 2i + 1. */
export function cellOf(marks: readonly number[], time: number): number {
  let [low, high] = [0, marks.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (marks[middle]! <= time) low = middle;
    else high = middle - 1;
  }
  return 2 * low + Number(marks[low] !== time);
}

const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);

function mix(hash: number, value: number): number {
  number[0] = value;
  const first = Math.imul(hash ^ halves[0]!, 0x9e3779b1);
  const second = Math.imul(first ^ (first >>> 15) ^ halves[1]!, 0x85ebca6b);
  return second ^ (second >>> 13);
}

/** The samples of one motor in one file, for as long as time does not fall. It keeps digests, never the samples. */
export class Segment implements Place {
  readonly file: LogFile;
  readonly line: number;
  readonly first: number;
  last: number;
  /** The time and fingerprint of its first samples, in turn. */
  readonly head: number[] = [];
  /** Filled only on a pass that has marks. */
  readonly cells = new Map<number, Cell>();
  private readonly marks: readonly number[] | null;
  private lastPrint = NaN;

  constructor({ file, line }: Place, time: number, marks: readonly number[] | null) {
    this.file = file;
    this.line = line;
    this.first = this.last = time;
    this.marks = marks;
  }

  /** Whether it needs the fingerprint of the next sample. */
  isDigesting(): boolean {
    return this.marks !== null || this.head.length < 2 * HEAD_SAMPLES;
  }

  add(time: number, print: number): void {
    if (time === this.last && print === this.lastPrint) return;
    this.last = time;
    this.lastPrint = print;
    if (this.head.length < 2 * HEAD_SAMPLES) this.head.push(time, print);
    if (this.marks !== null) this.digest(this.marks, time, print);
  }

  /** Whether the first samples alone show that `other` does not repeat this one, as after nearly every restart. */
  contradicts({ first, head }: Segment): boolean {
    const own = new Set(this.head.map((value, at) => (at % 2 === 0 ? `${value} ${this.head[at + 1]}` : '')));
    const known = this.head.at(-2)!;
    const strange = (time: number, at: number) => at % 2 === 0 && time < known && !own.has(`${time} ${head[at + 1]}`);
    return first < this.first || head.some((time, at) => (time > this.first || first === time) && strange(time, at));
  }

  private digest(marks: readonly number[], time: number, print: number): void {
    const index = cellOf(marks, time);
    let cell = this.cells.get(index);
    if (cell === undefined) this.cells.set(index, (cell = { count: 0, hash: 0 }));
    cell.count++;
    cell.hash = mix(mix(cell.hash, time), print);
  }
}
