import { Slot } from '@motorlife/ingest';
import type { Log } from '../logs/open-logs.ts';
import { timeOf } from '../logs/placed-block.ts';
import type { RunOptions } from '../run/options.ts';
import type { StoredLog } from './inspect-log.ts';
import {
  CLOSEST_SECONDS,
  CLOSEST_SHARE,
  columnsOfNumbers,
  Cursor,
  labelsOf,
  onReadableColumns,
  open,
  withColumns,
} from './log-cursor.ts';

interface LogLikeness {
  /** Of the first log: `longer` if it begins with all of the second's samples, and `shorter` the other way round. */
  readonly rows: 'same' | 'longer' | 'shorter';
  /** Whether a header or a unit differs, so that the same numbers may mean something else. */
  readonly isRelabelled: boolean;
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
  const shared = columnsOfNumbers(first).filter((column) => secondColumns.has(column));
  const rows = await onReadableColumns([first, second], shared, async (columns) => {
    const firstCursor = new Cursor(await withColumns(first, columns), options);
    const secondCursor = new Cursor(await withColumns(second, columns), options);
    return compareSamples(firstCursor, secondCursor);
  });
  return rows && { rows, isRelabelled: labelsOf(first) !== labelsOf(second) };
}
