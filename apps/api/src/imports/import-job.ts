import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { and, eq, isNull } from 'drizzle-orm';
import type { Writing } from '../audit/write.ts';
import type { Sql } from '../database/database.ts';
import { openDataset } from '../datasets/change-dataset.ts';
import type { StoredFile } from '../files/store.ts';
import type { Attempt } from '../jobs/attempt.ts';
import type { FileOutcome } from '../jobs/tables.ts';
import { droppedCorrections } from '../records/carry-over.ts';
import { checkEvents } from '../records/events.ts';
import { isSameName } from './file-names.ts';
import { checkReplaceable, decide, isActive, removedAs } from './overlap.ts';
import type { ImportRequest } from './overlap.ts';
import { READ_SHARE, readAll } from './read-all.ts';
import type { Reading } from './read-all.ts';
import { sharedMotors, withOwnMotor } from './shared-motors.ts';
import { storeImport } from './store-import.ts';
import { imports } from './tables.ts';
import type { ImportRow } from './tables.ts';

/** After this many new rows, the planner's figures are too far off to wait for autovacuum, which PGlite lacks. */
const ANALYZE_FROM_ROWS = 10_000;

export const activeImports = (sql: Sql, datasetId: string) =>
  sql
    .select()
    .from(imports)
    .where(and(eq(imports.datasetId, datasetId), isNull(imports.retiredIn)))
    .orderBy(imports.addedIn);

const removedImports = (sql: Sql, datasetId: string) =>
  sql
    .select()
    .from(imports)
    .where(and(eq(imports.datasetId, datasetId), eq(imports.retirement, 'removed')));

async function storeAll(attempt: Attempt, writing: Writing, reads: readonly Reading[], prefixes: ReadonlySet<string>) {
  const request = attempt.job.request as ImportRequest;
  let dataset = await openDataset(writing, attempt.job.datasetId);
  const held = await activeImports(writing.sql, dataset.id);
  const [files, warnings]: [FileOutcome[], Message[]] = [[], []];
  const earlierKinds = new Set(held.map(({ kind }) => kind));
  const beside: string[] = [];
  const removed = await removedImports(writing.sql, dataset.id);
  const unchanged = (file: StoredFile, old: ImportRow): void => {
    const names = { file: file.name, other: old.name };
    files.push({ name: file.name, outcome: 'unchanged', importId: old.id });
    if (old.retirement === 'removed') warnings.push(message('import_was_removed', { file: file.name }));
    else if (!isSameName(file.name, old.name)) warnings.push(message('import_held_already', names));
    else if (file.size < old.size) warnings.push(message('import_shorter', { file: file.name }));
  };
  for (const [index, read] of reads.entries()) {
    const file = request.files[index]!;
    const { name } = file;
    if ('code' in read) {
      warnings.push(read);
      continue;
    }
    checkReplaceable(file, request, held);
    if ('id' in read) {
      unchanged(file, read);
      continue;
    }
    const isNew = !held.some((old) => isActive(old) && isSameName(old.name, name));
    const gone = isNew ? removedAs(file, request, removed, prefixes) : undefined;
    const decision = gone
      ? { heldBy: gone, superseded: [], replaced: [] }
      : decide(read, request, held, prefixes, await sharedMotors(writing.sql, dataset, read, held));
    if (decision.heldBy) {
      unchanged(file, decision.heldBy);
      continue;
    }
    if (read.events) checkEvents(read.events, held.filter(isActive), name);
    const onProgress = (share: number) =>
      attempt.report('storing', READ_SHARE + ((1 - READ_SHARE) * (index + share)) / reads.length);
    onProgress(0);
    const wasOut = (old: ImportRow) => isNew && (old.fileId === file.id || isSameName(old.name, name));
    // Kept with the import, so that each fit which rests on it tells of them.
    const own = [
      ...read.warnings,
      ...(await droppedCorrections(writing.sql, name, [...decision.replaced, ...removed.filter(wasOut)])),
    ];
    const step = await storeImport(
      writing,
      dataset,
      withOwnMotor({ ...read, warnings: own }, held, decision),
      request,
      decision,
      onProgress,
    );
    dataset = step.dataset;
    held.push(step.stored);
    warnings.push(...own);
    for (const old of decision.superseded.filter((one) => !isSameName(one.name, name))) {
      warnings.push(message('import_held_already', { file: old.name, other: name }));
    }
    for (const old of decision.replaced) warnings.push(message('import_replaced', { file: name, other: old.name }));
    const outcome = decision.replaced.length > 0 ? 'replaced' : decision.superseded.length > 0 ? 'extended' : 'added';
    files.push({ name, outcome, importId: step.stored.id });
    if (outcome === 'added' && earlierKinds.has(read.kind)) beside.push(name);
  }
  // Where all the files are new, REPLACE was meant for an earlier one that none of them turned out to overlap.
  if (request.overlap === 'replace' && files.every(({ outcome }) => outcome === 'added'))
    warnings.push(...beside.map((file) => message('import_replaced_nothing', { file })));
  const rows = reads.reduce((sum, read) => sum + ('file' in read ? (read.records?.count ?? 0) : 0), 0);
  if (rows >= ANALYZE_FROM_ROWS) await writing.connection.script('analyze (skip_locked) failure_records');
  return { files, warnings };
}

/** Reads every file outside any transaction, then stores all of them or none. */
export async function runImportJob(attempt: Attempt): Promise<void> {
  const request = attempt.job.request as ImportRequest;
  const before = await activeImports(attempt.database.sql, attempt.job.datasetId);
  const reads = await readAll(attempt, request, before);
  const fresh = reads.flatMap((read) => ('file' in read ? read.file : []));
  const removed = await removedImports(attempt.database.sql, attempt.job.datasetId);
  const held = [...before, ...removed].map(({ fileId, name, size }) => ({ id: fileId, name, size }));
  const prefixes = fresh.length > 0 ? await attempt.compute('findPrefixes', { fresh, held }) : new Set<string>();
  await attempt.end((writing) => storeAll(attempt, writing, reads, prefixes));
}
