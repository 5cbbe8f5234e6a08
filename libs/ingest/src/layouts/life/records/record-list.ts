import type { LifeRecord } from '@motorlife/domain';
import { message, refusal, type Message } from '@motorlife/messages';
import { cellOf, type Column, type Table } from '../../../columns/column.ts';
import { levelReader } from '../../../columns/level-reader.ts';
import { numberReader } from '../../../columns/number-reader.ts';
import { groupColumn } from '../../../columns/selection.ts';
import { isNamed } from '../../../headings/heading.ts';
import type { Row } from '../../../rows/layout.ts';
import { roughQuantity } from '../../../values/numbers.ts';
import { meansRemoved } from '../../../values/statuses.ts';
import { cleanName } from '../../../values/text.ts';
import { convert, unit } from '../../../values/units.ts';
import { columnsOfRecords } from '../roles/column-uses.ts';
import type { LifeColumns } from '../roles/life-columns.ts';
import type { Emit } from './cell-readers.ts';

/** A row that failed at age 0. */
interface Arrival {
  readonly line: number;
  readonly motor: string | null;
  readonly units: number;
  readonly mode: string | null;
  readonly group: string | null;
}

const NAMED_ROWS = 20;

/** Gathers the rows of age 0, which no fit can take. A verdict still counts the failed ones, so none may be lost. */
class ZeroAges {
  /** The first rows stand alone, by their number. The later ones are summed for each mode and group. */
  private readonly failed = new Map<number | string, Arrival>();
  private readonly suspended = { line: 0, rows: 0 };

  addFailed(arrival: Arrival): void {
    const key = this.failed.size < NAMED_ROWS ? this.failed.size : JSON.stringify([arrival.mode, arrival.group]);
    const earlier = this.failed.get(key);
    this.failed.set(key, earlier ? { ...earlier, motor: null, units: earlier.units + arrival.units } : arrival);
  }

  addSuspended(line: number): void {
    if (this.suspended.rows === 0) this.suspended.line = line;
    this.suspended.rows++;
  }

  warnings(file: string): Message[] {
    return [
      ...Array.from(this.failed.values(), (arrival) => message('dead_on_arrival', { file, channel: null, ...arrival })),
      ...(this.suspended.rows > 0 ? [message('zero_age', { file, ...this.suspended })] : []),
    ];
  }
}

/** Tells whether a row's suspended units were taken off the test, and so run no further. */
function removalTest({ status, suspensions, leavers }: LifeColumns) {
  const removalColumns = new Set([suspensions, ...leavers].filter((column) => column && isNamed(column, 'removals')));
  const byWord = new Map<string, boolean>();
  return (row: Row, countedIn = suspensions): boolean => {
    if (!status) return removalColumns.has(countedIn) && (roughQuantity(cellOf(row, countedIn!))?.value ?? 0) > 0;
    const word = cellOf(row, status);
    if (!byWord.has(word)) byWord.set(word, meansRemoved(word));
    return byWord.get(word)!;
  };
}

/**
 * Makes records of what the rows say, and keeps the rows of age 0 apart.
 * @param withAttributes whether each record keeps the cells of the columns that have no role
 */
export async function recordList(table: Table, found: LifeColumns, withAttributes: boolean, warnings: Message[]) {
  const { file } = table;
  const records: LifeRecord[] = [];
  const zeroAges = new ZeroAges();
  /** Every record shares this. Its hash is known once the file has been read. */
  const origin = { name: file, sha256: '' };
  const by = groupColumn(table);
  const isRemoved = removalTest(found);
  const celsius = unit('°C');
  const readDegrees = found.temperature && (await numberReader(table, found.temperature, found.temperatureUnit, []));
  const readLevels = found.stresses.length > 0 ? await levelReader(table, found.stresses, warnings) : undefined;
  const read = columnsOfRecords(found);
  const unread = table.columns.filter((column) => !read.includes(column));

  function nameIn(row: Row, column: Column | undefined): string | null {
    const cell = column && cellOf(row, column);
    if (!cell) return null;
    if (!cell.includes('\ufffd')) return cleanName(cell);
    throw refusal('wrong_encoding', { file, line: row.line, encoding: table.reader.description.encoding });
  }

  function attributesOf(row: Row): Record<string, string> {
    const columns = unread.filter((column) => cellOf(row, column) !== '');
    return Object.fromEntries(columns.map((column) => [column.header, cleanName(cellOf(row, column))]));
  }

  const add: Emit = (row, time, status, start, count, countedIn, entry) => {
    const { line } = row;
    const motor = nameIn(row, found.motor);
    const mode = status === 'suspended' ? null : nameIn(row, found.mode);
    const group = nameIn(row, by);
    if (time === 0 && status === 'suspended') return zeroAges.addSuspended(line);
    if (time === 0) return zeroAges.addFailed({ line, motor, units: count, mode, group });
    const levels = readLevels?.(row);
    const degrees = readDegrees?.(row) ?? null;
    const record: LifeRecord = {
      motor,
      time,
      status,
      start,
      count,
      mode,
      temperature: degrees === null ? null : convert(degrees, found.temperatureUnit, celsius),
      group,
      origin,
      line,
      reading: null,
      ...(status === 'suspended' && isRemoved(row, countedIn) && { isRemoved: true }),
      ...(entry !== undefined && { entry }),
      ...(levels && { levels }),
    };
    records.push(withAttributes ? { ...record, attributes: attributesOf(row) } : record);
  };
  return { records, zeroAges, origin, add };
}
