import { ageUnitOf, isSameAge, isUsage, mayHoldTimes, namesOnlyAge, timeUnitSetting } from '../../../columns/ages.ts';
import {
  cellOf,
  filled,
  hasNoUnit,
  holdsStamps,
  holdsTimesOfDay,
  isClock,
  mostly,
  unassigned,
  type Column,
  type Table,
} from '../../../columns/column.ts';
import { Weight, type Weigh } from '../../../columns/contest.ts';
import { isMissing } from '../../../columns/number-reader.ts';
import { isTemperature } from '../../../columns/sensors.ts';
import { isNamed, mentions } from '../../../headings/heading.ts';
import type { Row } from '../../../rows/layout.ts';
import { isValue } from '../../../values/is-value.ts';
import { distinctCount } from '../../../values/lists.ts';
import { ageUnit, findUnit, unit, type Unit } from '../../../values/units.ts';
import { isOtherAmount, numbersItsRows } from './other-columns.ts';

const takesFewValues = (column: Column): boolean => distinctCount(filled(column)) <= column.cells.length / 2;

function repeatsEveryValue(column: Column): boolean {
  const counts = new Map<string, number>();
  for (const cell of filled(column)) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  return column.cells.length > 2 && [...counts.values()].every((count) => count > 1);
}

/** From the heaviest down: a life, operating hours, a plain time, and another time, such as "Insulation age". */
function weighName(column: Column): number {
  const isOnlyAge = namesOnlyAge(column);
  if (isNamed(column, 'end')) return Weight.Plain + 1;
  if (isNamed(column, 'age', 'stopAge')) return Weight.Plain;
  if (mentions(column, 'life')) return isOnlyAge ? Weight.Certain : Weight.Plain + 0.5;
  if (!isOnlyAge) return Weight.Weak;
  return mentions(column, 'operatingTime', 'totalTime', 'cumulativeTime', 'testTime') ? Weight.Strong : Weight.Plain;
}

/** Weighs numbers under a name that says nothing. They weigh more if they differ from row to row as ages do. */
function weighUnnamed(column: Column): number {
  const isFlag = filled(column).every((cell) => cell === '0' || cell === '1');
  if (!hasNoUnit(column) || isFlag || !mostly(column, isValue)) return Weight.None;
  if (isOtherAmount(column) || numbersItsRows(column) || isNamed(column, 'count', 'maybeCount')) return Weight.None;
  return takesFewValues(column) ? Weight.Last : Weight.Last + 1;
}

export const isStartOrEntry = (column: Column): boolean =>
  isNamed(column, 'start', 'lastInspection', 'entry') || mentions(column, 'entry');

/** @param isFree whether a column has no other role yet */
export function ageWeigher(table: Table, isFree: (column: Column) => boolean): Weigh {
  const isCandidate = (column: Column) => isFree(column) && !isClock(column) && !isStartOrEntry(column);
  const named = new Set(unassigned(table).filter((column) => isCandidate(column) && mayHoldTimes(column)));
  const durations = [...named].filter((column) => !holdsTimesOfDay(column));
  const bestInHours = Math.max(0, ...durations.filter((column) => !isUsage(table, column)).map(weighName));
  const weigh: Weigh = (column) => {
    if (!named.has(column)) return isCandidate(column) && !holdsTimesOfDay(column) ? weighUnnamed(column) : Weight.None;
    // 14:30 beside a column of hours is the time of day at which the motor failed.
    if (holdsTimesOfDay(column) && durations.length > 0) return Weight.None;
    const byName = weighName(column);
    // Cycles beside hours are the same age in another measure, and the result says which it is in.
    const hoursNeeded = byName === Weight.Certain ? Weight.Certain : Weight.Plain;
    if (isUsage(table, column) && bestInHours >= hoursNeeded) return Weight.Doubt;
    const byUnit = ageUnitOf(table, column) ? 1 : 0;
    // What is the same for every unit is more likely a condition of the test. So are a few levels under a weak name.
    const isConstant = column.cells.length > 2 && distinctCount(column.cells) === 1;
    if (isConstant) return Math.max(Weight.Last + 1.5, byName + byUnit - 4);
    const isLevels = byName === Weight.Weak && takesFewValues(column);
    return byName + (isLevels ? 0 : byUnit);
  };
  // A column in which every value repeats may hold planned durations. It has no clear lead over one with unique values.
  const bestUnique = Math.max(...durations.filter((column) => !repeatsEveryValue(column)).map(weigh));
  const mostForPlan = bestUnique >= Weight.Weak ? bestUnique + 1 : Infinity;
  return (column) => Math.min(weigh(column), repeatsEveryValue(column) ? mostForPlan : Infinity);
}

/** Whether a row's age would be another, were it read from the rival. */
export function agesDiffer(table: Table, winner: Column, rival: Column): (row: Row) => boolean {
  const unit = ageUnitOf(table, winner);
  const rivalUnit = ageUnitOf(table, rival);
  const isOtherMeasure = unit !== undefined && unit !== rivalUnit && isUsage(table, rival);
  return (row) => {
    const rivalCell = cellOf(row, rival);
    return !isMissing(rivalCell) && (isOtherMeasure || !isSameAge(cellOf(row, winner), unit, rivalCell, rivalUnit));
  };
}

export const mayHoldAges = (column: Column): boolean => !holdsStamps(column) && !isTemperature(column);

/** Weighs a column as the last time at which a unit was seen working. */
export function weighStart(column: Column): number {
  if (!isNamed(column, 'start', 'lastInspection') || !mayHoldAges(column)) return Weight.None;
  return isNamed(column, 'startOrEntry') ? Weight.Plain : Weight.Plain + 1;
}

const MULTIPLES: readonly (readonly [RegExp, string])[] = [
  [/million|\bmio\b|\bmega\b|(10\^|10e|1e)6\b|(?<!\d)1,?000,?000|백만/, 'million'],
  [/thousand|tausend|\btsd\b|\bkilo\b|\bk\b|(10\^|10e|1e)3\b|(?<![\d,])1,?000(?![\d,])|천|千/, 'thousand'],
];

/** The multiple that a header puts before its unit, as in "k cycles" and "Hours (x1000)". */
function multipleIn({ header }: Column): string | undefined {
  const text = header
    .replace(/10([³⁶])/, (_, power: string) => `10^${power.normalize('NFKC')}`)
    .replace(/(\p{Ll})(\p{Lu})|_/gu, '$1 $2')
    .toLowerCase();
  return MULTIPLES.find(([pattern]) => pattern.test(text))?.[1] ?? /[x×] ?(10+|10\^\d)\b|만/.exec(text)?.[0];
}

/**
 * The unit of a life table's ages, or undefined if neither the file nor the settings name one.
 * @param units a column that gives each row's unit
 */
export function timeUnitOf(table: Table, time: Column, units: Column | undefined): Unit | undefined {
  const remark = /\(([^()]+)\)\s*$/.exec(time.name)?.[1];
  const isFromSetting = table.settings.unit.length > 0 && !time.header.includes(time.unitText ?? '');
  const multiple = isFromSetting ? undefined : multipleIn(time);
  const named = ageUnitOf(table, time) ?? table.layout.statedUnit;
  // "Life (thousand miles)" is not in miles.
  if (multiple && remark?.split(' ').slice(1).some(findUnit) && time.unitText === undefined) return ageUnit(remark);
  const stated = time.unitText ?? (units && filled(units)[0]);
  if (stated !== undefined && !(multiple && findUnit(stated))) {
    const isOnlyMultiple = multiple && named === undefined && time.words.some(findUnit);
    return ageUnit(isOnlyMultiple ? `${multiple} ${time.words.findLast(findUnit)}` : stated);
  }
  if (/\bmm ss\b/.test(time.words.join(' ')) && !/\bh+\b/.test(time.words.join(' '))) return unit('min');
  if (named) {
    const needsMultiple = multiple !== undefined && !/^(kilo|thousand|million)/.test(named.symbol);
    return needsMultiple ? ageUnit(`${multiple} ${named.symbol}`) : named;
  }
  if (table.settings.time_unit !== undefined) return timeUnitSetting(table);
  // Whatever "Life (starts)" and "Mileage" count, it is not hours.
  if (remark !== undefined && (multiple !== undefined || /^\p{L}+$/u.test(remark))) return ageUnit(remark);
  if (multiple !== undefined) return ageUnit(multiple);
  return mentions(time, 'notHours') ? ageUnit(time.name) : undefined;
}
