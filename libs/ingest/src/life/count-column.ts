import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { assigned, filled, mostly, numbersOf } from '../columns/column.ts';
import type { Column, Columns } from '../columns/column.ts';
import { isNamed, namesTime } from '../columns/heading.ts';
import { isValue } from '../values/is-value.ts';

export const holdsNumbers = (column: Column): boolean => filled(column).length === 0 || mostly(column, isValue);

const numbersItsRows = (column: Column): boolean =>
  column.cells.length > 2 && numbersOf(column).every((value, row) => value === row + 1);

/** `n`, `weight` and `frequency` are counts only where a row is not one named motor: there they are a speed or a mass. */
export function countColumns(free: readonly Column[]): Column[] {
  const numeric = free.filter((column) => (!column.unit || column.unitText === 'n') && holdsNumbers(column));
  const sure = numeric.filter((column) => isNamed(column, 'count'));
  if (sure.length > 0 || free.some((column) => isNamed(column, 'motor'))) return sure;
  return numeric.filter((column) => isNamed(column, 'maybeCount') && !column.unitText && !numbersItsRows(column));
}

/** Tells of a column that looks like a count and was not read as one, since each of its rows then counts as one unit. */
export function unusedCounts(columns: Columns, unused: readonly Column[]): Message[] {
  if (assigned(columns, 'count')) return [];
  const unnamedRows = !columns.all.some((column) => isNamed(column, 'motor'));
  const found = unused.find((column) => {
    const values = numbersOf(column);
    const whole =
      values.length === column.cells.length && values.every((value) => Number.isInteger(value) && value > 0);
    if (
      !whole ||
      column.unit ||
      namesTime(column) ||
      isNamed(column, 'grouping') ||
      values.every((value) => value === 1)
    )
      return false;
    return isNamed(column, 'maybeCount') || (unnamedRows && values.includes(1) && !numbersItsRows(column));
  });
  return found ? [message('possible_count', { file: columns.file, column: found.header })] : [];
}
