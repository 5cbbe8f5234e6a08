import {
  filled,
  headersOf,
  holdsDates,
  holdsStamps,
  holdsTimesOfDay,
  numbersOf,
  type Column,
  type Table,
} from '../../columns/column.ts';
import { PART_NAMES } from '../../headings/clock-names.ts';
import { derivedCell, type ClockPart, type SplitClock } from '../../rows/derived.ts';
import { risesAndFalls } from '../../values/lists.ts';
import { fold } from '../../values/text.ts';
import { holdsLives, isPicked, type Form } from './form.ts';

const BELOW: Readonly<Partial<Record<ClockPart, number>>> = { month: 13, minute: 60, second: 61, millisecond: 1000 };

/** Each part of a clock turns over before the larger one steps. The same age in hours and in minutes does not. */
function holdsPart(column: Column, part: ClockPart): boolean {
  const fits = (value: number): boolean =>
    value >= 0 && value < (BELOW[part] ?? Infinity) && (part === 'second' || Number.isInteger(value));
  const numbers = numbersOf(column);
  return numbers.length > filled(column).length / 2 && numbers.every(fits);
}

type ClockColumns = Partial<Record<ClockPart, Column | undefined>>;

function findParts({ columns }: Table): ClockColumns {
  const found: ClockColumns = {};
  /** MM is the month beside a day, and the minute beside an hour. */
  function isMmFor(part: ClockPart, column: Column): boolean {
    if (fold(column.header.replace(/ #\d$/, '')) !== 'mm' || column === found.month) return false;
    const neighbours = [columns[column.index - 1]?.key ?? '', columns[column.index + 1]?.key ?? ''];
    if (part === 'month') return neighbours.some((key) => PART_NAMES.day.test(key));
    return part === 'minute' && neighbours.some((key) => PART_NAMES.hour.test(key));
  }
  for (const [part, name] of Object.entries(PART_NAMES) as [ClockPart, RegExp][]) {
    found[part] = columns.find((column) => (name.test(column.key) || isMmFor(part, column)) && holdsPart(column, part));
  }
  return found;
}

/** The parts that make one clock. A part of the time of day counts only if all the larger ones are there. */
function clockOf({ year, month, day, hour, minute, second, millisecond }: ClockColumns): ClockColumns | undefined {
  const time: ClockColumns = {};
  for (const [part, column] of Object.entries({ hour, minute, second, millisecond })) {
    if (column === undefined) break;
    time[part as ClockPart] = column;
  }
  const isHourOfDay = hour !== undefined && numbersOf(hour).every((value) => value <= 24);
  // Beside a date, `Hours` may be the age.
  const hasTimeOfDay = isHourOfDay && (minute !== undefined || !/(s|시간|stunden)$/.test(hour.key));
  if (day && hasTimeOfDay && (minute ?? month ?? year)) return { year, month, day, ...time };
  if (year && month && day) return { year, month, day };
  return hour && minute ? time : undefined;
}

/** A count of days beside a time within the day: `2, 13:30:00`. */
function daysAndTime({ columns }: Table): ClockColumns | undefined {
  const time = columns.find(holdsTimesOfDay);
  const namesDays = (column: Column): boolean =>
    column.unit?.symbol === 'days' || /(^|elapsed|test|run|경과|시험)(days?|tage?|일차?)$|^doy$/.test(column.key);
  const day = time && columns.find(({ index }) => index === time.index - 1);
  if (!day || !namesDays(day) || !holdsPart(day, 'day') || columns.some(holdsDates)) return undefined;
  return { day, time };
}

/** A table of lives may have the parts of a date too, but in no order. */
function runsOneWay(times: readonly string[]): boolean {
  const steps = times.slice(1).map((time, row) => Math.sign(time.localeCompare(times[row]!, 'en', { numeric: true })));
  const { rises, falls } = risesAndFalls(steps);
  return Math.min(rises, falls) <= Math.max(1, Math.max(rises, falls) / 4);
}

/** Graphtec gives the thousandths of a timestamp a column of their own, which must not pass for a counter. */
function fractionOfStamp(table: Table, millisecond: Column | undefined): Form | undefined {
  const stamp = millisecond && table.columns[millisecond.index - 1];
  return stamp && holdsStamps(stamp) && !isPicked(table, millisecond) ? { usedUp: [millisecond] } : undefined;
}

/** A clock in a column for each of its parts: `Year, Month, Day, Hour, Minute, Second`. */
export function splitClockForm(table: Table): Form | undefined {
  const found = findParts(table);
  const clock = clockOf(found) ?? daysAndTime(table);
  if (clock === undefined) return fractionOfStamp(table, found.millisecond);
  const { year, month, day, second } = clock;
  // Nobody notes to the second when a motor failed.
  if (holdsLives(table, day !== undefined && second !== undefined)) return undefined;
  const parts = Object.entries(clock).flatMap(([part, column]) => (column ? [{ part, column }] : []));
  const countsDays = day !== undefined && (/(days|tage)$|elapsed|경과/.test(day.key) || day.unit !== undefined);
  const isElapsed = year === undefined && month === undefined && countsDays;
  const derived: SplitClock = {
    kind: 'clock',
    parts: Object.fromEntries(parts.map(({ part, column }) => [part, column.index])),
    isCalendar: day !== undefined && !isElapsed,
  };
  const { sample } = table.layout;
  const times = sample.map(({ cells }) => derivedCell(derived, cells)).filter(Boolean);
  if (times.length <= sample.length / 2 || !runsOneWay(times)) return undefined;
  const usedUp = parts.map(({ column }) => column);
  if (usedUp.some((column) => isPicked(table, column))) return undefined;
  const nameOfDays = isElapsed ? 'elapsed' : 'timestamp';
  const name = day ? nameOfDays : 'time';
  return { usedUp, added: [{ derived, name, unit: '', header: headersOf(usedUp).join('+') }] };
}
