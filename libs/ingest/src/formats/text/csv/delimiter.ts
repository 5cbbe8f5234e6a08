import { isValue } from '../../../values/is-value.ts';
import { sum } from '../../../values/lists.ts';
import type { DecimalMark } from '../../../values/numbers.ts';
import { firstRows, NO_DELIMITER } from './parser.ts';

const CANDIDATES = ['\t', ';', '|', ',', NO_DELIMITER];
export const SAMPLE_ROWS = 600;

/** Splits the head at a delimiter. The score is how much of the last rows then reads as values. */
function trySplit(head: string, delimiter: string) {
  const allRows = firstRows(head, delimiter, SAMPLE_ROWS).map(({ cells }) => cells);
  const rows = allRows.filter((cells) => cells.some(Boolean));
  const lastRows = rows.slice(-20);
  const score = sum(lastRows.flat().map((cell) => (isValue(cell) ? cell.length + 1 : 0)));
  const widths = lastRows.map((cells) => cells.length);
  const header = rows.findLast((cells) => !cells.some(isValue));
  // A character that occurs only in a title splits neither the header nor the rows of values under it.
  const firstValues = lastRows.findIndex((cells) => cells.every(isValue));
  const isInTable = widths.slice(Math.max(0, firstValues - 1)).some((width) => width > 1);
  return { delimiter, score, isInTable, widths, header };
}

/** The delimiter under which the most text reads as numbers and dates. */
export function detectDelimiter(head: string, decimal: DecimalMark | undefined): string {
  const declared = /^"?sep=([^\r\n"])/i.exec(head)?.[1];
  if (declared !== undefined && CANDIDATES.includes(declared)) return declared;

  const [best] = CANDIDATES.filter((delimiter) => head.includes(delimiter))
    .map((delimiter) => trySplit(head, delimiter))
    .filter(({ widths }) => widths.some((width) => width > 1))
    .sort((a, b) => Number(b.isInTable) - Number(a.isInTable) || b.score - a.score);
  if (best === undefined) return NO_DELIMITER;
  if (best.delimiter !== ',') return best.delimiter;
  const unsplitScore = trySplit(head, NO_DELIMITER).score;
  if (unsplitScore === 0 || unsplitScore < 0.8 * best.score) return ',';
  // 812,5 is one number or two. A header settles it, and so does a row without a comma.
  const hasSeveralColumns = best.header ? best.header.length > 1 : new Set(best.widths).size === 1 && decimal !== ',';
  return hasSeveralColumns ? ',' : NO_DELIMITER;
}
