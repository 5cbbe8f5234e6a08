import { refusal } from '@motorlife/messages';
import { roughQuantity } from '../values/numbers.ts';
import { findUnit, isAge } from '../values/units.ts';
import { assigned, best, filled, mostly, single } from './column.ts';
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

const distinct = ({ cells }: Column): number => new Set(cells).size;

/** Under `Motor`, decimals that keep changing are a reading of the motor; ids such as 1.1 and 1.2 repeat. */
function holdsNames(column: Column): boolean {
  const decimals = mostly(column, (cell) => !Number.isInteger(roughQuantity(cell)?.value ?? 0));
  const reading = decimals && distinct(column) > column.cells.length / 2;
  return !findUnit(column.unitText ?? '') && filled(column).length > 0 && !holdsTimeUnits(column) && !reading;
}

const isRowCounter = (column: Column): boolean =>
  column.cells.length > 1 && distinct(column) > 0.9 * column.cells.length;

/** The column of motor names. A row counter names motors well enough in a life table, but not in a log. */
export function motorColumn(columns: Columns, kind: 'life' | 'log'): Column | undefined {
  return single(columns, 'motor', (free) => {
    const found = best(
      free.filter((column) => isNamed(column, 'motor', 'motorOrCounter') && holdsNames(column)),
      (column) => isNamed(column, 'motor'),
      (column) => kind === 'life' || !isRowCounter(column),
    );
    // Beside a serial number, `motor` may be the model's name: the column that tells the most motors apart is the id.
    return found.toSorted((a, b) => distinct(b) - distinct(a)).slice(0, 1);
  });
}

/** Refuses a log with no known motor column, in which names take turns at each time: it would merge several motors. */
export function checkOneMotor(columns: Columns, time: Column | undefined): void {
  if (time === undefined || assigned(columns, 'motor')) return;
  const rows = time.cells.length;
  const takesTurns = (column: Column): boolean => {
    const turns = column.cells.filter(
      (cell, row) => time.cells[row] === time.cells[row - 1] && cell !== column.cells[row - 1],
    );
    return turns.length >= 0.4 * rows && distinct(column) <= rows / 2 && mostly(column, (cell) => !roughQuantity(cell));
  };
  const found = columns.all.find(takesTurns);
  if (found) throw refusal('possible_motor', { file: columns.file, column: found.header });
}
