import type { Channel, Place } from '../log/log.ts';

const HEAD_SAMPLES = 64;

/** A digest of the samples at one mark, or between two. A mark is a time at which some segment begins or ends. */
export interface Cell {
  count: number;
  hash: number;
}

/** Mark i is cell 2i, and the times between it and the next are cell 2i + 1. */
export function cellOf(marks: readonly number[], time: number): number {
  let low = 0;
  let high = marks.length - 1;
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
export interface Segment extends Place {
  readonly first: number;
  last: number;
  lastPrint: number;
  /** The time and fingerprint of its first samples. */
  readonly head: { readonly time: number; readonly print: number }[];
  /** Null unless this pass compares overlaps. Only then are the cells filled. */
  readonly marks: readonly number[] | null;
  readonly cells: Map<number, Cell>;
}

export function newSegment({ file, line }: Place, time: number, marks: readonly number[] | null): Segment {
  return { file, line, first: time, last: time, lastPrint: NaN, head: [], marks, cells: new Map() };
}

/** A number that differs between two samples unless all their channels are equal. */
export function fingerprint(channels: readonly Channel[], values: Float64Array, at: number): number {
  let print = 0;
  for (let index = 0; index < channels.length; index++) {
    const value = values[at + channels[index]!.slot]!;
    // A fault and an empty cell each stand as a number that no sensor reads.
    if (value < Infinity) print = print * Math.E + value;
    else print = print * Math.E - (value === Infinity ? Math.PI : Math.SQRT2);
  }
  return print;
}

/** Whether it needs the fingerprint of the next sample. */
export const isDigesting = ({ marks, head }: Segment): boolean => marks !== null || head.length < HEAD_SAMPLES;

export function extendSegment(segment: Segment, time: number, print: number): void {
  if (time === segment.last && print === segment.lastPrint) return;
  segment.last = time;
  segment.lastPrint = print;
  if (segment.head.length < HEAD_SAMPLES) segment.head.push({ time, print });
  if (segment.marks === null) return;
  const index = cellOf(segment.marks, time);
  let cell = segment.cells.get(index);
  if (cell === undefined) {
    cell = { count: 0, hash: 0 };
    segment.cells.set(index, cell);
  }
  cell.count++;
  cell.hash = mix(mix(cell.hash, time), print);
}

/** Whether the first samples alone show that `later` does not repeat `earlier`, as after nearly every restart. */
export function contradicts(earlier: Segment, later: Segment): boolean {
  if (later.first < earlier.first) return true;
  const known = new Set(earlier.head.map(({ time, print }) => `${time} ${print}`));
  const knownUntil = earlier.head.at(-1)!.time;
  return later.head.some(({ time, print }) => time < knownUntil && !known.has(`${time} ${print}`));
}
