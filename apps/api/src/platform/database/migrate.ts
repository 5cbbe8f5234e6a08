import { refusal } from '@motorlife/messages';
import model from '../../../migrations/0000_model.sql';
import audit from '../../../migrations/0001_audit.sql';
import workers from '../../../migrations/0002_workers.sql';
import marks from '../../../migrations/0003_marks.sql';
import upgrades from '../../../migrations/0004_upgrades.sql';
import intake from '../../../migrations/0005_intake.sql';
import requirements from '../../../migrations/0006_requirements.sql';
import queue from '../../../migrations/0007_queue.sql';
import steps from '../../../migrations/0008_steps.sql';
import entry from '../../../migrations/0009_entry.sql';
import missions from '../../../migrations/0010_missions.sql';
import { lock, type Database, type Transaction } from './database.ts';
import type { Connection } from './driver.ts';
import { checkRights, OWN_TABLE } from './rights.ts';

/** In order. A released migration is never edited. */
const MIGRATIONS: Readonly<Record<string, string>> = {
  '0000_model': model,
  '0001_audit': audit,
  '0002_workers': workers,
  '0003_marks': marks,
  '0004_upgrades': upgrades,
  '0005_intake': intake,
  '0006_requirements': requirements,
  '0007_queue': queue,
  '0008_steps': steps,
  '0009_entry': entry,
  '0010_missions': missions,
};
export const MIGRATION_NAMES = Object.keys(MIGRATIONS);

const TABLE_IN_SCHEMA = 'select 1 from pg_tables where schemaname = current_schema() and tablename = $1';
/** A table, a type or a function of that name exists. */
const NAME_TAKEN = ['42P07', '42710', '42723'];

function explainTakenName(error: unknown): never {
  const { code = '', message } = error as NodeJS.ErrnoException;
  throw NAME_TAKEN.includes(code) ? refusal('database_name_taken', { reason: message }) : error;
}

/** The database's migrations, in order. It is refused if it has one that this release does not know. */
export async function appliedMigrations({ query }: Pick<Connection, 'query'>): Promise<string[]> {
  const applied = (await query('select name from migrations order by name', [], true)).flat() as string[];
  const unknown = applied.find((name) => !(name in MIGRATIONS));
  if (unknown !== undefined) throw refusal('database_too_new', { migration: unknown });
  return applied;
}

/** Applies those of `names` that are missing. Of two processes that start at once, the second finds nothing to do. */
export async function applyMigrations(transaction: Transaction, names: readonly string[]): Promise<void> {
  const { connection } = transaction;
  await lock(transaction, 'migrations');
  await checkRights(connection, 'write');
  // `if not exists` would need the right to make tables even where there is nothing to make.
  const isNew = (await connection.query(TABLE_IN_SCHEMA, [OWN_TABLE])).length === 0;
  if (isNew)
    await connection
      .script('create table migrations (name text primary key, applied_at timestamptz not null default now())')
      .catch(explainTakenName);
  const applied = await appliedMigrations(connection);
  const missing = names.filter((name) => !applied.includes(name));
  if (missing.length > 0) await checkRights(connection, 'migrate');
  for (const name of missing) {
    // drizzle-kit names this schema in each foreign key, but the tables are in whichever one the role uses.
    await connection
      .script(MIGRATIONS[name]!.replaceAll('REFERENCES "public".', 'REFERENCES '))
      .catch(explainTakenName);
    await connection.query('insert into migrations (name) values ($1)', [name]);
  }
}

/** Brings the database up to date, all or nothing. */
export const migrate = (database: Database): Promise<void> =>
  database.transaction((transaction) => applyMigrations(transaction, MIGRATION_NAMES));
