import { refusal } from '@motorlife/messages';
import model from '../../migrations/0000_model.sql';
import { lock } from './database.ts';
import type { Database } from './database.ts';

/** In order. A released migration is never edited. */
const MIGRATIONS: Readonly<Record<string, string>> = { '0000_model': model };

/** Applies what is missing, all or nothing. Of two processes that start at once, the second finds nothing to do. */
export function migrate(database: Database): Promise<void> {
  return database.transaction(async (transaction) => {
    const { connection } = transaction;
    await lock(transaction, 'migrations');
    await connection.script(
      'create table if not exists migrations (name text primary key, applied_at timestamptz not null default now())',
    );
    const applied = (await connection.query('select name from migrations', [], true)).flat() as string[];
    const unknown = applied.find((name) => !(name in MIGRATIONS));
    if (unknown !== undefined) throw refusal('database_too_new', { migration: unknown });
    for (const [name, text] of Object.entries(MIGRATIONS).filter(([name]) => !applied.includes(name))) {
      await connection.script(text);
      await connection.query('insert into migrations (name) values ($1)', [name]);
    }
  });
}
