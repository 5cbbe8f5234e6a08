import type { PART_NAMES } from '../headings/clock-names.ts';
import { parseDuration } from '../values/durations.ts';
import { cleanName } from '../values/text.ts';

/** `time` is a column of h:mm:ss, which counts in seconds. */
export type ClockPart = keyof typeof PART_NAMES | 'time';

/** A time that is written in several columns. Without a month, `day` counts from the year's first. */
export interface SplitClock {
  readonly kind: 'clock';
  readonly parts: Readonly<Partial<Record<ClockPart, number>>>;
  /** Whether its days are those of a date, as against a count of days that have passed. */
  readonly isCalendar: boolean;
}

/** One sensor of a log that has a row for each. */
export interface SensorRows {
  readonly kind: 'sensor';
  readonly name: string;
  readonly nameColumn: number;
  readonly valueColumn: number;
  readonly qualityColumn: number | null;
}

/** A column that is worked out from the file's own columns, and numbered after them. It is plain data. */
export type Derived = SplitClock | SensorRows;

/** A column that gives the unit of another, and must go on giving the same. */
export interface UnitColumn {
  readonly column: number;
  readonly of: number;
  readonly text: string;
}

/** A leap year, so that any date without a year exists. */
const ANY_YEAR = 2000;

/** A clock's time in seconds, which for a calendar count from 1970. NaN if there is no such time. */
export function clockSeconds({ isCalendar }: SplitClock, part: Readonly<Partial<Record<ClockPart, number>>>): number {
  const { year = ANY_YEAR, month, day = 0, hour = 0, minute = 0, second = 0, millisecond = 0, time = 0 } = part;
  if (!(hour >= 0 && minute >= 0 && minute < 60 && second >= 0 && second < 61 && millisecond < 1000)) return NaN;
  const seconds = time + hour * 3600 + minute * 60 + second + millisecond / 1000;
  if (!isCalendar) return day * 86_400 + seconds;
  const midnight = Date.UTC(year < 100 ? year + 2000 : year, (month ?? 1) - 1, day);
  const exists = month === undefined || new Date(midnight).getUTCMonth() === month - 1;
  return exists && hour <= 24 && Number.isInteger(day) ? midnight / 1000 + seconds : NaN;
}

function clockText(clock: SplitClock, cells: readonly string[]): string {
  const numbers = Object.entries(clock.parts).map(([part, column]) => {
    const cell = cells[column] ?? '';
    if (part === 'time') return [part, parseDuration(cell)?.value ?? NaN] as const;
    return [part, cell === '' ? NaN : Number(cell.replace(',', '.'))] as const;
  });
  const moment = new Date(Math.round(1000 * clockSeconds(clock, Object.fromEntries(numbers))));
  if (Number.isNaN(moment.getTime())) return '';
  const text = moment.toISOString().replace(/(\.000)?Z$/, '');
  if (clock.isCalendar) return text.replace('T', ' ');
  return `${String(Math.floor(moment.getTime() / 3_600_000)).padStart(2, '0')}${text.slice(13)}`;
}

export function derivedCell(derived: Derived, cells: readonly string[]): string {
  if (derived.kind === 'clock') return clockText(derived, cells);
  return cleanName(cells[derived.nameColumn] ?? '') === derived.name ? (cells[derived.valueColumn] ?? '') : '';
}

interface WithDerived {
  readonly names: readonly string[];
  readonly derived: readonly Derived[];
}

/** A row's cell in any column, the file's own or a derived one. */
export function cellAt({ names, derived }: WithDerived, cells: readonly string[], column: number): string {
  const source = derived[column - names.length];
  return source ? derivedCell(source, cells) : (cells[column] ?? '');
}

/** A row's cells, with those of the derived columns. */
export function withDerivedCells({ names, derived }: WithDerived, cells: string[]): string[] {
  if (derived.length === 0) return cells;
  return [...names.map((_, column) => cells[column] ?? ''), ...derived.map((source) => derivedCell(source, cells))];
}
