import { InputError, message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { labelsOf } from '@motorlife/runner';
import { eq } from 'drizzle-orm';
import { datasets } from '../datasets/tables.ts';
import type { Attempt } from '../jobs/attempt.ts';
import { importOfSame } from './overlap.ts';
import type { ImportRequest } from './overlap.ts';
import type { ReadFile } from './read-file.ts';
import type { ImportRow } from './tables.ts';

/** The share of an import's progress that reading takes. */
export const READ_SHARE = 0.7;

/** What reading a file gave, or the import that has it already, or why it has nothing to store. */
export type Reading = ReadFile | ImportRow | Message;

export async function readAll(
  attempt: Attempt,
  request: ImportRequest,
  held: readonly ImportRow[],
): Promise<Reading[]> {
  const { database, job } = attempt;
  const { files, reading, isEvents } = request;
  const { timeUnit: datasetUnit } = (
    await database.sql.select().from(datasets).where(eq(datasets.id, job.datasetId))
  )[0]!;
  const names = [...new Set([...held, ...files].map(({ name }) => name))];
  const labels = new Map(labelsOf(names).map((label, index) => [names[index]!, label]));
  const sameAs = files.map((file) => importOfSame(file, request, held));
  const fresh = files.filter((_, index) => !sameAs[index]);
  const bytes = fresh.reduce((sum, { size }) => sum + size, 1);
  const logHeaders = held.flatMap(({ log }) => (log ? [log.headers] : []));
  const { logs, empty } = await attempt.compute('sortFiles', { files: isEvents ? [] : fresh, reading, logHeaders });
  const outcomes: Reading[] = [];
  let [done, timeUnit] = [0, datasetUnit];
  for (const [index, file] of files.entries()) {
    if (sameAs[index] || empty.has(file.id)) {
      outcomes.push(sameAs[index] ?? message('empty_log', { file: file.name }));
      continue;
    }
    const span: [number, number] = [(READ_SHARE * done) / bytes, (READ_SHARE * (done += file.size)) / bytes];
    const asked = {
      file,
      label: labels.get(file.name)!,
      reading,
      isEvents,
      isLog: logs.has(file.id),
      timeUnit,
      datasetUnit,
    };
    try {
      const read = await attempt.compute('readFile', asked, span);
      timeUnit ??= read.timeUnit;
      outcomes.push(read);
    } catch (error) {
      // As on the command line, `where` needs to match in some file, not in each.
      if (!(error instanceof InputError && error.detail.code === 'no_rows_match')) throw error;
      outcomes.push(error.detail);
    }
    attempt.report('reading', span[1]);
  }
  const unmatched = outcomes.filter((one) => 'code' in one).find(({ code }) => code === 'no_rows_match');
  if (unmatched && outcomes.every((one) => 'code' in one)) throw new InputError(unmatched);
  return outcomes;
}
