import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import type { Checkpoint, Verification } from '@motorlife/domain';
import { InputError, refusal } from '@motorlife/messages';
import { tablesOf } from '../../features/backup/catalogue.ts';
import { refuseDemo } from '../../features/demo/folder.ts';
import { appliedMigrations, MIGRATION_NAMES } from '../../platform/database/migrate.ts';
import { checkRights } from '../../platform/database/rights.ts';
import { isDiskFull } from '../../platform/errors/faults.ts';
import { outageOf } from '../../platform/errors/outage.ts';
import { openStorage, type Storage } from '../../platform/runtime/storage.ts';
import { throughDoor } from './door.ts';
import { performOn, type LocalTask, type Use } from './local-tasks.ts';

/** Throws a full disk or an outage as the refusal that a server would give, and any other error as it is. */
export function rethrowExplained(error: unknown): never {
  const outage = outageOf(error);
  if (outage) throw refusal(outage, {});
  throw isDiskFull(error) ? refusal('disk_full', {}) : error;
}

/** Opens a data folder, unless it is the demo's. */
export function openReal(data: string): Promise<Storage> {
  refuseDemo(data);
  return openStorage(data, process.env);
}

/** A backup takes an older database as it is, which is what one wants before an upgrade. */
async function checkRelease({ database }: Storage, folder: string, task: LocalTask): Promise<void> {
  await checkRights(database, 'read');
  const tables = await tablesOf(database);
  if (!tables.audit_entries) throw refusal('nothing_stored', { folder });
  const applied = await appliedMigrations(database);
  if (task.command === 'verify' && applied.length < MIGRATION_NAMES.length) throw refusal('database_not_upgraded', {});
}

/** Runs a task on what a server keeps, whether or not that server is running. It changes nothing. */
export async function onStorage<T>(data: string, task: LocalTask, use: Use<T>): Promise<T> {
  const folder = resolve(data);
  // Opening a misspelt folder would make an empty database in it.
  if (!process.env.DATABASE_URL && !existsSync(join(folder, 'database'))) throw refusal('nothing_stored', { folder });
  let storage: Storage;
  try {
    storage = await (task.command === 'backup' ? openReal(folder) : openStorage(folder, process.env));
  } catch (error) {
    if (!(error instanceof InputError && error.detail.code === 'data_folder_in_use')) throw error;
    return throughDoor(folder, task, use, error);
  }
  try {
    await checkRelease(storage, folder, task).catch(rethrowExplained);
    return await performOn(storage, task, use).catch(rethrowExplained);
  } finally {
    await storage.database.close();
  }
}

export const verifyStored = (data: string, checkpoints: readonly Checkpoint[]) =>
  onStorage(data, { command: 'verify', checkpoints, readFiles: true }, json) as Promise<Verification>;
