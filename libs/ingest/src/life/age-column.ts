import { filled, mostly, unassigned } from '../columns/column.ts';
import type { Column, Columns } from '../columns/column.ts';
import { Weight } from '../columns/contest.ts';
import type { Weigh } from '../columns/contest.ts';
import { isNamed, mentions } from '../columns/heading.ts';
import { isTemperature } from '../columns/sensors.ts';
import {
  ageUnitOf,
  holdsDates,
  holdsTimesOfDay,
  isClock,
  isSameAge,
  mayHoldTimes,
  namesOnlyAge,
} from '../columns/time-columns.ts';
import { isValue } from '../values/is-value.ts';
import { roughQuantity } from '../values/numbers.ts';
import { isMissing } from './number-reader.ts';
import { isOtherAmount, numbersItsRows } from './other-columns.ts';

const distinct = (column: Column): number => new Set(filled(column)).size;

function repeatsEveryValue(column: Column): boolean {
  const counts = new Map<string, number>();
  for (const cell of filled(column)) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  return column.cells.length > 2 && [...counts.values()].every((count) => count > 1);
}

/** A life outweighs operating hours, those a plain time, and that a time of something, such as "Insulation age". */
function weighName(column: Column): number {
  const isOnlyAge = namesOnlyAge(column);
  if (isNamed(column, 'end')) return Weight.Plain + 1;
  if (isNamed(column, 'age', 'stopAge')) return Weight.Plain;
  if (mentions(column, 'life')) return isOnlyAge ? Weight.Certain : Weight.Plain + 0.5;
  if (!isOnlyAge) return Weight.Weak;
  const topics = ['operatingTime', 'totalTime', 'cumulativeTime', 'testTime'] as const;
  return topics.some((topic) => mentions(column, topic)) ? Weight.Strong : Weight.Plain;
}

/** Numbers under a name that says nothing, which differ from row to row as ages do. */
function weighUnnamed(column: Column): number {
  const isFlag = filled(column).every((cell) => cell === '0' || cell === '1');
  if (column.unitText !== undefined || column.unit || isFlag || !mostly(column, isValue)) return Weight.None;
  if (isOtherAmount(column) || numbersItsRows(column) || isNamed(column, 'count', 'maybeCount')) return Weight.None;
  return distinct(column) > column.cells.length / 2 ? Weight.Last + 1 : Weight.Last;
}

export const isStartOrEntry = (column: Column): boolean =>
  isNamed(column, 'start', 'lastInspection') || mentions(column, 'entry');

const isUsage = (columns: Columns, column: Column): boolean => ageUnitOf(columns, column)?.dimension === 'usage';

/** @param isFree whether a column has no other role yet */
export function ageWeigher(columns: Columns, isFree: (column: Column) => boolean): Weigh {
  const isCandidate = (column: Column) => isFree(column) && !isClock(column) && !isStartOrEntry(column);
  const named = new Set(unassigned(columns).filter((column) => isCandidate(column) && mayHoldTimes(column)));
  const durations = [...named].filter((column) => !holdsTimesOfDay(column));
  const bestInHours = Math.max(0, ...durations.filter((column) => !isUsage(columns, column)).map(weighName));
  const weigh: Weigh = (column) => {
    if (!named.has(column)) return isCandidate(column) && !holdsTimesOfDay(column) ? weighUnnamed(column) : Weight.None;
    // 14:30 beside a column of hours is the time of day at which the motor failed.
    if (holdsTimesOfDay(column) && durations.length > 0) return Weight.None;
    const byName = weighName(column);
    // Cycles beside hours are the same age in another measure, and the result says which it is in.
    const hoursNeeded = byName === Weight.Certain ? Weight.Certain : Weight.Plain;
    if (isUsage(columns, column) && bestInHours >= hoursNeeded) return Weight.Doubt;
    const byUnit = ageUnitOf(columns, column) ? 1 : 0;
    // What is the same for every unit is rather a condition of the test. So is what takes a few values, if its name is weak.
    if (column.cells.length > 2 && new Set(column.cells).size === 1)
      return Math.max(Weight.Last + 1.5, byName + byUnit - 4);
    const isLevels = byName === Weight.Weak && distinct(column) <= column.cells.length / 2;
    return byName + (isLevels ? 0 : byUnit);
  };
  // Where no unit has an age of its own, the column may be a plan. It has no clear lead over one where some do.
  const ownAges = durations.filter((column) => !repeatsEveryValue(column)).map(weigh);
  const mostForPlan = Math.max(...ownAges) >= Weight.Weak ? Math.max(...ownAges) + 1 : Infinity;
  return (column) => Math.min(weigh(column), repeatsEveryValue(column) ? mostForPlan : Infinity);
}

/** Whether a row's age would be another, were it read from the rival. */
export function agesDiffer(columns: Columns, winner: Column, rival: Column): (cells: readonly string[]) => boolean {
  const [unit, rivalUnit] = [ageUnitOf(columns, winner), ageUnitOf(columns, rival)];
  const isOtherMeasure = unit && rivalUnit && unit !== rivalUnit && isUsage(columns, rival);
  return (cells) => {
    const [cell, other] = [cells[winner.index] ?? '', cells[rival.index] ?? ''];
    return !isMissing(other) && (isOtherMeasure === true || !isSameAge(cell, unit, other, rivalUnit));
  };
}

const mayHoldAges = (column: Column): boolean =>
  !holdsDates(column) && !holdsTimesOfDay(column) && !isTemperature(column);

/** The last time at which a unit was seen working. */
export function weighStart(column: Column): number {
  if (!isNamed(column, 'start', 'lastInspection') || !mayHoldAges(column)) return Weight.None;
  return isNamed(column, 'startOrEntry') ? Weight.Plain : Weight.Plain + 1;
}

/** An age at entry cannot be fitted, so no column is ever taken for one: it is only asked about. */
export function weighEntry(column: Column): number {
  const isAge = mayHoldTimes(column) || (!column.unit && column.unitText === undefined && namesOnlyEntry(column));
  const couldBe = mentions(column, 'entry') && isAge && mayHoldAges(column) && !numbersItsRows(column);
  return couldBe ? Weight.Doubt : Weight.None;
}

const namesOnlyEntry = (column: Column): boolean =>
  /entry|enter|trunc|tstart|eintritt|진입|절단/.test(column.key) && !isOtherAmount(column);

/** Only an entry after age 0 changes the likelihood. */
export const entersLate = (cell: string): boolean => (roughQuantity(cell)?.value ?? 0) > 0;
