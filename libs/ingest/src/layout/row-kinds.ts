import { ROW_LABELS, wholeMatchers } from '../columns/vocabulary.ts';
import { isValue } from '../values/is-value.ts';
import { statusWord } from '../values/statuses.ts';
import { cleanText, fold } from '../values/text.ts';
import { findUnit } from '../values/units.ts';

/** No content: empty cells or dashes, the rule under a Markdown header, or a code fence. */
export function isBlank(cells: readonly string[]): boolean {
  return cells.every((cell) => /^(:?-+:?|={3,}|```\w*)?$/.test(cleanText(cell)));
}

/** A remark, unless it fits the table: `#3` may be a motor. */
export function isComment(cells: readonly string[], width: number): boolean {
  const fits = (cells.length >= width || /^#\S+$/.test(cells[0] ?? '')) && cells.slice(1).some(isValue);
  return /^(#(?![A-Z/0]+[!?]|N\/A|#)|\/\/)/.test(cells[0] ?? '') && !fits;
}

const labels = wholeMatchers(ROW_LABELS);

export function hasLabel(cells: readonly string[], kind: keyof typeof ROW_LABELS): boolean {
  return labels[kind].test(fold(cells[0] ?? ''));
}

/** A spreadsheet's sum or mean of the rows above, which would otherwise pass for one more motor. */
export function isTotals(cells: readonly string[], kind: 'totals' | 'statistics' = 'totals'): boolean {
  const filled = cells.filter((cell) => cell !== '');
  return hasLabel(filled, kind) && filled.slice(1).every(isValue);
}

/** Anything in brackets, a format of time, or what Campbell's loggers call a timestamp's and a record number's unit. */
const UNKNOWN_UNIT = /^([[(].*[\])]|(h+:)?m+:s+(\.\w+)?|TS|RN)$/;

/**
 * A row of units: no values, and mostly units where it is filled.
 * @param below a data row. F, S and C above other words are statuses, not units.
 */
export function isUnitsRow(cells: readonly string[], below: readonly string[] = []): boolean {
  const filled = cells.filter((cell) => cell !== '' && cell !== '-');
  const units = filled.filter((cell) => findUnit(cell) ?? UNKNOWN_UNIT.test(cell));
  if (cells.some((cell, index) => statusWord(cell) && statusWord(below[index] ?? ''))) return false;
  return (
    units.length > 0 &&
    units.length >= Math.min(2, filled.length / 2) &&
    !filled.some((cell) => isValue(cell) && !findUnit(cell))
  );
}
