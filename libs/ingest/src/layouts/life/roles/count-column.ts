import { areAllDifferent, cellOf, filled, numbersOf, type Column } from '../../../columns/column.ts';
import { Weight, type Weigh } from '../../../columns/contest.ts';
import { looksLikeSerials } from '../../../columns/motor-column.ts';
import { isMissing } from '../../../columns/number-reader.ts';
import { isMadeOf, isNamed, mentions, namesTime } from '../../../headings/heading.ts';
import type { Row } from '../../../rows/layout.ts';
import { isValue } from '../../../values/is-value.ts';
import { distinctCount } from '../../../values/lists.ts';
import { roughQuantity } from '../../../values/numbers.ts';
import { isStartOrEntry } from './age-column.ts';
import { isOtherAmount, numbersItsRows } from './other-columns.ts';

export function holdsNumbers(column: Column): boolean {
  const cells = filled(column).filter((cell) => !isMissing(cell));
  return cells.filter(isValue).length >= cells.length / 2;
}

/** Whether a column gives each row a sample's number, or something that looks like a serial. */
export function namesEachUnit(column: Column): boolean {
  if (column.cells.length < 3 || !areAllDifferent(column)) return false;
  return (isNamed(column, 'motorOrCounter') && !isNamed(column, 'rowNumber')) || looksLikeSerials(column);
}

/** What the table's other columns say of whether a row can stand for several units. */
interface RowFacts {
  readonly areNamedMotors: boolean;
  readonly areIntervals: boolean;
  readonly haveStatus: boolean;
}

/** The masses of one design's units, and 50 and 60 Hz, lie within this factor. */
const NEARLY_ALIKE = 1.5;

/** `n`, `weight` and `frequency` are as often a speed, a mass or a supply's frequency. Those are never as low as 1. */
export function countWeigher({ areNamedMotors, areIntervals, haveStatus }: RowFacts): Weigh {
  return (column) => {
    if ((column.unit && column.unitText !== 'n') || !holdsNumbers(column)) return Weight.None;
    if (isNamed(column, 'count')) return Weight.Strong;
    const values = numbersOf(column);
    const areWhole = values.length > 0 && values.every((value) => Number.isInteger(value) && value >= 0);
    if (!areWhole || namesTime(column) || isStartOrEntry(column)) return Weight.None;
    const fewest = Math.min(...values);
    const most = Math.max(...values);
    if (isNamed(column, 'failureCount')) return haveStatus ? Weight.Doubt : Weight.Plain;
    const isSpread = fewest < 10 && most >= 3 * fewest;
    const isLikeCounts = fewest <= 1 || isSpread || areIntervals;
    const mentionsCount = mentions(column, 'count') && !isOtherAmount(column);
    if (mentionsCount && isMadeOf(column, 'count', 'motor', 'filler')) return Weight.Plain;
    if (mentionsCount || isNamed(column, 'groupSize')) return areNamedMotors ? Weight.None : Weight.Doubt;
    if ((column.unitText ?? 'n') !== 'n' || numbersItsRows(column)) return Weight.None;
    if (isNamed(column, 'maybeCount')) {
      if (areNamedMotors) return fewest <= 1 ? Weight.Doubt : Weight.None;
      if (!/^(weight|freq)/.test(column.key) || fewest <= 1) return isLikeCounts ? Weight.Weak : Weight.Doubt;
      if (areIntervals || (isSpread && column.key.startsWith('freq'))) return Weight.Weak;
      return most <= NEARLY_ALIKE * fewest && distinctCount(values) <= 3 ? Weight.None : Weight.Doubt;
    }
    const isIndex = !column.named && column.index === 0 && distinctCount(values) === values.length;
    if (areNamedMotors || isOtherAmount(column) || isIndex || most <= 1) return Weight.None;
    return isLikeCounts ? Weight.Doubt : Weight.None;
  };
}

/** Whether a row would stand for another number of units, were its count read from the rival. */
export function countsDiffer(row: Row, winner: Column | undefined, rival: Column): boolean {
  const countIn = (column: Column) => roughQuantity(cellOf(row, column))?.value;
  const rivalCount = countIn(rival);
  return rivalCount !== undefined && rivalCount !== (winner ? countIn(winner) : 1);
}
