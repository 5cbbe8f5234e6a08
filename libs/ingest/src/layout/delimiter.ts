import { isValue } from '../values/is-value.ts';
import type { DecimalMark } from '../values/numbers.ts';
import { firstRows, NO_DELIMITER } from './rows.ts';

const CANDIDATES = ['\t', ';', '|', ',', NO_DELIMITER];
export const SAMPLE_ROWS = 600;

/** How much of the last rows comes out as values, and whether the rows agree on their width. */
function trial(head: string, delimiter: string) {
  const rows = firstRows(head, delimiter, SAMPLE_ROWS).filter(({ cells }) => cells.some((cell) => cell !== ''));
  const last = rows.slice(-20).map(({ cells }) => cells);
  const score = last.flat().reduce((sum, cell) => sum + (isValue(cell) ? cell.length + 1 : 0), 0);
  const widths = last.map((cells) => cells.length);
  const header = rows.findLast(({ cells }) => !cells.some(isValue))?.cells;
  // A mark that is only in a title leaves whole the header and the rows of values under it.
  const firstValues = last.findIndex((cells) => cells.every(isValue));
  const isInTable = widths.slice(Math.max(0, firstValues - 1)).some((width) => width > 1);
  return { delimiter, score, isInTable, widest: Math.max(0, ...widths), even: new Set(widths).size === 1, header };
}

/** The delimiter under which the most text reads as numbers and dates. */
export function detectDelimiter(head: string, decimal: DecimalMark | undefined): string {
  const declared = /^"?sep=([^\r\n"])/i.exec(head)?.[1];
  if (declared !== undefined && CANDIDATES.includes(declared)) return declared;

  const present = CANDIDATES.filter((delimiter) => head.includes(delimiter));
  const trials = [...present, NO_DELIMITER].map((delimiter) => trial(head, delimiter));
  const whole = trials.pop()!;
  const [split] = trials
    .filter(({ widest }) => widest > 1)
    .sort((a, b) => Number(b.isInTable) - Number(a.isInTable) || b.score - a.score);
  if (split === undefined) return NO_DELIMITER;
  if (split.delimiter !== ',' || whole.score < 0.8 * split.score || whole.score === 0) return split.delimiter;
  // 812,5 is one number or two. A header settles it, and so does a row without a comma.
  const several = split.header ? split.header.length > 1 : split.even && decimal !== ',';
  return several ? ',' : NO_DELIMITER;
}
