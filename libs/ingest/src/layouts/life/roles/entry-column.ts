import { mayHoldTimes } from '../../../columns/ages.ts';
import { hasNoUnit, numbersOf, type Column } from '../../../columns/column.ts';
import { Weight, type Weigh } from '../../../columns/contest.ts';
import { isNamed, mentions } from '../../../headings/heading.ts';
import { distinctCount, risesAndFalls } from '../../../values/lists.ts';
import { roughQuantity } from '../../../values/numbers.ts';
import { mayHoldAges } from './age-column.ts';
import { holdsNumbers } from './count-column.ts';
import { isOtherAmount, numbersItsRows } from './other-columns.ts';

const namesOnlyEntry = (column: Column): boolean =>
  /entry|enter|trunc|tstart|eintritt|진입|절단/.test(column.key) && !isOtherAmount(column);

/** A bare `Entry` may be the number of each row in a logbook, from which some rows are missing. */
function mayNumberEntries(column: Column): boolean {
  const values = numbersOf(column);
  const areIds =
    values.every((value) => Number.isInteger(value) && value > 0) && distinctCount(values) === values.length;
  if (column.key !== 'entry' || !hasNoUnit(column) || !areIds || values.length < column.cells.length) return false;
  const { falls } = risesAndFalls(values.slice(1).map((value, row) => value - values[row]!));
  return falls === 0 || Math.max(...values) - Math.min(...values) < 2 * values.length;
}

/**
 * Only a plain name makes a column the age at entry. "Prior hours" and "hours at start" may as well be a bench's meter,
 * or come on top of the ages, as any entry may beside "test hours". Those are asked about.
 */
export function entryWeigher(ages: Column): Weigh {
  const mayCountFromEntry = mentions(ages, 'testTime') || /follow|futime|since|observ|관측/.test(ages.key);
  return (column) => {
    if (!mayHoldAges(column) || numbersItsRows(column)) return Weight.None;
    const isAge = mayHoldTimes(column) || (hasNoUnit(column) && namesOnlyEntry(column));
    if (!isNamed(column, 'entry')) return isAge && mentions(column, 'entry') ? Weight.Doubt : Weight.None;
    if (!holdsNumbers(column)) return Weight.None;
    return mayCountFromEntry || mayNumberEntries(column) ? Weight.Doubt : Weight.Plain;
  };
}

/** Only an entry after age 0 changes the likelihood. */
export const entersLate = (cell: string): boolean => (roughQuantity(cell)?.value ?? 0) > 0;
