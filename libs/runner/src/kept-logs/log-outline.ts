import { createHash } from 'node:crypto';
import { sensorRowsOf, type Table } from '@motorlife/ingest';
import type { Log } from '../logs/open-logs.ts';
import type { MotorSpan } from '../reducers/motor-spans.ts';
import { LEVELS_THAT_TELL } from '../reducers/surveys.ts';

/** Enough of a log to tell, without opening it, which other logs it may repeat or continue. It is plain JSON. */
export interface LogOutline {
  readonly timeKind: Log['timeKind'];
  readonly spans: readonly MotorSpan[];
  /** Digests of the readings in its first 1, 2, 4, … rows, which do not depend on its format. */
  readonly opening: readonly string[];
  /** Whether those rows vary so much that no other motor would give the same. */
  readonly isVaried: boolean;
}

type Row = Table['layout']['sample'][number];

const OPENING_ROWS = 64;
const NUMBER = /^[+-]?\d*[.,]?\d+(e[+-]?\d+)?$/i;
/** A spreadsheet writes no more digits than these when it saves a file again. */
const DIGITS_KEPT = 9;

export const isPlainNumber = (cell: string): boolean => NUMBER.test(cell);

/** Where one sensor's rows follow another's, a log grows in its middle, and only the first sensor's keep their places. */
function ofFirstSensor({ plan: { scan } }: Log, rows: readonly Row[]): readonly Row[] {
  const column = scan.order === 'by_series' ? sensorRowsOf(scan)?.nameColumn : undefined;
  return column === undefined ? rows : rows.filter(({ cells }) => cells[column] === rows[0]!.cells[column]);
}

/** The rows that stay as they are when a log grows. */
async function oldestRows(table: Table, log: Log): Promise<readonly Row[]> {
  const isNewestFirst = log.plan.warnings.some(({ code }) => code === 'newest_first');
  // The last row may be half written.
  if (!isNewestFirst) return ofFirstSensor(log, table.layout.sample.slice(0, -1)).slice(0, OPENING_ROWS);
  const rows: Row[] = [];
  await table.reader.eachRow((row) => {
    if (row.cells.some(isPlainNumber)) rows.push(row);
    if (rows.length > OPENING_ROWS) rows.shift();
  });
  return rows.reverse();
}

/** @param log opened with no criteria, so that its plan reads only the time */
export async function openingOf(table: Table, log: Log): Promise<Pick<LogOutline, 'opening' | 'isVaried'>> {
  const timeColumns = new Set(log.plan.scan.fields.map(({ column }) => column));
  const rows = await oldestRows(table, log);
  const readings = rows.map(({ cells }) =>
    cells
      .filter((cell, column) => !timeColumns.has(column) && isPlainNumber(cell))
      .map((cell) => Number(cell.replace(',', '.')).toPrecision(DIGITS_KEPT))
      .join(),
  );
  const opening: string[] = [];
  for (let count = 1; count <= readings.length; count *= 2) {
    opening.push(createHash('sha256').update(readings.slice(0, count).join('\n')).digest('base64').slice(0, 8));
  }
  return { opening, isVaried: new Set(readings).size >= LEVELS_THAT_TELL };
}

const startOf = ({ spans }: LogOutline): number => Math.round(spans[0]?.first ?? 0);

/** Whether two logs have the same first rows, as far as the shorter goes. Steady readings must also start at the same time. */
export const openAlike = (first: LogOutline, second: LogOutline): boolean =>
  first.timeKind === second.timeKind &&
  (first.isVaried || second.isVaried || startOf(first) === startOf(second)) &&
  first.opening.every((digest, index) => digest === (second.opening[index] ?? digest));
