import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { Findings } from '@motorlife/evidence';
import { message } from '@motorlife/messages';
import { appliedMigrations } from '../../platform/database/migrate.ts';
import { VERSION } from '../../platform/process/version.ts';
import type { Storage } from '../../platform/runtime/storage.ts';
import { keptFiles, storedSize } from '../verification/kept-files.ts';
import { ARCHIVE_FORMAT, ArchiveWriter } from './archive.ts';
import { withSnapshot, type Snapshot } from './snapshot.ts';

const PART_LENGTH = 2 * 1024 ** 2;
const MOST_ROWS_AT_ONCE = 500;

/** A table's rows as JSON lines, in texts of about `PART_LENGTH`. */
async function* partsOf(snapshot: Snapshot, table: string): AsyncGenerator<string> {
  let part = '';
  let count = 10;
  while (true) {
    const rows = await snapshot.next(table, count);
    if (rows.length === 0) break;
    const text = rows.map((row) => `${JSON.stringify(row)}\n`).join('');
    // A row may have a hundred bytes or a megabyte, so the last fetch decides how many the next one takes.
    const rowsInAPart = Math.floor((count * PART_LENGTH) / (text.length + 1));
    count = Math.max(1, Math.min(MOST_ROWS_AT_ONCE, 2 * count, rowsInAPart));
    part += text;
    if (part.length < PART_LENGTH) continue;
    yield part;
    part = '';
  }
  if (part !== '') yield part;
}

async function writeTable(archive: ArchiveWriter, snapshot: Snapshot, table: string): Promise<void> {
  let number = 0;
  for await (const part of partsOf(snapshot, table)) {
    number++;
    const compressed = await promisify(gzip)(part, { level: 3 });
    await archive.addBytes(`tables/${table}/${number}.jsonl.gz`, compressed);
  }
}

async function writeAll(archive: ArchiveWriter, { database, store }: Storage): Promise<void> {
  const migrations = await appliedMigrations(database);
  await withSnapshot(database, async (snapshot) => {
    const { checkpoint, tables } = snapshot;
    const created_at = new Date().toISOString();
    await archive.begin({ format: ARCHIVE_FORMAT, version: VERSION, created_at, migrations, checkpoint, tables });
    for (const table of Object.keys(tables)) await writeTable(archive, snapshot, table);
  });
  // A file is stored before any row names it and is never removed, so those named by now include the snapshot's.
  const findings = new Findings();
  let files = 0;
  for await (const { id, name } of keptFiles(database)) {
    const size = await storedSize(store, id);
    if (size === null) {
      findings.add(message('file_missing', { id, name }));
      continue;
    }
    const hash = await archive.add(`files/${id}`, size, await store.read(id));
    if (hash === id) files++;
    else findings.add(message('file_swapped', { id, name }));
  }
  await archive.end({ files, problems: findings.summary.findings });
}

/** An archive of everything as it is at one moment, while writes go on. `done` settles once the database is released. */
export function backupStream(storage: Storage): { bytes: Readable; done: Promise<void> } {
  const archive = new ArchiveWriter();
  return { bytes: archive.output, done: writeAll(archive, storage).catch((error: Error) => archive.fail(error)) };
}
