import type { Chunk } from '../../../reader/reader.ts';
import { asBuffer } from '../../../reader/source.ts';
import { cellAt } from '../../../rows/derived.ts';
import { Slot, type Block, type CalendarSpan } from '../../../samples/block.ts';
import { readCell } from '../../../samples/read-cell.ts';
import type { Field, ScanPlan } from '../../../samples/scan-plan.ts';
import { sum } from '../../../values/lists.ts';
import { afterLines, beforeLines } from '../bytes/lines.ts';
import { rowAt } from '../csv/parser.ts';

/** The samples at one end of a label's rows, for as far inwards as their counter keeps its value. */
interface End {
  readonly counter: number;
  readonly outerLine: number;
  innerLine: number;
  isOpen: boolean;
}

function endsOf({ values, samples, labels }: Block, width: number, side: 'first' | 'last'): Map<number, End> {
  const ends = new Map<number, End>();
  let closed = 0;
  for (let count = 0; count < samples && closed < labels.length; count++) {
    const at = width * (side === 'first' ? count : samples - 1 - count);
    const label = values[at + Slot.Label]!;
    const line = values[at + Slot.Line]!;
    const counter = values[at + Slot.Time]!;
    const end = ends.get(label);
    if (end === undefined) ends.set(label, { counter, outerLine: line, innerLine: line, isOpen: true });
    else if (end.isOpen && counter === end.counter) end.innerLine = line;
    else if (end.isOpen) {
      end.isOpen = false;
      closed++;
    }
  }
  return ends;
}

/** Where some lines start. Each is sought from the chunk's nearer end, where nearly all of them lie. */
function startsOf(bytes: Uint8Array, lineCount: number, lines: readonly number[]): Map<number, number> {
  const sorted = lines.toSorted((a, b) => a - b);
  const starts = new Map<number, number>();
  let place = { line: 0, at: 0 };
  for (const line of sorted.filter((line) => line < lineCount / 2)) {
    place = { line, at: afterLines(bytes, place.at, line - place.line) };
    starts.set(line, place.at);
  }
  place = { line: lineCount, at: bytes.length };
  for (const line of sorted.filter((line) => line >= lineCount / 2).reverse()) {
    place = { line, at: beforeLines(bytes, place.at, place.line - line) };
    starts.set(line, place.at);
  }
  return starts;
}

/**
 * When each label's samples in a block were taken. Only the rows at their ends are read, so a counter's log is no slower
 * for having timestamps. A label with an unreadable timestamp there has no span.
 */
export function calendarSpans(plan: ScanPlan, fields: readonly Field[], chunk: Chunk, block: Block): CalendarSpan[] {
  const bytes = asBuffer(chunk.bytes);
  const { frame, derived = [], width, dateOrder } = plan;
  const firsts = endsOf(block, width, 'first');
  const lasts = endsOf(block, width, 'last');
  const lines = [...firsts.values(), ...lasts.values()].flatMap((end) => [end.outerLine, end.innerLine]);
  const starts = startsOf(bytes, block.lines, lines);
  function secondsAt(line: number): number {
    const { cells } = rowAt(bytes, starts.get(line)!, chunk.delimiter, line).row;
    const read = (field: Field) => readCell(cellAt({ ...frame, derived }, cells, field.column), field, dateOrder);
    return sum(fields.map((field) => read(field) ?? NaN));
  }

  return [...firsts].flatMap(([label, top]): CalendarSpan[] => {
    const bottom = lasts.get(label)!;
    const times = [secondsAt(top.outerLine), secondsAt(bottom.outerLine)] as const;
    const newest = times[0] > times[1] ? top : bottom;
    const span = { label, first: Math.min(...times), last: Math.max(...times), counter: newest.counter };
    const reached = secondsAt(newest.innerLine);
    return Number.isNaN(span.first + reached) ? [] : [{ ...span, reached: Math.min(reached, span.last) }];
  });
}
