import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { refusal } from '@motorlife/messages';

/** The major version of the PostgreSQL in PGlite. No other can read its files. */
const MAJOR_VERSION = '19';

/** Refuses a database that PGlite cannot open. Where it finds no `PG_VERSION`, it would make a new one over the old. */
export async function checkDatabaseFolder(folder: string): Promise<void> {
  const names = await readdir(folder);
  if (names.length === 0) return;
  const found = names.includes('PG_VERSION') ? (await readFile(join(folder, 'PG_VERSION'), 'utf8')).trim() : '';
  const isWhole = /^\d+$/.test(found) && existsSync(join(folder, 'global', 'pg_control'));
  if (!isWhole) throw refusal('embedded_database_damaged', { folder });
  if (found !== MAJOR_VERSION) throw refusal('embedded_database_version', { folder, found, needed: MAJOR_VERSION });
}
