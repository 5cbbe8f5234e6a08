import { existsSync } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { readCheckpoint } from '@motorlife/evidence';
import { refusal } from '@motorlife/messages';
import { Drafts, systemReason } from '@motorlife/runner';
import { readArchive } from '../../features/backup/archive.ts';
import { restoreInto } from '../../features/backup/restore.ts';
import { verifyStorage } from '../../features/verification/verify-storage.ts';
import { keepPrivate } from '../../platform/process/keep-private.ts';
import { syncPath } from '../../platform/process/sync.ts';
import { onStorage, openReal, rethrowExplained } from './on-storage.ts';

/** The archive is read back before it gets its name, so a file of that name is always whole. */
export async function backup(data: string, file: string) {
  // Someone who types `backup` in place of `restore` must not lose the archive.
  if (existsSync(file)) throw refusal('archive_exists', { file });
  const folder = dirname(resolve(file));
  const orRefuse = <T>(step: Promise<T>) =>
    step.catch((error: unknown) => Promise.reject(refusal('cannot_write', { file, reason: systemReason(error) })));
  const drafts = new Drafts();
  try {
    const draft = await drafts.pathIn(folder);
    // The archive holds the hashes of passwords.
    const handle = await orRefuse(open(draft, 'wx', 0o600));
    const isPrivate = await keepPrivate(draft, 'file');
    try {
      await onStorage(data, { command: 'backup' }, async (pieces) => {
        for await (const piece of pieces) await orRefuse(handle.writeFile(piece));
      });
      await orRefuse(handle.sync());
    } finally {
      await handle.close();
    }
    const { manifest, ending } = await readArchive(draft);
    // Another backup may have taken the name meanwhile.
    if (existsSync(file)) throw refusal('archive_exists', { file });
    await orRefuse(rename(draft, file));
    await orRefuse(syncPath(folder));
    return { checkpoint: manifest.checkpoint, files: ending.files, problems: ending.problems, isPrivate };
  } finally {
    drafts.dispose();
  }
}

/** Data that do not verify are still restored, and reported: the archive may be the only copy. */
export async function restore(data: string, file: string) {
  const { manifest } = await readArchive(file);
  const storage = await openReal(data);
  try {
    await restoreInto(storage, file, manifest).catch(rethrowExplained);
    const checkpoints = manifest.checkpoint === null ? [] : [readCheckpoint(manifest.checkpoint)!];
    // The files were hashed a moment ago, as they were stored.
    return await verifyStorage(storage, { checkpoints, readFiles: false }).catch(rethrowExplained);
  } finally {
    await storage.database.close();
  }
}
