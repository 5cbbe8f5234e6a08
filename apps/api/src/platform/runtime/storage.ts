import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { refusal } from '@motorlife/messages';
import { systemReason } from '@motorlife/runner';
import { Database } from '../database/database.ts';
import { openEmbedded } from '../database/embedded.ts';
import { openPostgres } from '../database/postgres.ts';
import { storeAt, type StorePlace } from '../files/place.ts';
import type { FileStore } from '../files/store.ts';
import { bucketSettingsFrom } from '../process/environment.ts';
import { makePrivateFolder } from '../process/keep-private.ts';

/** All that Motorlife keeps. */
export interface Storage {
  readonly database: Database;
  readonly store: FileStore;
  readonly storePlace: StorePlace;
}

/** Opens the database and the stored files as they are. Closing the database closes all. */
export async function openStorage(dataFolder: string, environment: NodeJS.ProcessEnv): Promise<Storage> {
  const folder = resolve(dataFolder);
  const url = environment.DATABASE_URL;
  const bucket = bucketSettingsFrom(environment);
  const storePlace: StorePlace = bucket
    ? { kind: 'bucket', ...bucket }
    : { kind: 'folder', folder: join(folder, 'files') };
  const store = storeAt(storePlace);
  try {
    const usesFolder = !url || !bucket;
    // An existing folder may hold other things, or be shared between machines, so its own rights are left alone.
    if (usesFolder && !existsSync(folder)) await makePrivateFolder(folder);
    if (!url) await makePrivateFolder(join(folder, 'database'));
    if (!url && !bucket) await makePrivateFolder(join(folder, 'files'));
    await store.prepare();
  } catch (error) {
    throw refusal('data_folder_unusable', { folder, reason: systemReason(error) });
  }
  const driver = url ? await openPostgres(url) : await openEmbedded(folder);
  return { database: new Database(driver), store, storePlace };
}
