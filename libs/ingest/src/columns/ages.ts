import { isMadeOf, mentions, namesTime } from '../headings/heading.ts';
import { parseDuration } from '../values/durations.ts';
import { isValue } from '../values/is-value.ts';
import { roughQuantity } from '../values/numbers.ts';
import { ageUnit, findUnit, isAge, type Unit } from '../values/units.ts';
import type { Column, Table } from './column.ts';
import { unitOf } from './sensors.ts';

/** The unit of an age: given as a unit, or as a word of the header (`operating_hours`, `Cycles to failure`). */
export function ageUnitOf(table: Table, column: Column): Unit | undefined {
  const stated = unitOf(table, column, 'duration') ?? unitOf(table, column, 'usage');
  // 시간 alone means "time" as often as "hours".
  if (stated && (column.unit || !/시간$|時間$|^일$/.test(column.key))) return isAge(stated) ? stated : undefined;
  const inWord = /hourmeter|stunden|천?사이클|サイクル|일수|日数|개월/.exec(column.key)?.[0].replace('hourmeter', 'h');
  const words = [inWord ?? '', ...column.words.filter((word) => word.length > 1 && !/^(시간|時間)$/.test(word))];
  return words.map(findUnit).find((unit) => unit && isAge(unit));
}

export const namesCounter = (column: Column): boolean => mentions(column, 'operatingTime', 'elapsedTime');

export const isUsage = (table: Table, column: Column): boolean => ageUnitOf(table, column)?.dimension === 'usage';

/** The unit that `--time-unit` gives. */
export const timeUnitSetting = ({ settings }: Table): Unit | undefined =>
  settings.time_unit === undefined ? undefined : ageUnit(settings.time_unit);

/** Whether its name, its unit and its first rows all allow a column to hold times. */
export const mayHoldTimes = (column: Column): boolean =>
  namesTime(column) && (!column.unit || isAge(column.unit)) && column.cells.some(isValue);

const AGE_TOPICS = ['time', 'life', 'operatingTime', 'totalTime', 'cumulativeTime', 'elapsedTime', 'testTime'] as const;

/** Whether every word of the header speaks of the motor's age. "Insulation age" and "Pump hours" may be another's. */
export const namesOnlyAge = (column: Column): boolean =>
  /^t?(s|h|ms|min|sec)$/.test(column.key) ||
  (isMadeOf(column, ...AGE_TOPICS, 'motor', 'filler') && !mentions(column, 'bench'));

/** A cell of a column in `unit`: in seconds if that is a duration, else as it stands. Undefined if it is no number. */
export function roughAge(cell: string, unit: Unit | undefined): number | undefined {
  const quantity = roughQuantity(cell) ?? parseDuration(cell, unit);
  return quantity && quantity.value * ((quantity.unit ?? unit)?.scale ?? 1);
}

/** Whether two cells give one age, as far as their rounding allows. */
export function isSameAge(cell: string, unit: Unit | undefined, other: string, otherUnit: Unit | undefined): boolean {
  if (cell === other && (unit ?? otherUnit)?.symbol === (otherUnit ?? unit)?.symbol) return true;
  const age = roughAge(cell, unit ?? otherUnit);
  const otherAge = roughAge(other, otherUnit ?? unit);
  if (age === undefined || otherAge === undefined) return age === otherAge;
  const rounding = (text: string, textUnit: Unit | undefined) =>
    (textUnit?.scale ?? 1) / 10 ** (/[.,](\d+)/.exec(text)?.[1]?.length ?? 0);
  return Math.abs(age - otherAge) < Math.max(rounding(cell, unit ?? otherUnit), rounding(other, otherUnit ?? unit));
}

/** A column's steps from each row of a motor to its next. */
export function stepsOf(column: Column, motors: readonly string[] | undefined): number[] {
  const last = new Map<string, number>();
  const steps: number[] = [];
  column.cells.forEach((cell, row) => {
    const motor = motors?.[row] ?? '';
    const value = roughAge(cell, undefined);
    if (value === undefined) return;
    if (last.has(motor)) steps.push(value - last.get(motor)!);
    last.set(motor, value);
  });
  return steps;
}
