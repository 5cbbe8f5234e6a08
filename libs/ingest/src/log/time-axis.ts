import type { ColumnUse } from '@motorlife/domain';
import { message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { assigned, filled, headersOf, mostly, numbersOf, unassigned } from '../columns/column.ts';
import type { Column } from '../columns/column.ts';
import { isNamed, mentions } from '../columns/heading.ts';
import { logTimeColumns } from '../columns/log-time.ts';
import { ageUnitOf, holdsDates, holdsTimesOfDay } from '../columns/time-columns.ts';
import type { Table } from '../table.ts';
import { parseDuration } from '../values/durations.ts';
import { isValue } from '../values/is-value.ts';
import { EXCEL_EPOCH_DAYS, parseStamp } from '../values/timestamps.ts';
import { ageUnit, findUnit, unit } from '../values/units.ts';
import type { Unit } from '../values/units.ts';

/** A column that goes into a sample's time: timestamps, or numbers in a unit. */
export interface TimePart {
  readonly column: Column;
  readonly unit: Unit | 'stamp';
}

/** A `counter` is an age as it stands. A `clock` gives ages by its differences; a `time_of_day` also wraps at midnight. */
export interface TimeAxis {
  readonly kind: 'counter' | 'clock' | 'time_of_day';
  /** A date and a time of day are two parts, which are added. With none, the header block gives the step. */
  readonly parts: readonly TimePart[];
}

/** Days since 1899-12-30, to seconds since 1970. */
const EXCEL_DAYS: Unit = {
  symbol: 'Excel date',
  dimension: 'duration',
  scale: 86_400,
  offset: -EXCEL_EPOCH_DAYS * 86_400,
};

export const holdsDatesOnly = (column: Column): boolean =>
  holdsDates(column) && filled(column).every((c) => parseStamp(c)?.seconds === 0);

/** The unit of a clock that is written as a number, told by its size: 2001 to 2096 as epoch, 2000 to 2099 in Excel. */
export function numericClock(column: Column, stated: Unit | undefined): Unit | undefined {
  const values = numbersOf(column);
  const first = values[0] ?? 0;
  if (mentions(column, 'operatingTime') || mentions(column, 'elapsedTime')) return undefined;
  const epoch = ['s', 'ms', 'μs', 'ns'].map(unit).find(({ scale }) => first * scale >= 1e9 && first * scale < 4e9);
  if (epoch && (stated ?? epoch) === epoch) return epoch;
  if (first < 36_526 || first > 73_050 || (stated && stated.symbol !== 'days')) return undefined;
  const fine = values.some((value) => Math.abs(value * 1000 - Math.round(value * 1000)) > 1e-4);
  return mentions(column, 'clock') || fine || stated ? EXCEL_DAYS : undefined;
}

const isSaidToBeElapsed = ({ settings }: Table, column: Column): boolean =>
  mentions(column, 'operatingTime') ||
  mentions(column, 'elapsedTime') ||
  column.unit !== undefined ||
  settings.time_unit !== undefined;

/** Whether nothing says that a column of h:mm:ss is no time of day. */
export const mayBeTimeOfDay = (table: Table, column: Column): boolean =>
  holdsTimesOfDay(column) && !isSaidToBeElapsed(table, column);

/** An elapsed `27:30` is as often a stopwatch's minutes as hours, which is 60 times the age. */
function checkSaysHours(table: Table, column: Column): void {
  const cells = filled(column);
  const format = `${column.header} ${table.layout.units[column.index] ?? ''}`;
  const saysHours = /h:m|시:분/i.test(format) || ageUnitOf(table, column) !== undefined;
  if (saysHours || mentions(column, 'operatingTime') || !cells.every((cell) => /^[0-5]\d:\d\d$/.test(cell))) return;
  // Unless it is called elapsed, a time that stays under 24:00 may be one of day.
  if (!mentions(column, 'elapsedTime') && cells.every((cell) => cell <= '24:00')) return;
  throw refusal('hours_or_minutes', { file: table.file, column: column.header, value: cells.at(-1)! });
}

function timesOfDay(table: Table, column: Column, warnings: Message[]): TimeAxis {
  const stated = column.unit ?? findUnit(table.settings.time_unit ?? '');
  const short = /\bmm ss\b/.test(column.words.join(' ')) || ['min', 's'].includes(stated?.symbol ?? '');
  const read = unit(short ? 'min' : 's');
  const durations = filled(column).map((cell) => parseDuration(cell, read)?.value ?? NaN);
  const looksElapsed = durations[0]! < 60 || durations.at(-1)! < 60 || durations.some((seconds) => seconds > 86_400);
  const isElapsed = isSaidToBeElapsed(table, column) || (table.hoursAre ? table.hoursAre === 'elapsed' : looksElapsed);
  if (isElapsed && durations.some(Number.isFinite)) {
    if (!short && stated === undefined) checkSaysHours(table, column);
    return { kind: 'counter', parts: [{ column, unit: read }] };
  }
  // A time with AM or PM is no duration.
  const isSure = table.hoursAre !== undefined || mentions(column, 'clock') || !durations.some(Number.isFinite);
  if (!isSure) warnings.push(message('time_of_day_assumed', { file: table.file, column: column.header }));
  return { kind: 'time_of_day', parts: [{ column, unit: 'stamp' }] };
}

export function findTimeAxis(table: Table, warnings: Message[]): TimeAxis {
  const { file, settings, layout } = table;
  const chosen = assigned(table, 'time');
  const [column] = chosen ?? logTimeColumns(table, unassigned(table));
  if (column === undefined) throw refusal('no_time_column', { file, columns: headersOf(table.all) });
  if (isNamed(column, 'axis') && filled(column).length === 0 && layout.axis) return { kind: 'counter', parts: [] };

  const around = chosen && chosen.length > 1 ? chosen : table.all;
  const counts = mentions(column, 'operatingTime') || mentions(column, 'elapsedTime');
  const date = counts ? undefined : [column, ...around].find(holdsDatesOnly);
  const timeOfDay = [column, ...around].find(holdsTimesOfDay);
  const stamps = (...columns: Column[]): TimeAxis => ({
    kind: 'clock',
    parts: columns.map((c) => ({ column: c, unit: 'stamp' })),
  });
  if (date && timeOfDay && (column === date || column === timeOfDay)) return stamps(date, timeOfDay);
  if (chosen && chosen.length > 1)
    throw refusal('ambiguous_column', { file, role: 'time', columns: headersOf(chosen) });
  if (holdsDates(column)) return stamps(column);
  if (holdsTimesOfDay(column) || mostly(column, parseDuration)) return timesOfDay(table, column, warnings);

  // The scan then names the first cell that it cannot read.
  if (!column.cells.some(isValue)) return stamps(column);
  const stated = ageUnitOf(table, column) ?? table.statedUnit ?? (isNamed(column, 'axis') ? unit('s') : undefined);
  const given = settings.time_unit === undefined ? undefined : ageUnit(settings.time_unit);
  if (stated && given && stated.symbol !== given.symbol)
    warnings.push(message('time_unit_ignored', { file, unit: stated.symbol }));
  const clock = numericClock(column, stated ?? given);
  if (clock) return { kind: 'clock', parts: [{ column, unit: clock }] };
  const used = stated ?? given;
  if (used === undefined) throw refusal('no_time_unit', { file, column: column.header });
  if (used.dimension !== 'duration')
    throw refusal('log_not_in_time', { file, column: column.header, unit: used.symbol });
  return { kind: 'counter', parts: [{ column, unit: used }] };
}

export function timeColumnUses({ kind, parts }: TimeAxis): ColumnUse[] {
  if (parts.length === 0) return [{ role: 'time', header: 'Delta_X', unit: 's' }];
  return parts.map(({ column, unit: read }) => ({
    role: 'time',
    header: column.header,
    unit:
      read === 'stamp' ? 'timestamp' : kind === 'clock' && read !== EXCEL_DAYS ? `epoch ${read.symbol}` : read.symbol,
  }));
}
