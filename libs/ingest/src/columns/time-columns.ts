import { isValue } from '../values/is-value.ts';
import { parseStamp } from '../values/timestamps.ts';
import { findUnit, isAge } from '../values/units.ts';
import type { Unit } from '../values/units.ts';
import { best, filled, mostly } from './column.ts';
import type { Column, Columns } from './column.ts';
import { isNamed, mentions, namesTime } from './heading.ts';
import { unitOf } from './sensors.ts';

export const holdsDates = (column: Column): boolean => mostly(column, (cell) => parseStamp(cell)?.date);

export const holdsTimesOfDay = (column: Column): boolean => mostly(column, (cell) => parseStamp(cell)?.date === null);

/** The unit of an age: given as a unit, or as a word of the header (`operating_hours`, `Cycles to failure`). */
export function ageUnitOf(columns: Columns, column: Column): Unit | undefined {
  const stated = unitOf(columns, column, 'duration') ?? unitOf(columns, column, 'usage');
  // 시간 alone means "time" as often as "hours", and a `day` or `year` column is part of a date.
  if (stated && (column.unit || !/시간$|^일$/.test(column.key))) return isAge(stated) ? stated : undefined;
  const words = column.words.filter((word) => word.length > 1 && word !== '시간');
  const inName = /hourmeter|stunden/.test(column.key) ? findUnit('h') : undefined;
  return inName ?? words.map(findUnit).find((unit) => unit && isAge(unit));
}

const byTimeWords = (column: Column): boolean =>
  mentions(column, 'time') || mentions(column, 'clock') || /^t?(s|h|ms|min|sec)$/.test(column.key);

const candidates = (free: readonly Column[]): Column[] =>
  free.filter((column) => namesTime(column) && (!column.unit || isAge(column.unit)) && column.cells.some(isValue));

/** For a log: operating hours before elapsed time, that before any other counter, and a counter before a clock. */
export function logTimeColumns(columns: Columns, free: readonly Column[]): Column[] {
  const named = candidates(free).filter((column) => ageUnitOf(columns, column)?.dimension !== 'usage');
  const counts = (column: Column) => !holdsDates(column) && !mentions(column, 'clock');
  const partOfDate = (column: Column) => /^(hour|minute|second|day)$/.test(column.key) && named.length > 1;
  const found = best(
    named,
    (column) => counts(column) && mentions(column, 'operatingTime'),
    (column) => counts(column) && mentions(column, 'elapsedTime'),
    (column) => counts(column) && !partOfDate(column) && (byTimeWords(column) || isNamed(column, 'axis')),
    (column) => byTimeWords(column) && !partOfDate(column),
    () => true,
  );
  if (found.length > 0) return found;
  const axis = free.filter((column) => isNamed(column, 'axis'));
  return [...axis, ...free.filter(holdsDates), ...candidates(free)].slice(0, 1);
}

/** For a life table: a column named for the life before one named for time, and hours before cycles. */
export function lifeTimeColumns(columns: Columns, free: readonly Column[]): Column[] {
  const ages = (column: Column) => !holdsDates(column) && !mentions(column, 'clock');
  const named = candidates(free).filter((column) => ages(column) && !isNamed(column, 'start', 'lastInspection'));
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
  const numeric = free.filter((column) => filled(column).length > 0 && mostly(column, isValue) && ages(column));
  const varied = numeric.filter((column) => !column.cells.every((cell) => cell === '0' || cell === '1'));
  return varied.length === 1 && !varied[0]!.unit && !isNamed(varied[0]!, 'count', 'motorOrCounter') ? varied : [];
}
