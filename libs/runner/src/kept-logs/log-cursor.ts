import { decimalMark, Slot, type Table } from '@motorlife/ingest';
import { InputError } from '@motorlife/messages';
import type { Log } from '../logs/open-logs.ts';
import type { PlacedBlock } from '../logs/placed-block.ts';
import { scanLogs } from '../logs/scan-logs.ts';
import { startRun, type RunOptions } from '../run/options.ts';
import { openTimes, reopen, type StoredLog } from './inspect-log.ts';
import { isPlainNumber } from './log-outline.ts';

export interface Opened {
  readonly table: Table;
  readonly log: Log;
}

/** A spreadsheet that saves a file again keeps ten digits or so. */
export const CLOSEST_SHARE = 1e-9;
export const CLOSEST_SECONDS = 0.001;

export async function open(stored: StoredLog): Promise<Opened> {
  const { input, table, settings } = await reopen(stored);
  return { table, log: await openTimes(input, table, settings) };
}

/** The columns that hold numbers, beside the time and the motor. Any of them may be read by some later criterion. */
export function columnsOfNumbers({ table, log }: Opened): number[] {
  const { fields, motor } = log.plan.scan;
  const taken = new Set([motor, ...fields.map(({ column }) => column)]);
  const holdsNumbers = (cells: readonly string[]) => cells.some(isPlainNumber) || cells.every((cell) => cell === '');
  return table.columns.filter(({ index, cells }) => !taken.has(index) && holdsNumbers(cells)).map(({ index }) => index);
}

export async function withColumns({ table, log }: Opened, columns: readonly number[]): Promise<Log> {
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
export class Cursor {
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

export const labelsOf = ({ table }: Opened): string =>
  JSON.stringify(table.columns.map(({ header, unit }) => [header, unit]));

/** No criterion could read a column that turns out to hold text, such as a step's name, so `read` is tried without it. */
export async function onReadableColumns<T>(
  logs: readonly Opened[],
  columns: readonly number[],
  read: (columns: readonly number[]) => Promise<T>,
): Promise<T> {
  try {
    return await read(columns);
  } catch (error) {
    const header = error instanceof InputError && 'column' in error.detail.params && error.detail.params.column;
    const readable = columns.filter((column) => logs.every(({ table }) => table.columns[column]!.header !== header));
    if (readable.length === columns.length) throw error;
    return onReadableColumns(logs, readable, read);
  }
}
