import { message, type Message } from '@motorlife/messages';
import { isNamed, mentions, namesTime } from '../headings/heading.ts';
import { parseDuration } from '../values/durations.ts';
import { median, risesAndFalls, sum } from '../values/lists.ts';
import { epochSeconds, parseStamp } from '../values/timestamps.ts';
import { ageUnitOf, isSameAge, isUsage, mayHoldTimes, namesCounter, namesOnlyAge, roughAge, stepsOf } from './ages.ts';
import {
  assigned,
  filled,
  headersOf,
  holdsDates,
  holdsTimesOfDay,
  isClock,
  numbersOf,
  unassigned,
  type Column,
  type Table,
} from './column.ts';
import { contest, ranked, settled, Weight, type Weigh } from './contest.ts';
import { motorColumn } from './motor-column.ts';

/** An age keeps going one way. A dwell time stands still, and each row's duration wavers. */
function advances(column: Column, steps: readonly number[]): boolean {
  if (steps.length === 0) return true;
  const { rises, falls } = risesAndFalls(steps);
  // A coarse counter ticks only now and then, and so does a duration that is nearly always the same.
  const fewest = /duration|dauer/.test(column.key) ? steps.length / 2 : 1;
  return Math.max(rises, falls) >= fewest && Math.min(rises, falls) <= (rises + falls) / 4;
}

const isTimeOfDay = (column: Column): boolean => holdsTimesOfDay(column) && !column.unit && !namesCounter(column);

/** Whether a column holds timestamps, which may be seconds since 1970. */
const tellsTheTime = (column: Column): boolean =>
  isClock(column) || isTimeOfDay(column) || (column.key === 'time' && (numbersOf(column)[0] ?? 0) >= 1e9);

/** Of several clocks, the one that tells the most samples apart, and then the one that is named as a clock. */
function weighClock(column: Column): number {
  const ticks = new Set(column.cells).size / column.cells.length;
  const named = namesTime(column) ? 0.1 : 0;
  return Weight.Weak + 0.5 * ticks + named + (holdsDates(column) ? 0.2 : 0);
}

/** From the heaviest down: operating hours, elapsed time, a plain counter. A clock weighs less than any of them. */
function weighCounter(column: Column, steps: readonly number[]): number {
  const isOperating = mentions(column, 'operatingTime');
  // An hour meter may stand still for as long as the first rows last.
  if (!isOperating && !advances(column, steps)) return Weight.Last;
  if (isNamed(column, 'axis')) return Weight.Plain;
  if (!namesOnlyAge(column)) return Weight.Weak + (isOperating ? 1.5 : 1);
  if (mentions(column, 'cumulativeTime')) return Weight.Certain + 3;
  if (mentions(column, 'totalTime')) return Weight.Certain + 1;
  const restarts = steps.some((step) => step < 0) && steps.some((step) => step > 0);
  if (isOperating) return restarts ? Weight.Certain - 1 : Weight.Certain;
  return mentions(column, 'elapsedTime') ? Weight.Strong : Weight.Plain;
}

function timeWeigher(table: Table): Weigh {
  const motors = motorColumn(table, 'log')?.cells;
  const hasSeveral = table.columns.filter(mayHoldTimes).length > 1;
  return (column) => {
    if (holdsDates(column)) return weighClock(column);
    if (!mayHoldTimes(column)) return isNamed(column, 'axis') ? Weight.Last : Weight.None;
    if (isUsage(table, column)) return Weight.None;
    if (hasSeveral && /^(hour|minute|second|day)$/.test(column.key)) return Weight.Last;
    return tellsTheTime(column) ? weighClock(column) : weighCounter(column, stepsOf(column, motors));
  };
}

/** The columns that could give a log's time, the best first; failing any, one whose refusal will say why. */
export function logTimeColumns(table: Table, free: readonly Column[]): Column[] {
  const found = ranked(free, timeWeigher(table)).map(({ column }) => column);
  if (found.length > 0) return found;
  const unreadable = free.filter((column) => namesTime(column) && filled(column).length > 0);
  return [...free.filter(mayHoldTimes), ...unreadable].slice(0, 1);
}

/** The seconds that a clock shows in a row. Dates that could be read two ways are read in the order that gives one. */
function secondsOnClock(cell: string): number {
  const stamp = parseStamp(cell);
  if (!stamp) return parseDuration(cell)?.value ?? Number(cell);
  return (['ymd', 'dmy', 'mdy'] as const).map((order) => epochSeconds(stamp, order)).find(Number.isFinite) ?? NaN;
}

/** Whether a counter shows, in most of the first rows, the time that has passed on a clock. */
function followsClock(table: Table, counter: Column, clock: Column): boolean {
  const unit = ageUnitOf(table, counter);
  if (unit === undefined || !clock.cells.some((cell) => Number.isFinite(secondsOnClock(cell)))) return false;
  const steps = counter.cells.slice(1).map((cell, row) => ({
    counted: (roughAge(cell, unit) ?? NaN) - (roughAge(counter.cells[row]!, unit) ?? NaN),
    passed: secondsOnClock(clock.cells[row + 1]!) - secondsOnClock(clock.cells[row]!),
  }));
  // Midnight, a pause and the next motor's first row are all steps that the two need not share.
  const typical = median(steps.map(({ passed }) => Math.abs(passed)));
  const regular = steps.filter(({ counted, passed }) => Math.abs(passed) <= 2 * typical && !Number.isNaN(counted));
  const counted = sum(regular.map((step) => step.counted));
  const passed = sum(regular.map((step) => step.passed));
  return Math.abs(counted - passed) <= 0.05 * Math.abs(passed);
}

function givesOtherAges(table: Table, winner: Column, rival: Column): boolean {
  if (tellsTheTime(winner)) return !tellsTheTime(rival) && !followsClock(table, rival, winner);
  if (tellsTheTime(rival)) return !followsClock(table, winner, rival);
  const unit = ageUnitOf(table, winner);
  const rivalUnit = ageUnitOf(table, rival);
  return winner.cells.some((cell, row) => !isSameAge(cell, unit, rival.cells[row]!, rivalUnit));
}

/**
 * Refuses a log whose time column has a rival that gives other ages. Warns of the counters that were clearly outweighed.
 * @param used the columns that the time is read from
 */
export function checkLogTime(table: Table, used: readonly Column[]): Message[] {
  const weigh = timeWeigher(table);
  const [chosen] = used;
  if (chosen === undefined || assigned(table, 'time')) return [];
  const found = contest(table, 'time', weigh);
  const { winner } = found;
  const isRival = (rival: Column) => !used.includes(rival) && weigh(rival) > Weight.Last;
  if (winner && used.includes(winner)) {
    settled(table, found, (rival) => isRival(rival) && givesOtherAges(table, winner, rival));
  }
  const others = unassigned(table).filter((column) => isRival(column) && !tellsTheTime(column));
  if (others.length === 0) return [];
  return [message('other_time_columns', { file: table.file, column: chosen.header, columns: headersOf(others) })];
}
