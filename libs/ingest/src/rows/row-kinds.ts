import { refusal } from '@motorlife/messages';
import { ROW_LABELS, wholeMatchers } from '../headings/vocabulary.ts';
import { isValue } from '../values/is-value.ts';
import { statusWord } from '../values/statuses.ts';
import { cleanText, fold } from '../values/text.ts';
import { findUnit } from '../values/units.ts';
import { filledWidth, type Frame, type Row } from './layout.ts';
import { LIMITS, tooManyColumns } from './limits.ts';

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

const isSameRow = (cells: readonly string[], others: readonly string[]): boolean =>
  cells.map(fold).join().replace(/,+$/, '') === others.map(fold).join().replace(/,+$/, '');

/**
 * What a row among the data is, if it is not data: `filler` carries nothing, and `totals` is left out with a warning.
 * A header that comes again with other columns or units is refused, since what follows it would be misread.
 */
export function strayKind(file: string, frame: Frame, { line, cells }: Row): 'filler' | 'totals' | null {
  const { names, units } = frame;
  if (isBlank(cells) || isSameRow(cells, names) || isSameRow(cells, units) || isComment(cells, names.length)) {
    return 'filler';
  }
  if (isTotals(cells)) return 'totals';
  const knownNames = new Set(names.filter((name) => name !== '' && !isValue(name)).map(fold));
  const filled = cells.filter((cell) => cell !== '');
  if (!cells.some(isValue) && filled.length > 1) {
    const sharesNames =
      filled.filter((cell) => knownNames.has(fold(cell))).length >= Math.min(2, knownNames.size - 1 || 1);
    // What was taken for a table without a header was a long list of settings above the real one.
    const isFirstHeader = knownNames.size === 0 && line > LIMITS.sampledLines;
    if (isFirstHeader) throw refusal('header_changed', { file, line, searched_lines: LIMITS.sampledLines });
    if (sharesNames || (units.some(Boolean) && isUnitsRow(cells))) throw refusal('header_changed', { file, line });
  }
  const label = fold(cells[0]!);
  return filled.length < names.length && frame.preamble.includes(label) && !knownNames.has(label) ? 'filler' : null;
}

/** More cells than names means that some have slipped, unless the extra ones are words of a closing remark. */
export function checkWidth(file: string, { names, hasFixedColumns }: Frame, { line, cells }: Row): void {
  if (cells.length <= names.length) return;
  const width = filledWidth(cells);
  if (width > LIMITS.columns) throw tooManyColumns(file, line);
  if (hasFixedColumns || width <= names.length) return;
  const isRemark = !cells.slice(names.length).some(isValue) && !isValue(cells[names.length - 1]!);
  if (!isRemark) throw refusal('too_many_cells', { file, line, cells: width, columns: names.length });
}
