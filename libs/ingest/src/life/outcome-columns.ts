import { assigned, filled, numbersOf, unassigned } from '../columns/column.ts';
import type { Column, Columns } from '../columns/column.ts';
import { Weight } from '../columns/contest.ts';
import { isNamed, namesTime } from '../columns/heading.ts';
import { flagOf, weighStatus } from '../columns/status-column.ts';
import { holdsDates } from '../columns/time-columns.ts';
import { flagValue } from '../values/statuses.ts';
import { holdsNumbers } from './count-column.ts';
import { isMissing } from './number-reader.ts';

/** A column for each outcome. They are counts beside a column of times, and else lists of times. */
export interface Outcomes {
  readonly failures: Column | undefined;
  readonly suspensions: Column | undefined;
  /** The counts that stand beside each list. */
  readonly failureCounts: Column | undefined;
  readonly suspensionCounts: Column | undefined;
}

const NO_OUTCOMES: Outcomes = {
  failures: undefined,
  suspensions: undefined,
  failureCounts: undefined,
  suspensionCounts: undefined,
};

export const hasValueIn = (column: Column, row: number): boolean => !isMissing(column.cells[row] ?? '');

export function findOutcomes(columns: Columns): Outcomes {
  const free = unassigned(columns);
  const numeric = free.filter((column) => holdsNumbers(column) && !holdsDates(column));
  const first = (...names: Parameters<typeof isNamed>[1][]) => numeric.find((column) => isNamed(column, ...names));
  const suspensions = first('suspensions') ?? first('suspensionCount', 'stopTimes');
  const failures =
    suspensions && isNamed(suspensions, 'suspensionCount')
      ? (first('failureCount') ?? numeric.find((column) => isNamed(column, 'failures') && !namesTime(column)))
      : (first('failures') ?? first('failureCount'));
  if (failures === undefined) return NO_OUTCOMES;
  const isStatusGiven = assigned(columns, 'status')?.[0] !== undefined;
  const isFlag = (column: Column) => flagOf(column) && filled(column).every((cell) => flagValue(cell) !== undefined);
  // "Failure time" beside `censored` of ones and zeros is an age beside its status.
  const isPair = suspensions && !(namesTime(failures) && isFlag(suspensions));
  if (!isPair) {
    const hasStatus = isStatusGiven || free.some((column) => column !== failures && weighStatus(column) >= Weight.Last);
    return hasStatus || isFlag(failures) || namesTime(failures) ? NO_OUTCOMES : { ...NO_OUTCOMES, failures };
  }
  if (isStatusGiven && !namesTime(failures)) return NO_OUTCOMES;

  const other = (list: Column, name: 'failureCount' | 'suspensionCount') =>
    numeric.find((column) => column !== list && isNamed(column, name));
  const after = (list: Column) =>
    numeric.find((column) => column.index === list.index + 1 && isNamed(column, 'count', 'maybeCount'));
  // One count beside two lists is that of whichever the row has, unless some row has both.
  const isSideBySide = failures.cells.some((_, row) => hasValueIn(failures, row) && hasValueIn(suspensions, row));
  const areOwn = !assigned(columns, 'count') && (isSideBySide || (after(failures) && after(suspensions)));
  return {
    failures,
    suspensions,
    failureCounts: other(failures, 'failureCount') ?? (areOwn ? after(failures) : undefined),
    suspensionCounts: other(suspensions, 'suspensionCount') ?? (areOwn ? after(suspensions) : undefined),
  };
}

/** Lists are filled from the top. A gap among the failure times, beside a full column, shows a row for each unit. */
export function hasRowForEachUnit(failures: Column, suspensions: Column): boolean {
  const hasGap = failures.cells.some(
    (_, row) => row > 0 && hasValueIn(failures, row) && !hasValueIn(failures, row - 1),
  );
  return hasGap && suspensions.cells.every((_, row) => hasValueIn(suspensions, row));
}

/**
 * A column beside counts of failures that gives the units still on test. It is no count of suspensions, and the
 * table then does not say when those units left the test.
 */
export function unitsAtRisk(columns: Columns, { failures, suspensions }: Outcomes): Column | undefined {
  if (failures === undefined || assigned(columns, 'status')) return undefined;
  if (suspensions === undefined) {
    return unassigned(columns).find((column) => isNamed(column, 'atRisk', 'count') && numbersOf(column).length > 0);
  }
  const [failed, left] = [numbersOf(failures), numbersOf(suspensions)];
  const countsDown = left.every((units, row) => row === 0 || units === left[row - 1]! - failed[row]!);
  return isNamed(suspensions, 'atRisk') && left.length > 1 && countsDown && left[0] !== left.at(-1)
    ? suspensions
    : undefined;
}
