import { refusal } from '@motorlife/messages';
import { assigned, numbersOf, unassigned } from '../columns/column.ts';
import type { Column, Columns } from '../columns/column.ts';
import { isNamed, namesTime } from '../columns/heading.ts';
import { holdsNumbers } from './count-column.ts';
import type { Outcomes } from './outcome-columns.ts';

/** Whether each row's number is the last row's, less the units that failed. */
function countsDown(column: Column, failures: Column): boolean {
  const [failed, left] = [numbersOf(failures), numbersOf(column)];
  const falls = left.every((units, row) => row === 0 || units === left[row - 1]! - failed[row]!);
  return left.length > 1 && falls && left[0] !== left.at(-1);
}

/** Units that are counted in one row alone cannot have been counted twice. */
const isInOneRow = (column: Column): boolean => numbersOf(column).filter((units) => units > 0).length <= 1;

/**
 * Beside a column of times and counts of failures: every column that counts units which left the test unfailed, such as
 * `Running` and `Removed`. It refuses one that may count the units still on test, since the table then does not say
 * when they left.
 */
export function survivorCounts(columns: Columns, failures: Column, { suspensions }: Outcomes): Column[] {
  const others = unassigned(columns).filter(
    (column) => column !== failures && column !== suspensions && holdsNumbers(column) && !namesTime(column),
  );
  const named = others.filter((column) => isNamed(column, 'suspensions', 'suspensionCount', 'removals'));
  const unsure = others.filter((column) => !named.includes(column) && isNamed(column, 'survivorCount'));
  const counts = [...(suspensions ? [suspensions] : []), ...named, ...unsure.filter(isInOneRow)];
  const hasUnits = (column: Column) => numbersOf(column).length > 0;
  const atRisk =
    unsure.find((column) => !isInOneRow(column)) ??
    counts.find((column) => isNamed(column, 'atRisk') && countsDown(column, failures)) ??
    (counts.length === 0
      ? unassigned(columns).find((column) => isNamed(column, 'atRisk', 'count') && hasUnits(column))
      : undefined);
  if (atRisk && !assigned(columns, 'status'))
    throw refusal('units_at_risk', { file: columns.file, column: atRisk.header, failures: failures.header });
  return counts;
}
