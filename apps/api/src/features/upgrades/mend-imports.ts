// An analysis takes a table's rows from the database. So that it never passes off an earlier release's misreading as
// its own result, it first reads each file that this release has not read, once.
import { InputError, message, type Message } from '@motorlife/messages';
import { eq } from 'drizzle-orm';
import { SERVER, write } from '../../platform/audit/write.ts';
import { selectRow } from '../../platform/database/rows.ts';
import { VERSION } from '../../platform/process/version.ts';
import { datasets } from '../../schema/datasets.ts';
import { imports, type ImportRow } from '../../schema/imports.ts';
import { openDataset } from '../datasets/change-dataset.ts';
import { activeImports } from '../datasets/held-imports.ts';
import type { ReadFile } from '../imports/read-file.ts';
import { storeImport } from '../imports/store-import.ts';
import { storedPages } from '../imports/table-rows.ts';
import type { Attempt } from '../jobs/attempt.ts';
import { compareReading } from './compare-reading.ts';

const MOST_LINES_NAMED = 100;

/** A file that only a person can import rightly. */
export class Misread extends InputError {
  constructor(
    file: string,
    readonly reasons: readonly Message[],
  ) {
    super(message('import_misread', { file, version: VERSION }));
  }
}

/** The new import takes over its predecessor's corrections and attachments. If it cannot, nothing is stored. */
function supersede({ database, signal }: Attempt, old: ImportRow, read: ReadFile): Promise<void> {
  return write(database, SERVER, async (writing) => {
    const dataset = await openDataset(writing, old.datasetId);
    const now = await selectRow(writing.sql, imports, old.id);
    if (now!.retiredIn !== null) return;
    const { losses } = await storeImport(writing, dataset, read, { superseded: [now!], replaced: [] }, () => undefined);
    const lines = losses.flatMap((loss) => (loss.code === 'correction_not_carried' ? (loss.params.lines ?? []) : []));
    if (losses.length > 0) throw new Misread(old.name, [message('misread_rows_amended', { file: old.name, lines })]);
    signal.throwIfAborted();
  });
}

/** Gives the warnings for the fit that its imports do not carry. Throws `Misread`. */
export async function mendImports(attempt: Attempt): Promise<Message[]> {
  const { sql } = attempt.database;
  const { datasetId } = attempt.job;
  const unread = (await activeImports(sql, datasetId)).filter(({ readBy }) => readBy !== VERSION);
  if (unread.length === 0) return [];
  const dataset = await selectRow(sql, datasets, datasetId);
  const warnings: Message[] = [];
  for (const old of unread) {
    const file = old.name;
    const pages = old.kind === 'log' ? [] : await storedPages(sql, old, attempt.signal);
    const found = await attempt.compute(compareReading, { old, pages, timeUnit: dataset!.timeUnit ?? 'h' });
    if (found.outcome === 'needs_person') throw new Misread(file, found.reasons);
    if (found.outcome === 'lost') warnings.push(message('import_not_checked', { file }));
    if (found.outcome === 'same') await sql.update(imports).set({ readBy: VERSION }).where(eq(imports.id, old.id));
    if (found.outcome !== 'changed') continue;

    const { read, lines } = found;
    const rows = { count: lines.length, lines: lines.slice(0, MOST_LINES_NAMED) };
    const note = message('import_read_again', { file, version: VERSION, ...rows });
    await supersede(attempt, old, { ...read, warnings: [...read.warnings, note] });
    // A fit repeats the warnings of its tables, but raises those of its logs anew.
    if (old.kind === 'log') warnings.push(note);
  }
  return warnings;
}
