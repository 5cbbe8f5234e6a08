import type { Status } from '@motorlife/domain';
import { refusal, type Message } from '@motorlife/messages';
import { ageUnitOf } from '../../../columns/ages.ts';
import { cellOf, placeOf, type Column, type Table } from '../../../columns/column.ts';
import { numberReader } from '../../../columns/number-reader.ts';
import type { Row } from '../../../rows/layout.ts';
import { ageUnit } from '../../../values/units.ts';
import type { LifeColumns } from '../roles/life-columns.ts';

/**
 * Takes what one row says of some units. A row of several outcome columns may say it once for each.
 * @param countedIn the outcome column that counts these suspensions
 */
export type Emit = (
  row: Row,
  time: number,
  status: Status,
  start: number | null,
  count: number,
  countedIn?: Column,
  entry?: number,
) => void;

/** Reads a column's ages in the table's unit. An empty cell, and a column that is not there, give null. */
export async function ageReader(table: Table, found: LifeColumns, column: Column | undefined, warnings: Message[]) {
  if (column === undefined) return () => null;
  const { timeUnit, timeUnits, start } = found;
  const read = await numberReader(table, column, timeUnit, warnings);
  const stated = column.unitText === undefined ? ageUnitOf(table, column) : ageUnit(column.unitText);
  // The table's unit may be a multiple of the word in its header, as with "thousand km".
  const inHeader = stated && timeUnit.symbol.endsWith(` ${stated.symbol}`) ? undefined : stated;
  const columnUnit = column === (found.time ?? found.failures) ? undefined : inHeader;
  return (row: Row, cell = cellOf(row, column)): number | null => {
    const inRow = timeUnits && cellOf(row, timeUnits);
    const age = read(row, inRow && inRow !== timeUnit.symbol ? ageUnit(inRow) : columnUnit, cell);
    if (age === null || age >= 0) return age;
    // Where a column cannot be left empty, -1 stands for an interval's open end.
    if (start && /^-1([.,]0+)?$/.test(cell)) return null;
    throw refusal('negative_time', placeOf(table, row, column));
  };
}

/**
 * Reads a column's counts of units.
 * @param missing the count of an empty cell, or null if that is refused
 */
export async function countReader(
  table: Table,
  column: Column | undefined,
  missing: number | null,
  warnings: Message[],
) {
  if (column === undefined) return () => missing ?? 1;
  const read = await numberReader(table, column, null, warnings);
  return (row: Row): number => {
    const count = read(row) ?? missing;
    if (count === null || count < 0 || !Number.isInteger(count) || count > 1e12) {
      throw refusal('bad_count', placeOf(table, row, column));
    }
    return count;
  };
}
