import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { refusal } from '@motorlife/messages';
import { systemReason } from '@motorlife/runner';
import { Database } from '../database/database.ts';
import { openEmbedded } from '../database/embedded.ts';
import { openPostgres } from '../database/postgres.ts';
import { bucketSettingsFrom } from '../files/bucket-settings.ts';
import { storeAt } from '../files/place.ts';
import type { StorePlace } from '../files/place.ts';
import type { FileStore } from '../files/store.ts';
import { keepPrivate } from '../process/keep-private.ts';
import { log } from '../process/log.ts';

/** All that Motorlife keeps. */
export interface Storage {
  readonly database: Database;
  readonly store: FileStore;
  readonly storePlace: StorePlace;
}

async function makePrivate(path: string): Promise<void> {
  await mkdir(path, { recursive: true, mode: 0o700 });
  if (!(await keepPrivate(path, 'folder'))) log.warn({ path }, 'not_private');
}

/** Opens the database and the stored files as they are. Closing the database closes all. */
export async function openStorage(dataFolder: string, environment: NodeJS.ProcessEnv): Promise<Storage> {
  const [folder, url, bucket] = [resolve(dataFolder), environment.DATABASE_URL, bucketSettingsFrom(environment)];
  const storePlace = bucket ?? { folder: join(folder, 'files') };
  const store = storeAt(storePlace);
  try {
    // A folder that was there may hold other things, or be shared between machines, so its own rights are left alone.
    if ((!url || !bucket) && !existsSync(folder)) await makePrivate(folder);
    if (!url) await makePrivate(join(folder, 'database'));
    if (!url && !bucket) await makePrivate(join(folder, 'files'));
    await store.prepare();
  } catch (error) {
    throw refusal('data_folder_unusable', { folder, reason: systemReason(error) });
  }
  const database = new Database(url ? await openPostgres(url) : await openEmbedded(folder));
  return { database, store, storePlace };
}
