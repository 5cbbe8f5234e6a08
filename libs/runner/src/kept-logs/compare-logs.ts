import { parseSettings } from '@motorlife/domain';
import type { ReadingSettings } from '@motorlife/domain';
import { decimalMark, openTable, Slot } from '@motorlife/ingest';
import type { Source, Table } from '@motorlife/ingest';
import { InputError } from '@motorlife/messages';
import { openLog } from '../logs/open-logs.ts';
import type { Log } from '../logs/open-logs.ts';
import { timeOf } from '../logs/placed-block.ts';
import type { PlacedBlock } from '../logs/placed-block.ts';
import { scanLogs } from '../logs/scan-logs.ts';
import { ByteMeter } from '../run/options.ts';
import type { RunOptions } from '../run/options.ts';
import { isPlainNumber } from './log-outline.ts';

export interface LogToCompare {
  readonly source: Source;
  readonly reading: ReadingSettings;
}

export interface LogLikeness {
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

async function open({ source, reading }: LogToCompare): Promise<Opened> {
  const settings = parseSettings({ ...reading });
  const table = await openTable(source, settings);
  const timesOnly = {
    ...settings,
    motor_pattern: undefined,
    failure_criteria: { mode: 'or', conditions: [] },
  } as const;
  return { table, log: await openLog({ source, path: source.name, label: '' }, table, timesOnly) };
}

/** Any criterion may come to read any of these, so all of them are data. */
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
    this.blocks = scanLogs([log], new ByteMeter({ signal: options.signal }), options);
  }

  get left(): number {
    return (this.placed?.block.samples ?? 0) - this.sample;
  }

  /** False at the log's end. */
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

const isSameValue = (one: number, other: number): boolean =>
  Object.is(one, other) || Math.abs(one - other) <= CLOSEST_SHARE * Math.min(Math.abs(one), Math.abs(other));

function isSameSample(first: PlacedBlock, one: number, second: PlacedBlock, other: number): boolean {
  const { width } = first.log.plan.scan;
  const { values, labels } = first.block;
  const label = labels[values[one * width + Slot.Label]!]!;
  const otherLabel = second.block.labels[second.block.values[other * width + Slot.Label]!]!;
  if (label.motor !== otherLabel.motor) return false;
  if (Math.abs(timeOf(first, one) - timeOf(second, other)) > CLOSEST_SECONDS) return false;
  for (let slot = Slot.FirstChannel; slot < width; slot++) {
    if (!isSameValue(values[one * width + slot]!, second.block.values[other * width + slot]!)) return false;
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
        if (!isSameSample(first.placed!, first.sample++, second.placed!, second.sample++)) return null;
      }
    }
  } finally {
    await first.blocks.return(undefined);
    await second.blocks.return(undefined);
  }
}

/** A short log may leave open whether days or months come first, which its longer self then settles. */
function withSharedDates({ table, log }: Opened, both: readonly Opened[]): Opened {
  const [orders, otherOrders] = both.map((one) => one.log.plan.dates?.orders ?? []);
  const dateOrder = orders!.find((order) => otherOrders!.includes(order)) ?? log.plan.scan.dateOrder;
  return { table, log: { ...log, plan: { ...log.plan, scan: { ...log.plan.scan, dateOrder } } } };
}

const labelsOf = ({ table }: Opened): string => JSON.stringify(table.columns.map(({ header, unit }) => [header, unit]));

/**
 * Compares two logs sample by sample, whatever their compression, separators or formats. Null if they differ. It
 * reads no further than to the first difference.
 */
export async function compareLogs(
  first: LogToCompare,
  second: LogToCompare,
  options: RunOptions,
): Promise<LogLikeness | null> {
  const opened = [await open(first), await open(second)];
  const [one, other] = opened.map((own) => withSharedDates(own, opened)) as [Opened, Opened];
  if (one.table.columns.length !== other.table.columns.length) return null;
  const shared = new Set(columnsOfNumbers(other));
  let columns = columnsOfNumbers(one).filter((column) => shared.has(column));
  for (;;) {
    try {
      const logs = [await withColumns(one, columns), await withColumns(other, columns)];
      const rows = await compareSamples(new Cursor(logs[0]!, options), new Cursor(logs[1]!, options));
      return rows && { rows, isRelabelled: labelsOf(one) !== labelsOf(other) };
    } catch (error) {
      // A column that turns out to hold text, such as a step's name, is none that a criterion could read.
      const header = error instanceof InputError && 'column' in error.detail.params && error.detail.params.column;
      const rest = columns.filter((column) => opened.every(({ table }) => table.columns[column]!.header !== header));
      if (rest.length === columns.length) throw error;
      columns = rest;
    }
  }
}
