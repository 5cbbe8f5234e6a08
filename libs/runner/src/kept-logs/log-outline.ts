import { createHash } from 'node:crypto';
import { eachRow, sensorRowsOf, Slot } from '@motorlife/ingest';
import type { Table } from '@motorlife/ingest';
import type { Log } from '../logs/open-logs.ts';
import { timeOf } from '../logs/placed-block.ts';
import type { PlacedBlock } from '../logs/placed-block.ts';

/** One motor's samples in a log. Times are in seconds, as the file has them. */
export interface MotorSpan {
  /** Null where no column names it. */
  readonly motor: string | null;
  first: number;
  last: number;
  samples: number;
}

/** Enough of a log to tell, without opening it, which other logs it may repeat or continue. It is plain JSON. */
export interface LogOutline {
  readonly timeKind: Log['timeKind'];
  readonly spans: readonly MotorSpan[];
  /** Digests of the readings in its first 1, 2, 4, … rows, which do not depend on its format. */
  readonly opening: readonly string[];
  /** Whether those rows vary so much that no other motor would give the same. */
  readonly isVaried: boolean;
}

const OPENING_ROWS = 64;
const LEVELS_THAT_TELL = 12;
const NUMBER = /^[+-]?\d*[.,]?\d+(e[+-]?\d+)?$/i;
/** A spreadsheet writes no more digits than these when it saves a file again. */
const DIGITS_KEPT = 9;

export const isPlainNumber = (cell: string): boolean => NUMBER.test(cell);

/** Where one sensor's rows follow another's, a log grows in its middle, and only the first sensor's keep their places. */
function ofFirstSensor({ plan: { scan } }: Log, rows: Table['layout']['sample']): Table['layout']['sample'] {
  const column = scan.order === 'by_series' ? sensorRowsOf(scan)?.nameColumn : undefined;
  return column === undefined ? rows : rows.filter(({ cells }) => cells[column] === rows[0]!.cells[column]);
}

/** The rows that stay as they are when a log grows. */
async function oldestRows(table: Table, log: Log): Promise<Table['layout']['sample']> {
  const isNewestFirst = log.plan.warnings.some(({ code }) => code === 'newest_first');
  // The last row may be half written.
  if (!isNewestFirst) return ofFirstSensor(log, table.layout.sample.slice(0, -1)).slice(0, OPENING_ROWS);
  const rows: Table['layout']['sample'][number][] = [];
  await eachRow(table, (row) => {
    if (row.cells.some(isPlainNumber)) rows.push(row);
    if (rows.length > OPENING_ROWS) rows.shift();
  });
  return rows.reverse();
}

export async function openingOf(table: Table, log: Log): Promise<Pick<LogOutline, 'opening' | 'isVaried'>> {
  const times = new Set(log.plan.scan.fields.map(({ column }) => column));
  const rows = await oldestRows(table, log);
  const readings = rows.map(({ cells }) =>
    cells
      .filter((cell, column) => !times.has(column) && isPlainNumber(cell))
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

/** Whether two logs have the same first rows, as far as the shorter goes. Steady readings tell only with their time. */
export const openAlike = (first: LogOutline, second: LogOutline): boolean =>
  first.timeKind === second.timeKind &&
  (first.isVaried || second.isVaried || startOf(first) === startOf(second)) &&
  first.opening.every((digest, index) => digest === (second.opening[index] ?? digest));

/** Widens each motor's span by the samples of a block. */
export function addSpans(spans: Map<string | null, MotorSpan>, placed: PlacedBlock): void {
  const { values, samples, labels } = placed.block;
  const { width } = placed.log.plan.scan;
  if (samples === 0) return;
  const spanOfLabel = labels.map(({ motor, kept }) => {
    if (!kept) return undefined;
    if (!spans.has(motor)) spans.set(motor, { motor, first: Infinity, last: -Infinity, samples: 0 });
    return spans.get(motor);
  });
  for (let sample = 0; sample < samples; sample++) {
    const span = spanOfLabel[values[sample * width + Slot.Label]! | 0];
    if (span === undefined) continue;
    const time = timeOf(placed, sample);
    if (time < span.first) span.first = time;
    if (time > span.last) span.last = time;
    span.samples++;
  }
}
