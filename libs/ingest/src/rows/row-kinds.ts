import { ROW_LABELS, wholeMatchers } from '../headings/vocabulary.ts';
import { isValue } from '../values/is-value.ts';
import { statusWord } from '../values/statuses.ts';
import { cleanText, fold } from '../values/text.ts';
import { findUnit } from '../values/units.ts';

/** Whether a row has no content: empty cells or dashes, the rule under a Markdown header, or a code fence. */
export function isBlank(cells: readonly string[]): boolean {
  return cells.every((cell) => /^(:?-+:?|={3,}|```\w*)?$/.test(cleanText(cell)));
}

/** Whether a row starts with `#` or `//` and does not fit the table. `#3` beside values is a motor. */
export function isComment(cells: readonly string[], width: number): boolean {
  const fits = (cells.length >= width || /^#\S+$/.test(cells[0] ?? '')) && cells.slice(1).some(isValue);
  return /^(#(?![A-Z/0]+[!?]|N\/A|#)|\/\/)/.test(cells[0] ?? '') && !fits;
}

const labels = wholeMatchers(ROW_LABELS);

export function hasLabel(cells: readonly string[], kind: keyof typeof ROW_LABELS): boolean {
  return labels[kind].test(fold(cells[0] ?? ''));
}

/** Whether a row is a spreadsheet's sum or mean of the rows above, which would otherwise pass for one more motor. */
export function isTotals(cells: readonly string[], kind: 'totals' | 'statistics' = 'totals'): boolean {
  const filled = cells.filter((cell) => cell !== '');
  return hasLabel(filled, kind) && filled.slice(1).every(isValue);
}

/** Anything in brackets, a format of time, or what Campbell's loggers call a timestamp's and a record number's unit. */
const UNKNOWN_UNIT = /^([[(].*[\])]|(h+:)?m+:s+(\.\w+)?|TS|RN)$/;

/** Whether a row has a status word above another. F, S and C are then statuses, and not units or names. */
export const sharesStatusColumn = (cells: readonly string[], below: readonly string[]): boolean =>
  cells.some((cell, index) => statusWord(cell) && statusWord(below[index] ?? ''));

/** Whether a row has no values, and mostly units where it is filled. `below` is a data row. */
export function isUnitsRow(cells: readonly string[], below: readonly string[] = []): boolean {
  const filled = cells.filter((cell) => cell !== '' && cell !== '-');
  const units = filled.filter((cell) => findUnit(cell) ?? UNKNOWN_UNIT.test(cell)).length;
  if (units === 0 || units < Math.min(2, filled.length / 2)) return false;
  return !holdsValue(filled) && !sharesStatusColumn(cells, below);
}

/** `1/min` reads as a quantity, but is a unit. */
export const holdsValue = (cells: readonly string[]): boolean => cells.some((cell) => isValue(cell) && !findUnit(cell));
