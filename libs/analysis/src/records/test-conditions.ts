import type { LifeRecord } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';

/** Recorded test temperatures this close, in °C, count as one: a chamber's reading wanders by as much. */
export const SAME_TEMPERATURE = 2;
/** The same for temperatures that the motors' own sensors measured, which differ from motor to motor. */
const SAME_OPERATING_TEMPERATURE = 10;
/** Recorded speeds or loads within this share of the larger count as one. */
const SAME_SHARE = 0.05;

const RUN_CONDITIONS = ['speed', 'load'] as const;
export type Recorded = 'temperature' | (typeof RUN_CONDITIONS)[number];

interface Range {
  readonly lowest: number;
  readonly highest: number;
}

function recordedRange(records: readonly LifeRecord[], name: Recorded): Range | null {
  let lowest = Infinity;
  let highest = -Infinity;
  for (const record of records) {
    const value = name === 'temperature' ? record.temperature : (record.conditions?.[name] ?? null);
    if (value === null) continue;
    lowest = Math.min(lowest, value);
    highest = Math.max(highest, value);
  }
  return lowest <= highest ? { lowest, highest } : null;
}

function areApart(name: Recorded, first: number, second: number): boolean {
  const tolerance =
    name === 'temperature' ? SAME_TEMPERATURE : SAME_SHARE * Math.max(Math.abs(first), Math.abs(second));
  return Math.abs(first - second) > tolerance;
}

/** In rising order. */
function operatingTemperatures(records: readonly LifeRecord[]): number[] {
  const temperatures: number[] = [];
  for (const { logged } of records) {
    if (typeof logged?.operatingTemperature === 'number') temperatures.push(logged.operatingTemperature);
  }
  return temperatures.sort((a, b) => a - b);
}

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
const meanOf = (values: readonly number[]): number => sumOf(values) / values.length;

/**
 * Whether the motors split into a cooler and a hotter group whose means are apart. The plain range would not do: on one
 * bench it grows with the number of motors.
 */
function splitsInTwo(sorted: readonly number[]): boolean {
  const total = sumOf(sorted);
  let cooler = 0;
  for (let count = 1; count < sorted.length; count++) {
    cooler += sorted[count - 1]!;
    if ((total - cooler) / (sorted.length - count) - cooler / count > SAME_OPERATING_TEMPERATURE) return true;
  }
  return false;
}

/** Warns of speeds and loads that differ within one sample, unless its model has `accounted` for them. */
export function runConditionWarnings(records: readonly LifeRecord[], accounted: readonly Recorded[] = []): Message[] {
  return RUN_CONDITIONS.filter((condition) => !accounted.includes(condition)).flatMap((condition) => {
    const range = recordedRange(records, condition);
    const isPooled = range !== null && areApart(condition, range.lowest, range.highest);
    return isPooled ? [message('pooled_conditions', { condition, ...range })] : [];
  });
}

/** Warns of units that were tested under different conditions, and are fitted as one sample. */
export function poolingWarnings(all: readonly LifeRecord[], accounted: readonly Recorded[] = []): Message[] {
  // A long table seldom has conditions, and each pass over it takes time.
  const records = all.filter(({ temperature, conditions, logged }) => temperature !== null || conditions || logged);
  const ofRuns = runConditionWarnings(records, accounted);
  if (accounted.includes('temperature')) return ofRuns;
  const recorded = recordedRange(records, 'temperature');
  if (recorded !== null && areApart('temperature', recorded.lowest, recorded.highest)) {
    return [message('pooled_temperatures', { ...recorded }), ...ofRuns];
  }
  const measured = operatingTemperatures(records);
  if (!splitsInTwo(measured)) return ofRuns;
  const lowest = Math.round(measured[0]!);
  const highest = Math.round(measured.at(-1)!);
  return [message('pooled_temperatures', { lowest, highest, measured: true }), ...ofRuns];
}

/** What was recorded and measured of one design's test. */
export interface TestConditions {
  readonly recorded: Readonly<Record<Recorded, Range | null>>;
  readonly operatingTemperature: number | null;
}

export function testConditionsOf(records: readonly LifeRecord[]): TestConditions {
  const measured = operatingTemperatures(records);
  return {
    recorded: {
      temperature: recordedRange(records, 'temperature'),
      speed: recordedRange(records, 'speed'),
      load: recordedRange(records, 'load'),
    },
    operatingTemperature: measured.length === 0 ? null : meanOf(measured),
  };
}

/**
 * The conditions in which two tests differ. Where the lab recorded the same temperature for both, a winding that runs
 * cooler is the design's own merit.
 */
export function conditionsApart(first: TestConditions, second: TestConditions): Recorded[] {
  const apart = (['temperature', ...RUN_CONDITIONS] as const).filter((name) => {
    const a = first.recorded[name];
    const b = second.recorded[name];
    return a !== null && b !== null && (areApart(name, a.lowest, b.lowest) || areApart(name, a.highest, b.highest));
  });
  if (first.recorded.temperature !== null && second.recorded.temperature !== null) return apart;
  if (first.operatingTemperature === null || second.operatingTemperature === null) return apart;
  const gap = Math.abs(first.operatingTemperature - second.operatingTemperature);
  return gap > SAME_OPERATING_TEMPERATURE ? ['temperature', ...apart] : apart;
}
