import {
  areAllDifferent,
  assigned,
  filled,
  holdsDates,
  unassigned,
  type Column,
  type Table,
} from '../../../columns/column.ts';
import { Weight } from '../../../columns/contest.ts';
import { isMissing } from '../../../columns/number-reader.ts';
import { flagOf, weighStatus } from '../../../columns/status-column.ts';
import { isNamed, namesTime } from '../../../headings/heading.ts';
import { flagValue } from '../../../values/statuses.ts';
import { holdsNumbers } from './count-column.ts';

/** A column for each outcome. They are counts beside a column of times, and else lists of times. */
export interface Outcomes {
  readonly failures?: Column | undefined;
  readonly suspensions?: Column | undefined;
  /** The counts that stand beside each list. */
  readonly failureCounts?: Column | undefined;
  readonly suspensionCounts?: Column | undefined;
}

export const hasValueIn = (column: Column, row: number): boolean => !isMissing(column.cells[row] ?? '');

/** Some tables write 0 as the failure time of a unit that did not fail. */
export const hasAgeIn = (column: Column, row: number): boolean =>
  hasValueIn(column, row) && flagValue(column.cells[row]!) !== false;

const holdsFlags = (column: Column): boolean => filled(column).every((cell) => flagValue(cell) !== undefined);

export function findOutcomes(table: Table): Outcomes {
  const free = unassigned(table);
  const numeric = free.filter((column) => holdsNumbers(column) && !holdsDates(column));
  const first = (...names: Parameters<typeof isNamed>[1][]) => numeric.find((column) => isNamed(column, ...names));
  const suspensions = first('suspensions') ?? first('suspensionCount', 'stopTimes');
  const failures =
    suspensions && isNamed(suspensions, 'suspensionCount')
      ? (first('failureCount') ?? numeric.find((column) => isNamed(column, 'failures') && !namesTime(column)))
      : (first('failures') ?? first('failureCount'));
  if (failures === undefined) return {};
  const isStatusGiven = assigned(table, 'status')?.[0] !== undefined;
  const isFlag = (column: Column) => flagOf(column) && holdsFlags(column);
  // "Failure time" beside `censored` of ones and zeros is an age beside its status.
  const isPair = suspensions && !(namesTime(failures) && isFlag(suspensions));
  if (!isPair) {
    // A row that is one named motor counts no others.
    const isOneMotor = (column: Column) => isNamed(column, 'motor') && areAllDifferent(column);
    const survivorColumns = table.columns.some(isOneMotor)
      ? []
      : numeric.filter((column) => isNamed(column, 'survivorCount') && !holdsFlags(column));
    const isStatus = (column: Column) =>
      column !== failures && !survivorColumns.includes(column) && weighStatus(column) >= Weight.Last;
    const saysOutcome = isStatusGiven || free.some(isStatus) || (isFlag(failures) && survivorColumns.length === 0);
    return saysOutcome || namesTime(failures) ? {} : { failures };
  }
  if (isStatusGiven && !namesTime(failures)) return {};

  const namedCount = (list: Column, name: 'failureCount' | 'suspensionCount') =>
    numeric.find((column) => column !== list && isNamed(column, name));
  const countAfter = (list: Column) =>
    numeric.find((column) => column.index === list.index + 1 && isNamed(column, 'count', 'maybeCount'));
  // One count beside two lists is that of whichever the row has, unless some row has both.
  const isSideBySide = failures.cells.some((_, row) => hasValueIn(failures, row) && hasValueIn(suspensions, row));
  const hasCountPerList =
    !assigned(table, 'count') && (isSideBySide || (countAfter(failures) && countAfter(suspensions)));
  return {
    failures,
    suspensions,
    failureCounts: namedCount(failures, 'failureCount') ?? (hasCountPerList ? countAfter(failures) : undefined),
    suspensionCounts:
      namedCount(suspensions, 'suspensionCount') ?? (hasCountPerList ? countAfter(suspensions) : undefined),
  };
}

/** Lists are filled from the top. A gap among the failure times, beside a full column, shows a row for each unit. */
export function hasRowForEachUnit(failures: Column, suspensions: Column): boolean {
  const hasGap = failures.cells.some(
    (_, row) => row > 0 && hasValueIn(failures, row) && !hasValueIn(failures, row - 1),
  );
  return hasGap && suspensions.cells.every((_, row) => hasValueIn(suspensions, row));
}
