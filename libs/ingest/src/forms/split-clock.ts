import { filled, numbersOf } from '../columns/column.ts';
import type { Column, Columns } from '../columns/column.ts';
import { holdsDates, holdsTimesOfDay } from '../columns/time-columns.ts';
import { PART_NAMES } from '../layout/clock-names.ts';
import { CLOCK_PARTS, derivedCell } from '../layout/derived.ts';
import type { ClockPart, SplitClock } from '../layout/derived.ts';
import type { Row } from '../layout/rows.ts';
import { fold } from '../values/text.ts';
import { isPicked } from './form.ts';
import type { Form } from './form.ts';
import { holdsLives } from './outcomes.ts';

const BELOW: Readonly<Partial<Record<ClockPart, number>>> = { month: 13, minute: 60, second: 61, millisecond: 1000 };

function holdsPart(column: Column, part: ClockPart): boolean {
  const fits = (value: number): boolean =>
    value >= 0 && value < (BELOW[part] ?? Infinity) && (part === 'second' || Number.isInteger(value));
  const numbers = numbersOf(column);
  return numbers.length > filled(column).length / 2 && numbers.every(fits);
}

function findParts({ all }: Columns): Partial<Record<ClockPart, Column>> {
  const found: Partial<Record<ClockPart, Column>> = {};
  for (const part of CLOCK_PARTS) {
    // MM is the month before a day, and the minute after an hour.
    const isMm = (column: Column): boolean =>
      fold(column.header.replace(/ #\d$/, '')) === 'mm' &&
      (part === 'month' || part === 'minute') &&
      [column.index - 1, column.index + 1].some((at) =>
        (part === 'month' ? PART_NAMES.day : PART_NAMES.hour).test(all[at]?.key ?? ''),
      ) &&
      column !== found.month;
    const column = all.find((one) => (PART_NAMES[part].test(one.key) || isMm(one)) && holdsPart(one, part));
    if (column) found[part] = column;
  }
  return found;
}

/** The same time in hours and in minutes is no clock: each part of one turns over before the part above it steps. */
function clockOf(found: Partial<Record<ClockPart, Column>>): Partial<Record<ClockPart, Column>> | undefined {
  const { year, month, day, hour, minute, second, millisecond } = found;
  const time = { ...(hour && { hour }), ...(hour && minute && { minute, ...(second && { second }) }) };
  const fine = time.second && millisecond ? { ...time, millisecond } : time;
  const isHourOfDay = hour !== undefined && numbersOf(hour).every((value) => value <= 24);
  // Beside a date, `Hours` may be the age.
  const hasTimeOfDay = isHourOfDay && (minute !== undefined || !/(s|시간|stunden)$/.test(hour.key));
  if (year && month && day) return { year, month, day, ...(hasTimeOfDay && fine) };
  if (day && hasTimeOfDay && (minute ?? month ?? year))
    return { ...(year && { year }), ...(month && { month }), day, ...fine };
  return hour && minute ? fine : undefined;
}

/** A count of days beside a time within the day: `2, 13:30:00`. */
function daysAndTime({ all }: Columns): Partial<Record<ClockPart, Column>> | undefined {
  const time = all.find(holdsTimesOfDay);
  const namesDays = (column: Column): boolean =>
    column.unit?.symbol === 'days' || /(^|elapsed|test|run|경과|시험)(days?|tage?|일차?)$|^doy$/.test(column.key);
  const day = time && all.find(({ index }) => index === time.index - 1);
  if (!day || !namesDays(day) || !holdsPart(day, 'day') || all.some(holdsDates)) return undefined;
  return { day, time };
}

/** A table of lives may have the parts of a date too, but in no order. */
function runsOneWay(times: readonly string[]): boolean {
  const steps = times.slice(1).map((time, row) => Math.sign(time.localeCompare(times[row]!, 'en', { numeric: true })));
  const rises = steps.filter((step) => step > 0).length;
  const falls = steps.filter((step) => step < 0).length;
  return Math.min(rises, falls) <= Math.max(1, Math.max(rises, falls) / 4);
}

/** A clock in a column for each of its parts: `Year, Month, Day, Hour, Minute, Second`. */
export function splitClock(columns: Columns, sample: readonly Row[]): Form | undefined {
  const found = findParts(columns);
  const parts = clockOf(found) ?? daysAndTime(columns);
  if (parts === undefined) {
    // Graphtec gives the thousandths of a timestamp a column, which must not pass for a counter.
    const stamp = found.millisecond && columns.all[found.millisecond.index - 1];
    const isFraction = stamp && (holdsDates(stamp) || holdsTimesOfDay(stamp)) && !isPicked(columns, found.millisecond!);
    return isFraction ? { usedUp: [found.millisecond!] } : undefined;
  }
  // Nobody notes to the second when a motor failed.
  if (holdsLives(columns, parts.day !== undefined && parts.second !== undefined)) return undefined;
  const usedUp = Object.values(parts);
  const countsDays = parts.day !== undefined && (/(days|tage)$|elapsed|경과/.test(parts.day.key) || !!parts.day.unit);
  const hasPassed = parts.year === undefined && parts.month === undefined && countsDays;
  const derived: SplitClock = {
    kind: 'clock',
    parts: Object.fromEntries(Object.entries(parts).map(([part, { index }]) => [part, index])),
    isCalendar: parts.day !== undefined && !hasPassed,
  };
  const times = sample.map(({ cells }) => derivedCell(derived, cells)).filter(Boolean);
  if (times.length <= sample.length / 2 || !runsOneWay(times)) return undefined;
  if (usedUp.some((column) => isPicked(columns, column))) return undefined;
  const name = derived.isCalendar ? 'timestamp' : hasPassed ? 'elapsed' : 'time';
  return { usedUp, added: [{ derived, name, unit: '', header: usedUp.map(({ header }) => header).join('+') }] };
}
