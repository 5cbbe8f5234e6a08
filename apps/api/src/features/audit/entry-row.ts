import type { CheckedLine, Line } from '@motorlife/evidence';
import { readLine } from './entries.ts';

/** An entry as it is stored, with the keys that it can be found by. */
export type EntryRow = Line & { readonly keys: readonly string[] | null };

/** Several fields of one entry need its details, which may be long. */
const parsedRows = new WeakMap<EntryRow, CheckedLine>();

export function lineOf(row: EntryRow): CheckedLine {
  const line = parsedRows.get(row) ?? readLine(row);
  parsedRows.set(row, line);
  return line;
}

/** The id of the dataset, design or fit that an entry is about. */
export const subjectIdOf = ({ keys }: EntryRow, type: 'dataset' | 'design' | 'fit') =>
  keys?.find((key) => key.startsWith(`${type}:`))?.slice(type.length + 1);
