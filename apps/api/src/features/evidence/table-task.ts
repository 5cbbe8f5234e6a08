import { recordsTable } from '@motorlife/evidence';
import type { Tools } from '../../platform/threads/task.ts';
import { recordsOf } from '../fits/revive.ts';

/** A task: a bundle's records.csv, in pieces. */
export async function evidenceTable(snapshot: string, { store }: Tools): Promise<string[]> {
  const { records, timeUnit } = await recordsOf({ snapshot }, store);
  return [...recordsTable(records, timeUnit)];
}
