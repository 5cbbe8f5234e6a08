import type { ColumnUse } from '@motorlife/domain';
import { message, refusal, type Message } from '@motorlife/messages';
import { ageUnitOf, namesCounter, timeUnitSetting } from '../../columns/ages.ts';
import {
  assigned,
  filled,
  headersOf,
  holdsDates,
  holdsTimesOfDay,
  isClock,
  mostly,
  numbersOf,
  unassigned,
  type Column,
  type Table,
} from '../../columns/column.ts';
import { surveyDates, type DateEvidence } from '../../columns/date-order.ts';
import { logTimeColumns } from '../../columns/log-time.ts';
import { decimalMark } from '../../columns/number-reader.ts';
import { isNamed, mentions } from '../../headings/heading.ts';
import { Slot } from '../../samples/block.ts';
import type { Field } from '../../samples/scan-plan.ts';
import { parseDuration } from '../../values/durations.ts';
import { isValue } from '../../values/is-value.ts';
import { EXCEL_EPOCH_DAYS, parseStamp } from '../../values/timestamps.ts';
import { findUnit, unit, type Unit } from '../../values/units.ts';

/** A column that goes into a sample's time: timestamps, or numbers in a unit. */
interface TimePart {
  readonly column: Column;
  readonly unit: Unit | 'stamp';
}

/** A `counter` is an age. A `clock` gives ages by its differences, and a `time_of_day` also wraps at midnight. */
export interface TimeAxis {
  readonly kind: 'counter' | 'clock' | 'time_of_day';
  /** A date and a time of day are two parts, which are added. With none, the header block gives the step. */
  readonly parts: readonly TimePart[];
}

/** What a log's times of the form h:mm:ss have proved to be past its first rows, if that is known. */
export type HoursAre = 'elapsed' | 'time_of_day' | undefined;

/** Converts days since 1899-12-30, to seconds since 1970. */
const EXCEL_DAYS: Unit = {
  symbol: 'Excel date',
  dimension: 'duration',
  scale: 86_400,
  offset: -EXCEL_EPOCH_DAYS * 86_400,
};

const holdsDatesOnly = (column: Column): boolean =>
  holdsDates(column) && filled(column).every((cell) => parseStamp(cell)?.seconds === 0);

/** The unit of a clock that is written as a number, told by its size: 2001 to 2096 as epoch, 2000 to 2099 in Excel. */
function numericClock(column: Column, stated: Unit | undefined): Unit | undefined {
  const values = numbersOf(column);
  const first = values[0] ?? 0;
  if (namesCounter(column)) return undefined;
  const epoch = ['s', 'ms', 'μs', 'ns'].map(unit).find(({ scale }) => first * scale >= 1e9 && first * scale < 4e9);
  if (epoch && (stated ?? epoch) === epoch) return epoch;
  if (first < 36_526 || first > 73_050 || (stated && stated.symbol !== 'days')) return undefined;
  const hasFineFractions = values.some((value) => Math.abs(value * 1000 - Math.round(value * 1000)) > 1e-4);
  return mentions(column, 'clock') || hasFineFractions || stated ? EXCEL_DAYS : undefined;
}

const isSaidToBeElapsed = ({ settings }: Table, column: Column): boolean =>
  namesCounter(column) || column.unit !== undefined || settings.time_unit !== undefined;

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

function hoursAxis(table: Table, column: Column, hoursAre: HoursAre, warnings: Message[]): TimeAxis {
  const stated = column.unit ?? findUnit(table.settings.time_unit ?? '');
  const isInMinutes = /\bmm ss\b/.test(column.words.join(' ')) || ['min', 's'].includes(stated?.symbol ?? '');
  const cellUnit = unit(isInMinutes ? 'min' : 's');
  const durations = filled(column).map((cell) => parseDuration(cell, cellUnit)?.value ?? NaN);
  const looksElapsed = durations[0]! < 60 || durations.at(-1)! < 60 || durations.some((seconds) => seconds > 86_400);
  const isElapsed = isSaidToBeElapsed(table, column) || (hoursAre ? hoursAre === 'elapsed' : looksElapsed);
  if (isElapsed && durations.some(Number.isFinite)) {
    if (!isInMinutes && stated === undefined) checkSaysHours(table, column);
    return { kind: 'counter', parts: [{ column, unit: cellUnit }] };
  }
  // A time with AM or PM is no duration.
  const isSure = hoursAre !== undefined || mentions(column, 'clock') || !durations.some(Number.isFinite);
  if (!isSure) warnings.push(message('time_of_day_assumed', { file: table.file, column: column.header }));
  return { kind: 'time_of_day', parts: [{ column, unit: 'stamp' }] };
}

function numericAxis(table: Table, column: Column, warnings: Message[]): TimeAxis {
  const { file, layout } = table;
  const stated = ageUnitOf(table, column) ?? layout.statedUnit ?? (isNamed(column, 'axis') ? unit('s') : undefined);
  const timeUnit = stated ?? timeUnitSetting(table);
  if (stated && (timeUnitSetting(table) ?? stated).symbol !== stated.symbol) {
    warnings.push(message('time_unit_ignored', { file, unit: stated.symbol }));
  }
  const clockUnit = numericClock(column, timeUnit);
  if (clockUnit) return { kind: 'clock', parts: [{ column, unit: clockUnit }] };
  const params = { file, column: column.header };
  if (timeUnit === undefined) throw refusal('no_time_unit', params);
  if (timeUnit.dimension !== 'duration') throw refusal('log_not_in_time', { ...params, unit: timeUnit.symbol });
  return { kind: 'counter', parts: [{ column, unit: timeUnit }] };
}

const stampParts = (...columns: Column[]): TimePart[] => columns.map((column) => ({ column, unit: 'stamp' }));

export function findTimeAxis(table: Table, warnings: Message[], hoursAre?: HoursAre): TimeAxis {
  const { file, layout } = table;
  const chosen = assigned(table, 'time');
  const [column] = chosen ?? logTimeColumns(table, unassigned(table));
  if (column === undefined) throw refusal('no_time_column', { file, columns: headersOf(table.columns) });
  if (isNamed(column, 'axis') && filled(column).length === 0 && layout.axis) return { kind: 'counter', parts: [] };

  const areSeveralChosen = chosen !== undefined && chosen.length > 1;
  const candidates = areSeveralChosen ? chosen : [column, ...table.columns];
  const date = namesCounter(column) ? undefined : candidates.find(holdsDatesOnly);
  const timeOfDay = candidates.find(holdsTimesOfDay);
  if (date && timeOfDay && (column === date || column === timeOfDay)) {
    return { kind: 'clock', parts: stampParts(date, timeOfDay) };
  }
  if (areSeveralChosen) throw refusal('ambiguous_column', { file, role: 'time', columns: headersOf(chosen) });
  if (holdsDates(column)) return { kind: 'clock', parts: stampParts(column) };
  if (holdsTimesOfDay(column) || mostly(column, parseDuration)) return hoursAxis(table, column, hoursAre, warnings);
  // A column with no value at all is read as timestamps, so that the refusal names its first cell.
  if (!column.cells.some(isValue)) return { kind: 'clock', parts: stampParts(column) };
  return numericAxis(table, column, warnings);
}

export function timeColumnUses({ kind, parts }: TimeAxis): ColumnUse[] {
  if (parts.length === 0) return [{ role: 'time', header: 'Delta_X', unit: 's' }];
  function unitText(partUnit: TimePart['unit']): string {
    if (partUnit === 'stamp') return 'timestamp';
    return kind === 'clock' && partUnit !== EXCEL_DAYS ? `epoch ${partUnit.symbol}` : partUnit.symbol;
  }
  return parts.map((part) => ({ role: 'time', header: part.column.header, unit: unitText(part.unit) }));
}

export const stampField = ({ index, header }: Column): Field => ({
  kind: 'stamp',
  column: index,
  header,
  slot: Slot.Time,
  mark: null,
  unit: null,
});

/** The fields whose values add up to a time, and what the dates among them show of their order. */
export async function planTime(table: Table, parts: readonly TimePart[], warnings: Message[]) {
  const fields: Field[] = [];
  let dates: DateEvidence | null = null;
  for (const { column, unit } of parts) {
    if (unit === 'stamp') {
      dates ??= await surveyDates(table, column);
      fields.push(stampField(column));
    } else {
      fields.push({ ...stampField(column), kind: 'time', mark: await decimalMark(table, column, warnings), unit });
    }
  }
  return { fields, dates };
}

/** The timestamps beside a counter. They give no age, and only tell when the motor last ran. */
export function calendarParts(table: Table, axis: TimeAxis): TimePart[] {
  if (axis.kind !== 'counter' || axis.parts.length === 0) return [];
  const free = table.columns.filter((column) => !axis.parts.some((part) => part.column === column));
  const clocks = logTimeColumns(table, free.filter(isClock));
  const dated = clocks.find(holdsDates);
  if (dated) {
    const timeOfDay = holdsDatesOnly(dated) ? free.find(holdsTimesOfDay) : undefined;
    return timeOfDay ? stampParts(dated, timeOfDay) : stampParts(dated);
  }
  for (const column of clocks) {
    const clockUnit = mostly(column, (cell) => /^[\d.,]+$/.test(cell)) && numericClock(column, column.unit);
    if (clockUnit) return [{ column, unit: clockUnit }];
  }
  return [];
}
