import { roughQuantity } from '../values/numbers.ts';
import { findUnit, isAge } from '../values/units.ts';
import { best, filled, mostly, single } from './column.ts';
import type { Column, Columns } from './column.ts';
import { isNamed } from './heading.ts';

/** A column that gives each row's unit of time. */
export const holdsTimeUnits = (column: Column): boolean =>
  isNamed(column, 'timeUnit') &&
  filled(column).length > 0 &&
  filled(column).every((cell) => {
    const unit = findUnit(cell);
    return column.key.length > 5 || (unit !== undefined && isAge(unit));
  });

const holdsNames = (column: Column): boolean =>
  column.unit === undefined &&
  filled(column).length > 0 &&
  !holdsTimeUnits(column) &&
  !mostly(column, (cell) => !Number.isInteger(roughQuantity(cell)?.value ?? 0));

const isRowCounter = (column: Column): boolean =>
  column.cells.length > 1 && mostly(column, roughQuantity) && new Set(column.cells).size > 0.9 * column.cells.length;

/** The column of motor names. A row counter names motors well enough in a life table, but not in a log. */
export function motorColumn(columns: Columns, kind: 'life' | 'log'): Column | undefined {
  return single(columns, 'motor', (free) => {
    const found = best(
      free.filter(holdsNames),
      (column) => isNamed(column, 'motor'),
      (column) => isNamed(column, 'motorOrCounter') && (kind === 'life' || !isRowCounter(column)),
    );
    // Beside a serial number, `motor` may be the model's name: the column that tells the most motors apart is the id.
    return found.toSorted((a, b) => new Set(b.cells).size - new Set(a.cells).size).slice(0, 1);
  });
}
