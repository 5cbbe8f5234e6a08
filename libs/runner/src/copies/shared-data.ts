import type { Run } from '../run/options.ts';
import type { Likeness } from './likeness.ts';
import { findLogCopies, type SurveyedLog } from './log-copies.ts';
import { nameOfTable } from './settle-tables.ts';
import { findTableCopies, type ReadTable } from './table-copies.ts';

/** The files that count in one sample. */
export interface SampleFiles {
  readonly tables: readonly ReadTable[];
  readonly logs: readonly SurveyedLog[];
}

/** The files whose data are, or may be, in another sample too. `sample` is the one that has `file`. */
export async function findSharedData(
  samples: readonly SampleFiles[],
  run: Run,
): Promise<(Likeness<string> & { readonly sample: SampleFiles })[]> {
  const tables = samples.flatMap((sample) =>
    sample.tables.map((table) => ({ ...table, sample, name: nameOfTable(table) })),
  );
  const logs = samples.flatMap((sample) => sample.logs.map((file) => ({ ...file, sample, name: file.log.name })));
  const found = [...findTableCopies(tables), ...(await findLogCopies(logs, run))];
  return found
    .filter(({ file, other }) => file.sample !== other.sample)
    .map(({ kind, file, other }) => ({ kind, file: file.name, other: other.name, sample: file.sample }));
}
