import { refusal } from '@motorlife/messages';
import { isNamed, mentions, wordsOf } from '../headings/heading.ts';
import { isValue } from '../values/is-value.ts';
import { distinctCount } from '../values/lists.ts';
import { roughQuantity } from '../values/numbers.ts';
import { parseStamp } from '../values/timestamps.ts';
import { findUnit, isAge } from '../values/units.ts';
import { areAllDifferent, assigned, filled, mostly, type Column, type Table } from './column.ts';
import { contest, Weight } from './contest.ts';
import { isSensor } from './sensors.ts';

/** Whether a column gives each row's unit of time. */
export const holdsTimeUnits = (column: Column): boolean =>
  isNamed(column, 'timeUnit') &&
  filled(column).length > 0 &&
  filled(column).every((cell) => {
    const unit = findUnit(cell);
    return column.key.length > 5 || (unit !== undefined && isAge(unit));
  });

/** Whether each cell is letters and then a number, as in `EM-1042`, under a header that names no lot, place or step. */
export function looksLikeSerials(column: Column): boolean {
  const isSerial = (cell: string) => /^\p{L}+[-_ ]?\d{2,}[\w-]*$/u.test(cell) && !isValue(cell) && !parseStamp(cell);
  const isOtherName = isNamed(column, 'grouping', 'mode') || mentions(column, 'group', 'place');
  return !isOtherName && column.cells.every(isSerial);
}

/** Under `Motor`, decimals that keep changing are a reading of the motor; ids such as 1.1 and 1.2 repeat. */
function holdsNames(column: Column): boolean {
  const hasDecimals = mostly(column, (cell) => !Number.isInteger(roughQuantity(cell)?.value ?? 0));
  const isReading = hasDecimals && distinctCount(column.cells) > column.cells.length / 2;
  return !findUnit(column.unitText ?? '') && filled(column).length > 0 && !holdsTimeUnits(column) && !isReading;
}

const isRowCounter = (column: Column): boolean =>
  column.cells.length > 1 && distinctCount(column.cells) > 0.9 * column.cells.length;

/**
 * The column of motor names. A row counter names motors well enough in a life table, but not in a log.
 * Beside a serial number, `motor` may be the model's name, so the column that tells the most motors apart outweighs
 * the others. Its rivals then tell no further motors apart, and cannot change the result.
 */
export function motorColumn(table: Table, kind: 'life' | 'log'): Column | undefined {
  return contest(table, 'motor', (column) => {
    if (!isNamed(column, 'motor', 'motorOrCounter')) {
      const namesEachRow = kind === 'life' && column.cells.length > 1 && areAllDifferent(column);
      return namesEachRow && looksLikeSerials(column) ? Weight.Last : Weight.None;
    }
    if (!holdsNames(column)) return Weight.None;
    const byValues = distinctCount(column.cells) / column.cells.length;
    if (isNamed(column, 'motor')) return Weight.Strong + byValues;
    return kind === 'life' || !isRowCounter(column) ? Weight.Weak + byValues : Weight.None;
  }).winner;
}

/** Refuses a log with no known motor column, in which names take turns at each time: it would merge several motors. */
export function checkOneMotor(table: Table, time: Column | undefined): void {
  if (time === undefined || assigned(table, 'motor')) return;
  const rows = time.cells.length;
  const takesTurns = (column: Column): boolean => {
    // A logger that asks each motor in turn stamps their rows a moment apart.
    const isNumberedName = (cell: string) =>
      /^\p{L}+[-_ ]?\d+$/u.test(cell) && !mentions({ words: wordsOf(cell) }, 'programme');
    const areNumbered = mostly(column, isNumberedName) && !mentions(column, 'programme');
    const turns = column.cells.filter(
      (cell, row) =>
        row > 0 && cell !== column.cells[row - 1] && (areNumbered || time.cells[row] === time.cells[row - 1]),
    );
    const areNames =
      mostly(column, (cell) => !roughQuantity(cell)) ||
      (mentions(column, 'place') && !isSensor(column) && !column.unit);
    return turns.length >= 0.4 * rows && distinctCount(column.cells) <= rows / 2 && areNames;
  };
  const found = table.columns.find(takesTurns);
  if (found) throw refusal('possible_motor', { file: table.file, column: found.header });
}
