import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { isValue } from '../values/is-value.ts';
import { parseStamp } from '../values/timestamps.ts';
import { findUnit, isAge } from '../values/units.ts';
import type { Unit } from '../values/units.ts';
import { assigned, best, filled, headersOf, mostly, numbersOf } from './column.ts';
import type { Column, Columns } from './column.ts';
import { isNamed, mentions, namesTime } from './heading.ts';
import { unitOf } from './sensors.ts';

export const holdsDates = (column: Column): boolean => mostly(column, (cell) => parseStamp(cell)?.date);
export const holdsTimesOfDay = (column: Column): boolean => mostly(column, (cell) => parseStamp(cell)?.date === null);
const isClock = (column: Column): boolean => holdsDates(column) || mentions(column, 'clock');

/** The unit of an age: given as a unit, or as a word of the header (`operating_hours`, `Cycles to failure`). */
export function ageUnitOf(columns: Columns, column: Column): Unit | undefined {
  const stated = unitOf(columns, column, 'duration') ?? unitOf(columns, column, 'usage');
  // 시간 alone means "time" as often as "hours".
  if (stated && (column.unit || !/시간$|^일$/.test(column.key))) return isAge(stated) ? stated : undefined;
  const inWord = /hourmeter|stunden|사이클|일수|개월/.exec(column.key)?.[0].replace('hourmeter', 'h');
  const words = [inWord ?? '', ...column.words.filter((word) => word.length > 1 && word !== '시간')];
  return words.map(findUnit).find((unit) => unit && isAge(unit));
}

const byTimeWords = (column: Column): boolean =>
  mentions(column, 'time') || mentions(column, 'clock') || /^t?(s|h|ms|min|sec)$/.test(column.key);

const candidates = (free: readonly Column[]): Column[] =>
  free.filter((column) => namesTime(column) && (!column.unit || isAge(column.unit)) && column.cells.some(isValue));

/** A dwell time stays as it is. So may an hour meter, for as long as the first rows last. */
function advances(column: Column): boolean {
  const values = numbersOf(column);
  return values.length < 2 || new Set(values).size > 1 || mentions(column, 'operatingTime');
}

/** For a log: operating hours before elapsed time, that before any other counter, and a counter before a clock. */
export function logTimeColumns(columns: Columns, free: readonly Column[]): Column[] {
  const named = candidates(free).filter((column) => ageUnitOf(columns, column)?.dimension !== 'usage');
  const counts = (column: Column) => !isClock(column) && advances(column);
  const partOfDate = (column: Column) => /^(hour|minute|second|day)$/.test(column.key) && named.length > 1;
  const found = best(
    named,
    (column) => counts(column) && mentions(column, 'totalTime'),
    (column) => counts(column) && mentions(column, 'operatingTime'),
    (column) => counts(column) && mentions(column, 'elapsedTime'),
    (column) => counts(column) && !partOfDate(column) && (byTimeWords(column) || isNamed(column, 'axis')),
    (column) => advances(column) && byTimeWords(column) && !partOfDate(column),
    () => true,
  );
  if (found.length > 0) return found;
  const axis = free.filter((column) => isNamed(column, 'axis'));
  const unreadable = free.filter((column) => namesTime(column) && filled(column).length > 0);
  return [...axis, ...free.filter(holdsDates), ...candidates(free), ...unreadable].slice(0, 1);
}

/** For a life table: a column named for the life before one named for time, and hours before cycles. */
export function lifeTimeColumns(columns: Columns, free: readonly Column[]): Column[] {
  const ages = candidates(free).filter((column) => !isClock(column) && !isNamed(column, 'start', 'lastInspection'));
  // 14:30 beside a column of hours is the time of day at which the motor failed.
  const named = best(ages, (column) => !holdsTimesOfDay(column), Boolean);
  const inHours = (column: Column) => ageUnitOf(columns, column)?.dimension !== 'usage';
  const found = best(
    named,
    (column) => isNamed(column, 'end'),
    (column) => mentions(column, 'life') && inHours(column),
    (column) => mentions(column, 'life'),
    (column) => byTimeWords(column) && inHours(column),
    () => true,
  );
  if (found.length > 0) return found;
  // With no name to go by, only a table's one column of numbers can be taken for its times.
  const numeric = free.filter((column) => filled(column).length > 0 && mostly(column, isValue) && !isClock(column));
  const [only, ...others] = numeric.filter((column) => !column.cells.every((cell) => cell === '0' || cell === '1'));
  if (only === undefined || others.length > 0 || (only.unit && !isAge(only.unit))) return [];
  return isNamed(only, 'count', 'maybeCount', 'motorOrCounter') ? [] : [only];
}

/** Tells of other columns that could hold the age, when it was not the user who chose. */
export function otherAges(columns: Columns, used: readonly (Column | undefined)[], kind: 'life' | 'log'): Message[] {
  const [chosen] = used;
  if (chosen === undefined || assigned(columns, 'time')) return [];
  const plausible = (column: Column) =>
    kind === 'life' || (advances(column) && byTimeWords(column) && ageUnitOf(columns, column)?.dimension !== 'usage');
  const others = candidates(columns.all).filter(
    (one) => !used.includes(one) && !isClock(one) && !holdsTimesOfDay(one) && plausible(one),
  );
  return others.length === 0
    ? []
    : [message('other_time_columns', { file: columns.file, column: chosen.header, columns: headersOf(others) })];
}
