import type { Chunk, CutTest } from '../../../reader/reader.ts';
import { asBuffer } from '../../../reader/source.ts';
import { filledWidth } from '../../../rows/layout.ts';
import { isComment, isTotals } from '../../../rows/row-kinds.ts';
import { isValue } from '../../../values/is-value.ts';
import { cleanText } from '../../../values/text.ts';
import { parseStamp } from '../../../values/timestamps.ts';
import { TAIL_BYTES } from './chunks.ts';
import { firstRows } from './parser.ts';

const CELLS_COMPARED = 20;

/** What follows a cell's leading digits, with its own digits and signs made alike: `.0` for both 95.0 and -7.5. */
const formOf = (cell: string): string =>
  cell
    .replace(/^[+-]? *\d*/, '')
    .replace(/\d/g, '0')
    .replaceAll('+', '-');

const wholeDigits = (cell: string): number => /^[+-]? *(\d*)/.exec(cell)![1]!.length;
const begins = (whole: string, start: string): boolean => whole.length > start.length && whole.startsWith(start);

/** Among M1 to M12, a last `M1` may be the start of `M12`, unless it goes on from rows of M1 alone. */
function startsName(cell: string, above: readonly string[]): boolean {
  const goesOn = above.slice(-2).every((name) => name === cell);
  return !goesOn && above.some((name) => begins(name, cell));
}

function hasFewerDigits(cell: string, recent: readonly string[]): boolean {
  if (!/^[+-]? *\d*$/.test(cell)) return false;
  // The zeros of an idle bench say nothing of how long a reading is.
  const numbers = recent.filter((other) => wholeDigits(other) > 0 && /[1-9]/.test(other));
  const isLonger = (other: string): boolean => wholeDigits(other) > wholeDigits(cell);
  const previous = numbers.at(-1);
  if (previous === undefined) return false;
  return numbers.every(isLonger) || (isLonger(previous) && previous.startsWith(cell));
}

/** Whether a cell looks like the start of those above it: it has fewer decimals or digits, or begins a name. */
function looksCut(cell: string, above: readonly string[], isName: boolean): boolean {
  if (above.length === 0) return false;
  if (cell === '') return !above.slice(-CELLS_COMPARED).includes('');
  if (isName && startsName(cell, above)) return true;
  const recent = above.filter((other) => other !== '').slice(-CELLS_COMPARED);
  if (recent.includes(cell)) return false;
  const comparable = isName ? recent : recent.filter(isValue);
  const hasShorterForm = comparable.length > 0 && comparable.every((other) => begins(formOf(other), formOf(cell)));
  return hasShorterForm || hasFewerDigits(cell, recent);
}

/** The test for the last row of a chunk, if that is the end of a text with no last line end. */
export function cutTestOf({ tail, delimiter }: Chunk, firstLine: number): CutTest | undefined {
  if (tail === undefined) return undefined;
  return ({ values, names, seriesColumn = -1 }) => {
    const text = asBuffer(tail).toString();
    // A closing quote ends a cell as surely as a line end does.
    if (text.endsWith('"')) return false;
    const firstWholeLine = tail.length < TAIL_BYTES ? firstLine : 2;
    const rows = firstRows(text, delimiter, Infinity).filter(({ line }) => line >= firstWholeLine);
    const last = rows.pop()?.cells ?? [];
    const column = last.length - 1;
    if (!values.includes(column) && !names.includes(column)) return false;
    const above = rows
      .map(({ cells }) => cells)
      .filter((cells) => cells.some(isValue) && !isTotals(cells) && !isComment(cells, last.length))
      .filter((cells) => column === seriesColumn || cells[seriesColumn] === last[seriesColumn])
      .map((cells) => cleanText(cells[column] ?? ''));
    return looksCut(cleanText(last[column]!), above, names.includes(column));
  };
}

/** Whether a row that has no line end, and no row above to compare it with, may be incomplete. */
export function mayBeHalfRow(cells: readonly string[], names: readonly string[]): boolean {
  const width = filledWidth(names);
  return cells.length < width || (cells.length === width && !/^[+-]? *\d+[.,]\d+$/.test(cells.at(-1)!));
}

/** Whether a last row with no line end breaks off in a timestamp, so that it would pass for a number. */
export function breaksOffStamp(last: readonly string[], above: readonly string[]): boolean {
  const at = last.length - 1;
  return parseStamp(above[at] ?? '') !== undefined && last[at]!.length < above[at]!.length - 1;
}
