import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { labelsOf } from '@motorlife/runner';
import { and, eq, isNull } from 'drizzle-orm';
import type { Writing } from '../audit/write.ts';
import type { Sql } from '../database/database.ts';
import { openDataset } from '../datasets/change-dataset.ts';
import { datasets } from '../datasets/tables.ts';
import type { Attempt } from '../jobs/attempt.ts';
import type { FileOutcome } from '../jobs/tables.ts';
import { checkEvents } from '../records/events.ts';
import { recordsOfMotors } from '../records/records.ts';
import { decide, importOfSame, isActive } from './overlap.ts';
import type { ImportRequest } from './overlap.ts';
import type { ReadFile } from './read-file.ts';
import { storeImport } from './store-import.ts';
import { imports } from './tables.ts';
import type { ImportRow } from './tables.ts';

const READ_SHARE = 0.7;
/** After this many new rows, the planner's figures are too far off to wait for autovacuum, which PGlite lacks. */
const ANALYZE_FROM_ROWS = 10_000;

export const activeImports = (sql: Sql, datasetId: string) =>
  sql
    .select()
    .from(imports)
    .where(and(eq(imports.datasetId, datasetId), isNull(imports.retiredIn)))
    .orderBy(imports.addedIn);

/** For each file, what reading it gave, or the import that has it already, or null if it is an empty log. */
async function readAll(attempt: Attempt, request: ImportRequest, held: readonly ImportRow[]) {
  const { database, job } = attempt;
  const { files, reading, isEvents } = request;
  let { timeUnit } = (await database.sql.select().from(datasets).where(eq(datasets.id, job.datasetId)))[0]!;
  const names = [...new Set([...held, ...files].map(({ name }) => name))];
  const labels = new Map(labelsOf(names).map((label, index) => [names[index]!, label]));
  const bytes = files.reduce((sum, file) => sum + (importOfSame(file, request, held) ? 0 : file.size), 1);
  const fresh = isEvents ? [] : files.filter((file) => !importOfSame(file, request, held));
  const logHeaders = held.flatMap(({ log }) => (log ? [log.headers] : []));
  const { logs, empty } = await attempt.compute('sortFiles', { files: fresh, reading, logHeaders });
  const outcomes: (ReadFile | ImportRow | null)[] = [];
  let done = 0;
  for (const file of files) {
    const same = importOfSame(file, request, held);
    if (same || empty.has(file.id)) {
      outcomes.push(same ?? null);
      continue;
    }
    const span: [number, number] = [(READ_SHARE * done) / bytes, (READ_SHARE * (done += file.size)) / bytes];
    const read = await attempt.compute(
      'readFile',
      { file, label: labels.get(file.name)!, reading, isEvents, isLog: logs.has(file.id), timeUnit },
      span,
    );
    attempt.report('reading', span[1]);
    timeUnit ??= read.timeUnit;
    outcomes.push(read);
  }
  return outcomes;
}

/** The logs of motors that a life table would add again. Two logs of one motor are joined, so they never clash. */
function logsSharing({ kind, serials }: ReadFile, held: readonly ImportRow[]) {
  const own = new Set(kind === 'life' ? serials : []);
  return held.filter(isActive).flatMap(({ addedIn, log }) => {
    const motor = log?.motors.find((one) => own.has(one));
    return motor === undefined ? [] : [{ addedIn, motor }];
  });
}

async function storeAll(
  attempt: Attempt,
  writing: Writing,
  reads: readonly (ReadFile | ImportRow | null)[],
  prefixes: ReadonlySet<string>,
) {
  const request = attempt.job.request as ImportRequest;
  let dataset = await openDataset(writing, attempt.job.datasetId);
  const held = await activeImports(writing.sql, dataset.id);
  const [files, warnings]: [FileOutcome[], Message[]] = [[], []];
  const unchanged = (name: string, { id, name: other }: ImportRow): void => {
    files.push({ name, outcome: 'unchanged', importId: id });
    if (name !== other) warnings.push(message('import_held_already', { file: name, other }));
  };
  for (const [index, read] of reads.entries()) {
    const { name } = request.files[index]!;
    if (read === null || 'id' in read) {
      if (read) unchanged(name, read);
      else warnings.push(message('empty_log', { file: name }));
      continue;
    }
    const sharing = [...(await recordsOfMotors(writing.sql, dataset, read.serials)), ...logsSharing(read, held)];
    const decision = decide(read, request, held, prefixes, sharing);
    if (decision.heldBy) {
      unchanged(name, decision.heldBy);
      continue;
    }
    if (read.events) checkEvents(read.events, held.filter(isActive), name);
    const onProgress = (share: number) =>
      attempt.report('storing', READ_SHARE + ((1 - READ_SHARE) * (index + share)) / reads.length);
    onProgress(0);
    const step = await storeImport(writing, dataset, read, request, decision, onProgress);
    dataset = step.dataset;
    held.push(step.stored);
    warnings.push(...read.warnings);
    for (const old of decision.replaced) warnings.push(message('import_replaced', { file: name, other: old.name }));
    const outcome = decision.replaced.length > 0 ? 'replaced' : decision.superseded.length > 0 ? 'extended' : 'added';
    files.push({ name, outcome, importId: step.stored.id });
  }
  const rows = reads.reduce((sum, read) => sum + (read === null || 'id' in read ? 0 : (read.records?.count ?? 0)), 0);
  if (rows >= ANALYZE_FROM_ROWS) await writing.connection.script('analyze (skip_locked) failure_records');
  return { files, warnings };
}

/** Reads every file outside any transaction, then stores all of them or none. */
export async function runImportJob(attempt: Attempt): Promise<void> {
  const request = attempt.job.request as ImportRequest;
  const before = await activeImports(attempt.database.sql, attempt.job.datasetId);
  const reads = await readAll(attempt, request, before);
  const fresh = reads.flatMap((read) => (read === null || 'id' in read ? [] : read.file));
  const held = before.map(({ fileId, name, size }) => ({ id: fileId, name, size }));
  const prefixes = fresh.length > 0 ? await attempt.compute('findPrefixes', { fresh, held }) : new Set<string>();
  await attempt.end((writing) => storeAll(attempt, writing, reads, prefixes));
}
