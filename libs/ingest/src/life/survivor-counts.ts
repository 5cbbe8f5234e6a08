import { refusal } from '@motorlife/messages';
import { assigned, filled, unassigned } from '../columns/column.ts';
import type { Column, Columns } from '../columns/column.ts';
import { isNamed, mentions, namesTime } from '../columns/heading.ts';
import { holdsDates } from '../columns/time-columns.ts';
import { roughQuantity } from '../values/numbers.ts';
import { holdsNumbers } from './count-column.ts';
import { isOtherAmount, numbersItsRows } from './other-columns.ts';
import type { Outcomes } from './outcome-columns.ts';

/** Row by row, with 0 for an empty cell. */
const unitsIn = ({ cells }: Column): number[] => cells.map((cell) => roughQuantity(cell)?.value ?? 0);

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** Units that are counted in one row alone cannot have been counted twice. */
const isInOneRow = (column: Column): boolean => unitsIn(column).filter((units) => units > 0).length <= 1;

function countsDown(column: Column): boolean {
  const units = unitsIn(column);
  return !isInOneRow(column) && units.every((left, row) => row === 0 || left <= units[row - 1]!);
}

/** Whole numbers under a name that is not known, which have gaps as counts do, or count down. */
function mayCountUnits(column: Column, failures: Column): boolean {
  if (column.unit || isOtherAmount(column) || numbersItsRows(column) || holdsDates(column)) return false;
  const [units, failed] = [unitsIn(column), unitsIn(failures)];
  // The failures of one mode are never more than all of them.
  const isOfFailures = mentions(column, 'failure') || units.every((count, row) => count <= failed[row]!);
  const falls = countsDown(column) && units[0] !== units.at(-1);
  return !isOfFailures && units.every(Number.isInteger) && (units.includes(0) || falls);
}

/**
 * Whether a column of the units on test, before or after each row, shows units that leave in no row.
 * @param leaving how many units fail or are suspended in each row
 */
function showsFurtherUnits(column: Column, leaving: readonly number[], isWhole: boolean): boolean {
  const units = unitsIn(column);
  const fallsBy = (gone: readonly number[]) => units.slice(1).every((left, row) => left === units[row]! - gone[row]!);
  const [isBefore, isAfter] = [fallsBy(leaving), fallsBy(leaving.slice(1))];
  if (!isWhole) return countsDown(column) && !isBefore && !isAfter;
  return Math.max(...units) + (isAfter && !isBefore ? leaving[0]! : 0) > sum(leaving);
}

/**
 * Beside a column of times and counts of failures: every column that counts units which left the test unfailed, such as
 * `Running` and `Removed`. It refuses one that shows further units, since the table then does not say when they left.
 */
export function survivorCounts(columns: Columns, failures: Column, { suspensions }: Outcomes): Column[] {
  const others = unassigned(columns).filter(
    (column) => column !== failures && column !== suspensions && holdsNumbers(column) && !namesTime(column),
  );
  const isCount = (column: Column): boolean => {
    if (column === suspensions || isNamed(column, 'suspensions', 'suspensionCount', 'removals'))
      return !(isNamed(column, 'atRisk') && countsDown(column));
    return isNamed(column, 'survivorCount') && isInOneRow(column);
  };
  const candidates = [...(suspensions ? [suspensions] : []), ...others];
  const counts = candidates.filter(isCount);
  const rest = candidates.filter((column) => !isCount(column) && filled(column).length > 0);

  const byColumn = [failures, ...counts].map(unitsIn);
  const leaving = failures.cells.map((_, row) => sum(byColumn.map((units) => units[row]!)));
  const isUnsure = (column: Column): boolean => {
    const isOnTest = isNamed(column, 'atRisk', 'count');
    if (!isOnTest && !isNamed(column, 'survivorCount') && !mayCountUnits(column, failures)) return false;
    const isTally = isOnTest || countsDown(column);
    return counts.length === 0 || !isTally || showsFurtherUnits(column, leaving, columns.isWhole);
  };
  const unsure = rest.find(isUnsure);
  if (unsure && !assigned(columns, 'status'))
    throw refusal('units_at_risk', { file: columns.file, column: unsure.header, failures: failures.header });
  return counts;
}
