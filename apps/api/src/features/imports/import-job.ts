import { arrivalsOf } from '@motorlife/domain';
import { InputError, type Message } from '@motorlife/messages';
import { eq } from 'drizzle-orm';
import { outageOf } from '../../platform/errors/outage.ts';
import { imports, type ImportRow } from '../../schema/imports.ts';
import { activeImports, removedImports, storedFileOf } from '../datasets/held-imports.ts';
import { withJudge } from '../detection/judgings.ts';
import type { Attempt } from '../jobs/attempt.ts';
import { compareFiles, outlineStored } from './compare-files.ts';
import type { Incoming } from './kinship.ts';
import type { Compared, Likeness } from './likeness.ts';
import { readAll } from './read-all.ts';
import { notesOf, precedentOf, recallReadings } from './recall-reading.ts';
import type { ImportRequest } from './request.ts';
import { LossesRefused, storeAll } from './store-all.ts';
import { storedPages } from './table-rows.ts';

const endsCut = (warnings: readonly Message[]): boolean => warnings.some(({ code }) => code === 'cut_line');

const arrivalsIn = (warnings: readonly Message[]): string[] =>
  [...arrivalsOf({ warnings, inputs: [] }).values()].map(({ motor, count }) => `${motor ?? ''}\t${count}`);

function comparedFile({ index, file, kind, columns, reading, outline, pages, warnings }: Incoming): Compared {
  const content = { outline: outline ?? null, pages: pages ?? [], endsCut: endsCut(warnings), knowsRemovals: true };
  return { key: String(index), file, kind, columns, reading, arrivals: arrivalsIn(warnings), ...content };
}

/** Fetches an import's rows, or works out a log's outline, only if files of its kind have come. */
async function comparedImport(attempt: Attempt, old: ImportRow, isNeeded: boolean): Promise<Compared> {
  const { sql } = attempt.database;
  const { id, kind, columns, reading } = old;
  const file = storedFileOf(old);
  let { outline } = old;
  if (isNeeded && kind === 'log' && outline === null) {
    outline = await attempt.compute(outlineStored, { file, reading });
    if (outline) await sql.update(imports).set({ outline }).where(eq(imports.id, id));
  }
  const pages = isNeeded && kind !== 'log' ? await storedPages(sql, old, attempt.signal) : [];
  const content = { outline, pages, endsCut: endsCut(old.warnings), knowsRemovals: old.unusedColumns !== null };
  return { key: id, file, kind, columns, reading, arrivals: arrivalsIn(old.warnings), ...content };
}

async function compareAll(attempt: Attempt, fresh: readonly Incoming[], known: readonly ImportRow[]) {
  if (fresh.length === 0 || fresh.length + known.length === 1) return new Map<string, Likeness>();
  const kinds = new Set(fresh.map(({ kind }) => kind));
  const imported: Compared[] = [];
  for (const old of known) imported.push(await comparedImport(attempt, old, kinds.has(old.kind)));
  return attempt.compute(compareFiles, { fresh: fresh.map(comparedFile), imported });
}

/** Reads and compares every file outside any transaction, then stores all of them or none. */
export async function runImportJob(attempt: Attempt): Promise<void> {
  const { database, job } = attempt;
  const request = job.request as ImportRequest;
  const active = await activeImports(database.sql, job.datasetId);
  const removed = await removedImports(database.sql, job.datasetId);
  // A file that is brought back on purpose is read afresh, since it may have been taken out for how it was read.
  const precedents = [...(request.overlap === null ? removed : []), ...active].map(precedentOf);
  const recalled = await attempt.compute(recallReadings, { asked: request, precedents });
  const notes = notesOf(recalled);
  try {
    const readings = recalled.map(({ reading }) => reading);
    const read = await readAll(attempt, readings, active, removed);
    const likenesses = await compareAll(attempt, read.fresh, [...active, ...removed]);
    const noted = { ...read, warnings: [...notes, ...read.warnings] };
    await withJudge(database.sql, attempt, (judge) =>
      attempt.end((writing) => storeAll(attempt, writing, noted, likenesses, judge)),
    );
  } catch (error) {
    // A setting that was taken over may be the cause, and nothing else would tell of it.
    const notesToTell = [...(error instanceof LossesRefused ? error.losses.slice(1) : []), ...notes];
    if (!(error instanceof InputError) || notesToTell.length === 0 || outageOf(error)) throw error;
    await attempt.fail(error.detail, notesToTell);
  }
}
