import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { parseDuration } from '../values/durations.ts';
import { epochSeconds, parseStamp } from '../values/timestamps.ts';
import { assigned, filled, headersOf, numbersOf, unassigned } from './column.ts';
import type { Column, Columns } from './column.ts';
import { contest, ranked, settled, Weight } from './contest.ts';
import type { Weigh } from './contest.ts';
import { isNamed, mentions, namesTime } from './heading.ts';
import { motorColumn } from './motor-column.ts';
import {
  ageUnitOf,
  holdsDates,
  holdsTimesOfDay,
  isClock,
  isSameAge,
  mayHoldTimes,
  namesOnlyAge,
  roughAge,
} from './time-columns.ts';

/** A column's steps from each sample of a motor to its next. */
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

/** An age keeps going one way. A dwell time stands still, and each row's duration wavers. */
function advances(column: Column, steps: readonly number[]): boolean {
  if (steps.length === 0) return true;
  const rises = steps.filter((step) => step > 0).length;
  const falls = steps.filter((step) => step < 0).length;
  // A coarse counter ticks only now and then, and so does a duration that is nearly always the same.
  const fewest = /duration|dauer/.test(column.key) ? steps.length / 2 : 1;
  return Math.max(rises, falls) >= fewest && Math.min(rises, falls) <= (rises + falls) / 4;
}

const isTimeOfDay = (column: Column): boolean =>
  holdsTimesOfDay(column) && !column.unit && !mentions(column, 'operatingTime') && !mentions(column, 'elapsedTime');

/** Timestamps, also as seconds since 1970. */
const tellsTheTime = (column: Column): boolean =>
  isClock(column) || isTimeOfDay(column) || (column.key === 'time' && (numbersOf(column)[0] ?? 0) >= 1e9);

/** Of several clocks, the one that tells the most samples apart, and then the one that is named as a clock. */
function weighClock(column: Column): number {
  const ticks = new Set(column.cells).size / column.cells.length;
  const named = namesTime(column) ? 0.1 : 0;
  return Weight.Weak + 0.5 * ticks + named + (holdsDates(column) ? 0.2 : 0);
}

/** Operating hours outweigh elapsed time, that a plain counter, and that a clock. */
function weighCounter(column: Column, steps: readonly number[]): number {
  const isOperating = mentions(column, 'operatingTime');
  // An hour meter may stand still for as long as the first rows last.
  if (!isOperating && !advances(column, steps)) return Weight.Last;
  if (isNamed(column, 'axis')) return Weight.Plain;
  if (!namesOnlyAge(column)) return Weight.Weak + (isOperating ? 1.5 : 1);
  if (mentions(column, 'cumulativeTime')) return Weight.Certain + 3;
  const restarts = steps.some((step) => step < 0) && steps.some((step) => step > 0);
  if (mentions(column, 'totalTime')) return Weight.Certain + 1;
  if (isOperating) return restarts ? Weight.Certain - 1 : Weight.Certain;
  return mentions(column, 'elapsedTime') ? Weight.Strong : Weight.Plain;
}

function timeWeigher(columns: Columns): Weigh {
  const motors = motorColumn(columns, 'log')?.cells;
  const hasSeveral = columns.all.filter(mayHoldTimes).length > 1;
  return (column) => {
    if (holdsDates(column)) return weighClock(column);
    if (!mayHoldTimes(column)) return isNamed(column, 'axis') ? Weight.Last : Weight.None;
    if (ageUnitOf(columns, column)?.dimension === 'usage') return Weight.None;
    if (hasSeveral && /^(hour|minute|second|day)$/.test(column.key)) return Weight.Last;
    return tellsTheTime(column) ? weighClock(column) : weighCounter(column, stepsOf(column, motors));
  };
}

/** The columns that could give a log's time, the best first. With none, one whose refusal will say what is wrong. */
export function logTimeColumns(columns: Columns, free: readonly Column[]): Column[] {
  const found = ranked(free, timeWeigher(columns)).map(({ column }) => column);
  if (found.length > 0) return found;
  const unreadable = free.filter((column) => namesTime(column) && filled(column).length > 0);
  return [...free.filter(mayHoldTimes), ...unreadable].slice(0, 1);
}

/** The seconds that a clock shows in a row. Dates that could be read two ways are read in the order that gives one. */
function clockSeconds(cell: string): number {
  const stamp = parseStamp(cell);
  if (!stamp) return parseDuration(cell)?.value ?? Number(cell);
  return (['ymd', 'dmy', 'mdy'] as const).map((order) => epochSeconds(stamp, order)).find(Number.isFinite) ?? NaN;
}

/** Whether a counter shows, in most of the first rows, the time that has passed on a clock. */
function followsClock(columns: Columns, counter: Column, clock: Column): boolean {
  const unit = ageUnitOf(columns, counter);
  if (unit === undefined || !clock.cells.some((cell) => Number.isFinite(clockSeconds(cell)))) return false;
  const steps = counter.cells.slice(1).map((cell, row) => ({
    counted: (roughAge(cell, unit) ?? NaN) - (roughAge(counter.cells[row]!, unit) ?? NaN),
    passed: clockSeconds(clock.cells[row + 1]!) - clockSeconds(clock.cells[row]!),
  }));
  // Midnight, a pause and the next motor's first row are all steps that the two need not share.
  const typical = steps.map(({ passed }) => Math.abs(passed)).sort((a, b) => a - b)[steps.length >> 1] ?? 0;
  const regular = steps.filter(({ counted, passed }) => Math.abs(passed) <= 2 * typical && !Number.isNaN(counted));
  const counted = regular.reduce((sum, step) => sum + step.counted, 0);
  const passed = regular.reduce((sum, step) => sum + step.passed, 0);
  return Math.abs(counted - passed) <= 0.05 * Math.abs(passed);
}

function givesOtherAges(columns: Columns, one: Column, other: Column): boolean {
  const [clock, ...clocks] = [one, other].filter(tellsTheTime);
  if (clocks.length > 0) return false;
  if (clock) return !followsClock(columns, clock === one ? other : one, clock);
  const [unit, otherUnit] = [ageUnitOf(columns, one), ageUnitOf(columns, other)];
  return one.cells.some((cell, row) => !isSameAge(cell, unit, other.cells[row]!, otherUnit));
}

/**
 * Stops at a rival to a log's time column, and tells of the counters that were clearly outweighed.
 * @param used the columns that the time is read from
 */
export function checkLogTime(columns: Columns, used: readonly Column[]): Message[] {
  const weigh = timeWeigher(columns);
  const [chosen] = used;
  if (chosen === undefined || assigned(columns, 'time')) return [];
  const found = contest(columns, 'time', weigh);
  const { winner } = found;
  const isRival = (rival: Column) => !used.includes(rival) && weigh(rival) > Weight.Last;
  if (winner && used.includes(winner)) {
    settled(columns, found, (rival) => isRival(rival) && givesOtherAges(columns, winner, rival));
  }
  const others = unassigned(columns).filter((column) => isRival(column) && !tellsTheTime(column));
  if (others.length === 0) return [];
  return [message('other_time_columns', { file: columns.file, column: chosen.header, columns: headersOf(others) })];
}
