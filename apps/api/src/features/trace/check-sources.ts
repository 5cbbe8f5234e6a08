import { damagedFile, snapshotFile, type KeptFit, type StoredFile } from '@motorlife/evidence';
import { InputError, refusal } from '@motorlife/messages';
import type { Scope } from '../../platform/access/scope.ts';

/** Some seconds of reading. Only a verification or a reproduction reads terabytes. */
const MOST_BYTES_HASHED = 2 * 1024 ** 3;

/**
 * Refuses if a fit's records, which a cache may still answer for, or one of `files` is lost or swapped. Past a budget,
 * the largest files are checked by their size alone.
 */
export async function checkSources(scope: Scope, fit: KeptFit, files: readonly StoredFile[]): Promise<void> {
  const hashed = [snapshotFile(fit)];
  let bytes = 0;
  for (const file of files.toSorted((a, b) => a.size - b.size)) {
    const { id, size } = file;
    bytes += size;
    if (bytes <= MOST_BYTES_HASHED) hashed.push(file);
    else if ((await scope.platform.store.sizeOf(id)) !== size) throw refusal('stored_file_damaged', { id });
  }
  const damage = await scope.compute(damagedFile, hashed);
  if (damage) throw new InputError(damage);
}
