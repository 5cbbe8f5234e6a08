import { decimalMark, Slot, type Table } from '@motorlife/ingest';
import { InputError } from '@motorlife/messages';
import type { Log } from '../logs/open-logs.ts';
import { timeOf, type PlacedBlock } from '../logs/placed-block.ts';
import { scanLogs } from '../logs/scan-logs.ts';
import { startRun, type RunOptions } from '../run/options.ts';
import { openTimes, reopen, type StoredLog } from './inspect-log.ts';
import { isPlainNumber } from './log-outline.ts';

interface LogLikeness {
  /** Of the first log: `longer` if it begins with all of the second's samples, and `shorter` the other way round. */
  readonly rows: 'same' | 'longer' | 'shorter';
  /** Whether a header or a unit differs, so that the same numbers may mean something else. */
  readonly isRelabelled: boolean;
}

interface Opened {
  readonly table: Table;
  readonly log: Log;
}

/** A spreadsheet that saves a file again keeps ten digits or so. */
const CLOSEST_SHARE = 1e-9;
const CLOSEST_SECONDS = 0.001;

async function open(stored: StoredLog): Promise<Opened> {
  const { input, table, settings } = await reopen(stored);
  return { table, log: await openTimes(input, table, settings) };
}

/** The columns that hold numbers, beside the time and the motor. Any of them may be read by some later criterion. */
function columnsOfNumbers({ table, log }: Opened): number[] {
  const { fields, motor } = log.plan.scan;
  const taken = new Set([motor, ...fields.map(({ column }) => column)]);
  const holdsNumbers = (cells: readonly string[]) => cells.some(isPlainNumber) || cells.every((cell) => cell === '');
  return table.columns.filter(({ index, cells }) => !taken.has(index) && holdsNumbers(cells)).map(({ index }) => index);
}

async function withColumns({ table, log }: Opened, columns: readonly number[]): Promise<Log> {
  const fields = [...log.plan.scan.fields];
  for (const [place, column] of columns.entries()) {
    const { header } = table.columns[column]!;
    const mark = await decimalMark(table, table.columns[column]!, []);
    fields.push({ kind: 'condition', column, header, slot: Slot.FirstChannel + place, mark, unit: null });
  }
  const scan = { ...log.plan.scan, fields, width: Slot.FirstChannel + columns.length };
  return { ...log, plan: { ...log.plan, scan } };
}

/** A log's samples, a block at a time. */
class Cursor {
  placed: PlacedBlock | undefined;
  sample = 0;
  readonly blocks: AsyncGenerator<PlacedBlock>;

  constructor(log: Log, options: RunOptions) {
    this.blocks = scanLogs([log], startRun({ ...options, onProgress: undefined }));
  }

  get left(): number {
    return (this.placed?.block.samples ?? 0) - this.sample;
  }

  /** Reads on until a sample is at hand. It gives false at the log's end. */
  async fill(): Promise<boolean> {
    while (this.left === 0) {
      const next = await this.blocks.next();
      if (next.done) return false;
      this.placed = next.value;
      this.sample = 0;
    }
    return true;
  }
}

const isSameValue = (first: number, second: number): boolean =>
  Object.is(first, second) || Math.abs(first - second) <= CLOSEST_SHARE * Math.min(Math.abs(first), Math.abs(second));

function areAtSameSample(first: Cursor, second: Cursor): boolean {
  const { width } = first.placed!.log.plan.scan;
  const { values, labels } = first.placed!.block;
  const { values: otherValues, labels: otherLabels } = second.placed!.block;
  const at = first.sample * width;
  const otherAt = second.sample * width;
  if (labels[values[at + Slot.Label]!]!.motor !== otherLabels[otherValues[otherAt + Slot.Label]!]!.motor) return false;
  if (Math.abs(timeOf(first.placed!, first.sample) - timeOf(second.placed!, second.sample)) > CLOSEST_SECONDS)
    return false;
  for (let slot = Slot.FirstChannel; slot < width; slot++) {
    if (!isSameValue(values[at + slot]!, otherValues[otherAt + slot]!)) return false;
  }
  return true;
}

async function compareSamples(first: Cursor, second: Cursor): Promise<LogLikeness['rows'] | null> {
  try {
    for (;;) {
      const hasFirst = await first.fill();
      const hasSecond = await second.fill();
      if (!hasFirst) return hasSecond ? 'shorter' : 'same';
      if (!hasSecond) return 'longer';
      for (let left = Math.min(first.left, second.left); left > 0; left--) {
        if (!areAtSameSample(first, second)) return null;
        first.sample++;
        second.sample++;
      }
    }
  } finally {
    await first.blocks.return(undefined);
    await second.blocks.return(undefined);
  }
}

/** A short log may leave open whether days or months come first, which its longer version then settles. */
function settleDatesTogether(first: Log, second: Log): void {
  const dateOrder = first.plan.dates?.orders.find((order) => second.plan.dates?.orders.includes(order));
  if (dateOrder === undefined) return;
  for (const log of [first, second]) log.plan = { ...log.plan, scan: { ...log.plan.scan, dateOrder } };
}

const labelsOf = ({ table }: Opened): string => JSON.stringify(table.columns.map(({ header, unit }) => [header, unit]));

/**
 * Compares two logs sample by sample, whatever their compression, separators or formats. Null if they differ. It
 * reads no further than to the first difference.
 */
export async function compareLogs(
  firstLog: StoredLog,
  secondLog: StoredLog,
  options: RunOptions,
): Promise<LogLikeness | null> {
  const first = await open(firstLog);
  const second = await open(secondLog);
  if (first.table.columns.length !== second.table.columns.length) return null;
  settleDatesTogether(first.log, second.log);
  const secondColumns = new Set(columnsOfNumbers(second));
  let columns = columnsOfNumbers(first).filter((column) => secondColumns.has(column));
  for (;;) {
    try {
      const firstCursor = new Cursor(await withColumns(first, columns), options);
      const secondCursor = new Cursor(await withColumns(second, columns), options);
      const rows = await compareSamples(firstCursor, secondCursor);
      return rows && { rows, isRelabelled: labelsOf(first) !== labelsOf(second) };
    } catch (error) {
      // No criterion could read a column that turns out to hold text, such as a step's name, so try again without it.
      const header = error instanceof InputError && 'column' in error.detail.params && error.detail.params.column;
      const readable = columns.filter((column) =>
        [first, second].every(({ table }) => table.columns[column]!.header !== header),
      );
      if (readable.length === columns.length) throw error;
      columns = readable;
    }
  }
}
