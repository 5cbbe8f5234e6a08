import type { LifeRecord } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { assigned, filled, holdsDates, unassigned, type Column, type Table } from '../../../columns/column.ts';
import { isNamed, mentions, namesTime } from '../../../headings/heading.ts';
import { sum } from '../../../values/lists.ts';
import { roughQuantity } from '../../../values/numbers.ts';
import { holdsNumbers } from './count-column.ts';
import { isOtherAmount, numbersItsRows } from './other-columns.ts';
import type { Outcomes } from './outcome-columns.ts';

/** A column's numbers row by row, with 0 for an empty cell. */
const unitsIn = ({ cells }: Column): number[] => cells.map((cell) => roughQuantity(cell)?.value ?? 0);

/** Units that are counted in one row alone cannot have been counted twice. */
const isInOneRow = (column: Column): boolean => unitsIn(column).filter((units) => units > 0).length <= 1;

/** Whether each row's number is the last row's, less at least the units that failed in the one or the other. */
function countsDown(column: Column, failures: Column): boolean {
  const units = unitsIn(column);
  const failed = unitsIn(failures);
  const fallsBy = (departed: readonly number[]) =>
    units.slice(1).every((remaining, row) => remaining <= units[row]! - departed[row]!);
  return !isInOneRow(column) && (fallsBy(failed) || fallsBy(failed.slice(1)));
}

/**
 * Whether a column counts exactly the units on test before each row, or after it.
 * @param leaving how many units fail or are suspended in each row
 */
function tallyOf(column: Column, leaving: readonly number[]): 'before' | 'after' | undefined {
  const units = unitsIn(column);
  const fallsBy = (departed: readonly number[]) =>
    units.slice(1).every((remaining, row) => remaining === units[row]! - departed[row]!);
  if (fallsBy(leaving)) return 'before';
  return fallsBy(leaving.slice(1)) ? 'after' : undefined;
}

/** Whether a column of the units on test shows more of them than leave in the rows. */
function showsFurtherUnits(column: Column, leaving: readonly number[]): boolean {
  return Math.max(...unitsIn(column)) + (tallyOf(column, leaving) === 'after' ? leaving[0]! : 0) > sum(leaving);
}

/** Whether a column holds whole numbers that are neither some of the failures nor their running total. */
function mayCountUnits(column: Column, failures: Column): boolean {
  if (column.unit || isOtherAmount(column) || numbersItsRows(column) || holdsDates(column)) return false;
  const units = unitsIn(column);
  const failed = unitsIn(failures);
  const isPart = units.every((count, row) => count <= failed[row]!);
  const isTotal = !isInOneRow(column) && units.every((count, row) => row === 0 || count >= units[row - 1]!);
  return units.every(Number.isInteger) && !mentions(column, 'failure') && !isPart && !isTotal;
}

/**
 * Beside a column of times and counts of failures: every column that counts units which left the test unfailed, such as
 * `Running` and `Removed`. It refuses one that shows further units, since the table then does not say when they left.
 */
export function survivorCounts(table: Table, failures: Column, { suspensions }: Outcomes): Column[] {
  const others = unassigned(table).filter(
    (column) => column !== failures && column !== suspensions && holdsNumbers(column) && !namesTime(column),
  );
  const isCount = (column: Column): boolean => {
    if (column === suspensions || isNamed(column, 'suspensions', 'suspensionCount', 'removals')) {
      return !(isNamed(column, 'atRisk') && countsDown(column, failures));
    }
    return isNamed(column, 'survivorCount') && isInOneRow(column);
  };
  const candidates = [...(suspensions ? [suspensions] : []), ...others];
  const counts = candidates.filter(isCount);
  const uncounted = candidates.filter((column) => !isCount(column) && filled(column).length > 0);

  const byColumn = [failures, ...counts].map(unitsIn);
  const leaving = failures.cells.map((_, row) => sum(byColumn.map((units) => units[row]!)));
  const isUnsure = (column: Column): boolean => {
    // The first rows of a long table do not show how many units leave in all.
    const leavesOut = counts.length === 0 || (table.layout.whole && showsFurtherUnits(column, leaving));
    if (isNamed(column, 'atRisk', 'count')) return leavesOut;
    if (isNamed(column, 'survivorCount')) return leavesOut || !countsDown(column, failures);
    if (!mayCountUnits(column, failures)) return false;
    if (!isInOneRow(column) && tallyOf(column, leaving)) return leavesOut;
    const units = unitsIn(column);
    return counts.length === 0 ? units.includes(0) : isInOneRow(column) && units.length > 1 && units.at(-1)! > 0;
  };
  const unsure = uncounted.find(isUnsure);
  if (unsure && !assigned(table, 'status')) {
    throw refusal('units_at_risk', { file: table.file, column: unsure.header, failures: failures.header });
  }
  return counts;
}

/** Refuses a count that is 0 in every failed row. Such a column counts the survivors, and would leave no failure. */
export function checkFailuresCounted(
  file: string,
  { count, status }: Readonly<Record<'count' | 'status', Column | undefined>>,
  records: readonly LifeRecord[],
): void {
  if (!count || !status || isNamed(count, 'count', 'maybeCount') || !isNamed(status, 'failures')) return;
  if (records.every((record) => record.status === 'suspended')) {
    throw refusal('units_at_risk', { file, column: count.header, failures: status.header });
  }
}
