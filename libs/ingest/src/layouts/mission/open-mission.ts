import { parseSettings } from '@motorlife/domain';
import { InputError, refusal } from '@motorlife/messages';
import { stepsOf } from '../../columns/ages.ts';
import { headersOf, holdsDates, holdsStamps, numbersOf, type Column, type Table } from '../../columns/column.ts';
import { logTimeColumns } from '../../columns/log-time.ts';
import { isNamed } from '../../headings/heading.ts';
import { orRefusal, type Header } from '../../reader/reader.ts';
import type { Source } from '../../reader/source.ts';
import type { Row } from '../../rows/layout.ts';
import { holdsValue } from '../../rows/row-kinds.ts';
import { holdsLives } from '../../tables/forms/form.ts';
import { openTable } from '../../tables/open-table.ts';
import { isValue } from '../../values/is-value.ts';
import { distinctCount, median, risesAndFalls, sum } from '../../values/lists.ts';
import { statusWord } from '../../values/statuses.ts';
import { isOfDistance, measureOf, speedUnitOf } from './mission-headings.ts';

export type MissionKind = 'table' | 'log';

/** Nobody types this many even steps as the hours of conditions, and no drive is logged in fewer. */
const LONG = 20;
/** Hours such as 100, 200, 300 are a table's. With more rows than this, they may be a log's. */
const FEW = 5;

/** Whether a column of times holds each condition's hours or a log's clock. Undefined if it could be either. */
function kindByTimes(column: Column, hasClock: boolean): MissionKind | undefined {
  const moves = stepsOf(column, undefined).filter((step) => step !== 0);
  const typical = median(moves);
  const evenMoves = moves.filter((step) => Math.abs(step - typical) <= 0.1 * Math.abs(typical)).length;
  const isEven = moves.length >= 2 && evenMoves >= 0.75 * moves.length;
  const { rises, falls } = risesAndFalls(moves);
  const isOrdered = Math.min(rises, falls) <= moves.length / 20;
  if (!isEven && !isOrdered) return 'table';

  const isDuration = measureOf(column, column.unit)?.kind === 'duration';
  const startsAtZero = rises > falls && (numbersOf(column)[0] === 0 || /^[0:.]+$/.test(column.cells[0]!));
  const isLong = moves.length >= LONG;
  if (isEven && (isLong || (startsAtZero && moves.length >= FEW - 1))) return 'log';
  if (isDuration) return isLong && startsAtZero ? 'log' : 'table';
  if (hasClock) return 'log';
  const isHours = /^(hours|시간)$/.test(column.key);
  if (falls >= rises) return !isLong || isHours ? 'table' : undefined;
  if (isLong) return startsAtZero && !isHours ? 'log' : undefined;
  return startsAtZero || (isEven && (!isHours || moves.length >= FEW)) ? undefined : 'table';
}

/** A test with no failure yet has statuses too. A mission's `state` or `condition` may be "running" or "stopped". */
const holdsStatuses = (column: Column): boolean =>
  isNamed(column, 'status') && !/^(state|condition|구분)$/.test(column.key) && column.cells.every(statusWord);

const timesOf = ({ columns }: Table): Column[] =>
  columns.filter((column) => {
    const kind = measureOf(column, column.unit)?.kind;
    return (kind === 'time' || kind === 'duration') && !holdsDates(column);
  });

/** A drive may have a channel such as `Duty (%)`, and has a distance as often as a table does. Its clock tells it. */
function hasLongClock({ columns }: Table): boolean {
  const isClock = (column: Column) => {
    const kind = measureOf(column, column.unit)?.kind;
    if (kind === 'duration') return false;
    const holdsTimes = kind === 'time' || column.unit?.dimension === 'duration';
    return holdsStamps(column) || (holdsTimes && kindByTimes(column, false) === 'log');
  };
  return columns.filter(({ cells }) => distinctCount(cells) > LONG).some(isClock);
}

function kindOfMission(table: Table): MissionKind {
  const { file, columns, layout } = table;
  if (layout.derived.length > 0) return 'log';
  const times = timesOf(table);
  if (times.length === 0) {
    // A distance is an age in a life table, but no log's time.
    const isDistance = (column: Column) => measureOf(column, column.unit) || /distance|mileage|거리/i.test(column.name);
    if (!logTimeColumns(table, columns).every(isDistance)) return 'log';
    throw refusal('mission_without_weights', { file, columns: headersOf(columns) });
  }
  const hasClock = columns.some((column) => !times.includes(column) && holdsStamps(column));
  const kinds = times.map((column) => kindByTimes(column, hasClock));
  if (kinds.includes('log')) return 'log';
  if (holdsLives(table) || columns.some(holdsStatuses)) throw refusal('mission_like_lives', { file });
  const doubtful = times[kinds.indexOf(undefined)];
  if (doubtful) throw refusal('mission_kind_unclear', { file, column: doubtful.header });
  return 'table';
}

/** The header of a table of shares or distances, which needs no column of times. */
function headerWithoutTimes(file: string, rows: readonly Row[]): Header {
  const row = rows.findIndex(({ cells }, index) => {
    const hasValuesBelow = (column: number) =>
      rows.slice(index + 1, index + 4).some((below) => isValue(below.cells[column] ?? ''));
    // A lone % is the unit of a column that is named in the row above.
    const namesWeight = (cell: string, column: number) => {
      const measure = /\p{L}/u.test(cell) ? measureOf({ header: cell }) : undefined;
      return measure && (measure.kind === 'share' || isOfDistance(measure)) && hasValuesBelow(column);
    };
    return !holdsValue(cells) && cells.filter(Boolean).length > 1 && cells.some(namesWeight);
  });
  if (row < 0) throw refusal('no_table', { file });
  return { names: rows[row]!.cells, row, next: row + 1, recognised: true };
}

/** Whether only its distances can say how much each row counts. An odometer's readings do not. */
function hasOnlyDistances(table: Table): boolean {
  const { columns, file } = table;
  const distances = columns.filter((column) => measureOf(column, column.unit)?.kind === 'distance');
  const others = columns.filter((column) => !distances.includes(column) && !speedUnitOf(column, column.unit));
  if (distances.length === 0 || timesOf(table).length > 0 || logTimeColumns(table, others).length > 0) return false;
  const readings = numbersOf(distances[0]!);
  const onlyRise = readings.every((reading, row) => row === 0 || reading >= readings[row - 1]!);
  const isOdometer = onlyRise && readings.length > (readings[0] === 0 ? FEW : LONG);
  if (isOdometer) throw refusal('mission_without_weights', { file, columns: headersOf(columns) });
  return true;
}

const addsUp = (shares: Column): boolean => [1, 100].some((all) => Math.abs(sum(numbersOf(shares)) / all - 1) < 0.02);

function isWeighedWithoutTimes(table: Table): boolean {
  const shares = table.columns.find((column) => column.named && measureOf(column, column.unit)?.kind.endsWith('share'));
  return shares ? addsUp(shares) || !hasLongClock(table) : hasOnlyDistances(table);
}

/** Opens a mission's file by what it says of itself. No reading setting applies to it, since those are the data's. */
export async function openMission(source: Source): Promise<{ table: Table; kind: MissionKind }> {
  const reading = parseSettings({});
  const locate = (rows: readonly Row[]) => headerWithoutTimes(source.name, rows);
  const located = await orRefusal(() => openTable(source, reading, { locate }));
  if (!(located instanceof InputError) && isWeighedWithoutTimes(located)) return { table: located, kind: 'table' };
  if (located instanceof InputError && located.detail.code === 'ambiguous_sheet') throw located;
  const table = await openTable(source, reading);
  return { table, kind: isWeighedWithoutTimes(table) ? 'table' : kindOfMission(table) };
}
