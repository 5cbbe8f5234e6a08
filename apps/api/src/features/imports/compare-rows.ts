import { valueIn, type RecordSet } from '@motorlife/domain';
import type { NewEvent, NewRecord } from '@motorlife/evidence';
import { tidy } from '@motorlife/messages';
import { compareTables } from '@motorlife/runner';
import { isGrowth, type Compared, type Growth, type Likeness } from './likeness.ts';
import { eventsIn, recordsIn } from './table-rows.ts';

/** A file with its rows. */
export interface Parsed<Row> extends Compared {
  readonly rows: readonly Row[];
}

export const withRecords = (file: Compared): Parsed<NewRecord> => ({ ...file, rows: recordsIn(file.pages) });

const numberText = (value: number | null): string => (value === null ? '' : String(tidy(value)));
const lifeOf = ({ motorSerial, time, status, start, count }: NewRecord): string =>
  `${motorSerial}\t${numberText(time)}\t${status}\t${numberText(start)}\t${count}`;
const recordOf = (record: NewRecord): string =>
  `${lifeOf(record)}\t${record.mode}\t${numberText(record.temperature)}\t${numberText(record.entry)}`;
const eventOf = ({ motorSerial, time, event, until, channel, mode }: NewEvent): string =>
  JSON.stringify([motorSerial, numberText(time), event, numberText(until), channel, mode]);

/** A number or a date is the same however a spreadsheet writes it. */
function plainCell(cell: string): string {
  const number = Number(cell.replace(',', '.'));
  if (!Number.isNaN(number)) return String(number);
  if (!/^[\d\s./:T-]+$/.test(cell)) return cell;
  return (cell.match(/\d+/g) ?? []).map(Number).filter(Boolean).sort().join();
}

/** How the rows grew. The last line of the shorter file is left out if it may have been half written. */
function growthOf<Row extends { line: number | null }>(
  fresh: Parsed<Row>,
  other: Parsed<Row>,
  keyOf: (row: Row) => string,
  bytes: Growth | null,
): Growth | null {
  const beginsWith = (longer: readonly Row[], shorter: readonly Row[]) =>
    shorter.length <= longer.length && shorter.every((row, index) => keyOf(row) === keyOf(longer[index]!));
  if (beginsWith(fresh.rows, other.rows)) return fresh.rows.length === other.rows.length ? 'same' : 'longer';
  if (beginsWith(other.rows, fresh.rows)) return 'shorter';
  const wholeLines = ({ rows }: Parsed<Row>) => rows.filter(({ line }) => line !== rows.at(-1)!.line);
  if ((bytes === 'longer' || other.endsCut) && beginsWith(fresh.rows, wholeLines(other))) return 'longer';
  return (bytes === 'shorter' || fresh.endsCut) && beginsWith(other.rows, wholeLines(fresh)) ? 'shorter' : null;
}

function haveSameKeys<Row>(first: readonly Row[], second: readonly Row[], keyOf: (row: Row) => string): boolean {
  if (first.length !== second.length) return false;
  if (first.every((row, index) => keyOf(row) === keyOf(second[index]!))) return true;
  const keys = second.map(keyOf).sort();
  return first
    .map(keyOf)
    .sort()
    .every((key, index) => key === keys[index]);
}

const withEvents = (file: Compared): Parsed<NewEvent> => ({ ...file, rows: eventsIn(file.pages) });

export function compareEvents(freshFile: Compared, otherFile: Compared, bytes: Growth | null): Likeness {
  const fresh = withEvents(freshFile);
  const other = withEvents(otherFile);
  return { rows: haveSameKeys(fresh.rows, other.rows, eventOf) ? 'same' : growthOf(fresh, other, eventOf, bytes) };
}

/** The rows as the command line compares them. All tables of a dataset are in one unit, so it need not be the true one. */
function setOf({ file, columns, rows }: Parsed<NewRecord>): RecordSet {
  const origin = { name: file.name, sha256: file.id };
  const records = rows.map(({ motorSerial: motor, time, status, start, entry, count, mode, temperature, line }) => {
    const life = { motor, time, status, start, entry: entry ?? undefined, count, mode, temperature };
    return { ...life, line, group: null, origin, reading: null };
  });
  return { records, timeUnit: 'h', inputs: [{ ...origin, kind: 'life', columns }], warnings: [] };
}

export const sharesRows = (fresh: Parsed<NewRecord>, other: Parsed<NewRecord>): boolean =>
  compareTables(setOf(fresh), setOf(other)) !== 'distinct';

/** Whether two lots could have given these rows by chance: they have too few failures, and no serials to tell by. */
function isCommonplace(fresh: Parsed<NewRecord>, other: Parsed<NewRecord>, growth: Growth): boolean {
  const { rows } = growth === 'longer' ? other : fresh;
  const failures = rows.filter(({ status }) => status === 'failed').length;
  if (failures >= (growth === 'same' ? 1 : 2)) return false;
  if (fresh.arrivals.some((arrival) => /^.*\p{L}/u.test(arrival))) return false;
  if (rows.some(({ motorSerial, count }) => count === 1 && /\p{L}/u.test(motorSerial ?? ''))) return false;
  return ['doubtful', 'distinct'].includes(compareTables(setOf(fresh), setOf(other)));
}

/** Whether serials or temperatures show which motors each table has. */
function areToldApart(first: readonly NewRecord[], second: readonly NewRecord[]): boolean {
  if ([first, second].every((rows) => rows.every(({ motorSerial }) => motorSerial !== null))) return true;
  const temperatures = new Set(first.map(({ temperature }) => temperature));
  return !second.some(({ temperature }) => temperatures.has(temperature));
}

function headersOfCells({ rows }: Parsed<NewRecord>): Set<string> {
  const headers = new Set<string>();
  for (const { attributes } of rows) for (const header of Object.keys(attributes ?? {})) headers.add(header);
  return headers;
}

function likenessOfRecords(fresh: Parsed<NewRecord>, other: Parsed<NewRecord>, bytes: Growth | null): Likeness {
  // Cells may stand under other headers. Under one that both tables have, they are the same stress, and must agree.
  const otherHeaders = headersOfCells(other);
  const sharedHeaders = [...headersOfCells(fresh)].filter((header) => otherHeaders.has(header));
  const wholeOf = (record: NewRecord) => {
    const cells = Object.values(record.attributes ?? {}).map(plainCell);
    const named = sharedHeaders.map((header) => plainCell(valueIn(record.attributes ?? {}, header) ?? ''));
    return [recordOf(record), other.knowsRemovals && record.isRemoved, ...named, ...cells.sort()].join('\t');
  };
  const withChance = (rows: Growth) => ({ rows, isCommonplace: isCommonplace(fresh, other, rows) });
  if (haveSameKeys(fresh.rows, other.rows, wholeOf)) return withChance('same');
  const growth = growthOf(fresh, other, recordOf, bytes);
  if (growth === 'longer' || growth === 'shorter') return withChance(growth);
  // Only the last line has changed, or a later release reads more from the same start.
  if (bytes === 'longer' || bytes === 'shorter') {
    if (growthOf(fresh, other, lifeOf, bytes)) return withChance(bytes);
  }
  const isShared = growth === 'same' || sharesRows(fresh, other);
  return { rows: isShared ? 'shared' : null, areToldApart: areToldApart(fresh.rows, other.rows) };
}

function growthOfArrivals({ arrivals: fresh }: Compared, { arrivals: other }: Compared): Growth | null {
  if (fresh.length === other.length) return haveSameKeys(fresh, other, String) ? 'same' : null;
  const [shorter, longer] = fresh.length < other.length ? [fresh, other] : [other, fresh];
  if (!shorter.every((arrival, index) => arrival === longer[index])) return null;
  return longer === fresh ? 'longer' : 'shorter';
}

/** @param bytes what the files' bytes are to each other, if they are also read with the same settings */
export function compareRecords(fresh: Parsed<NewRecord>, other: Parsed<NewRecord>, bytes: Growth | null): Likeness {
  const likeness = likenessOfRecords(fresh, other, bytes);
  const arrivals = growthOfArrivals(fresh, other);
  // A stored table's warnings are as its release worded them, so bytes that agree outweigh them.
  if (!isGrowth(likeness.rows) || bytes === 'same' || arrivals === 'same' || arrivals === likeness.rows)
    return likeness;
  if (likeness.rows === 'same' && arrivals !== null) return { ...likeness, rows: arrivals };
  return bytes === null ? { rows: 'shared', areToldApart: areToldApart(fresh.rows, other.rows) } : likeness;
}
