import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { refusal } from '@motorlife/messages';
import { copyCell } from '../../platform/database/copy-text.ts';
import { lock } from '../../platform/database/database.ts';
import type { Connection } from '../../platform/database/driver.ts';
import { applyMigrations, MIGRATION_NAMES } from '../../platform/database/migrate.ts';
import { leaveMark } from '../../platform/files/mark.ts';
import { emptyQueue } from '../../platform/queue/empty.ts';
import type { Storage } from '../../platform/runtime/storage.ts';
import { readArchive, type Manifest } from './archive.ts';
import { quoted, tablesOf } from './catalogue.ts';
import type { TextRow } from './snapshot.ts';

/** Makes one script of the statements that a query selects. */
const statementsFrom = async (connection: Connection, select: string): Promise<string> =>
  (await connection.query(select, [], true)).flat().join(';');

/**
 * Designs and datasets refer to each other, so no order of filling the tables would satisfy the keys. Returns the script
 * that adds the keys again, which also checks them.
 */
async function dropForeignKeys(connection: Connection): Promise<string> {
  const keys =
    "from pg_constraint where contype = 'f' and connamespace = to_regnamespace(quote_ident(current_schema()))";
  const add = "format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))";
  const addKeys = await statementsFrom(connection, `select ${add} ${keys}`);
  const drop = "format('alter table %s drop constraint %I', conrelid::regclass, conname)";
  await connection.script(await statementsFrom(connection, `select ${drop} ${keys}`));
  return addKeys;
}

const SET_SEQUENCES = `select format('select setval(%L, max(%I)) from %I', pg_get_serial_sequence(table_name::text, column_name::text),
  column_name, table_name) from information_schema.columns where table_schema = current_schema() and is_identity = 'YES'`;

/** A part of a table in the archive, in the text format of COPY. */
async function copyText(pieces: AsyncIterable<Buffer>): Promise<string> {
  const bytes = await promisify(gunzip)(await buffer(pieces));
  const lines = String(bytes).split('\n').slice(0, -1);
  return lines.map((line) => `${(JSON.parse(line) as TextRow).map(copyCell).join('\t')}\n`).join('');
}

/** Makes the tables as the archive's release had them, fills them, and then upgrades them: all of it, or nothing. */
export function restoreInto({ database, store }: Storage, file: string, manifest: Manifest): Promise<void> {
  return database.transaction(async (transaction) => {
    const { connection } = transaction;
    await lock(transaction, 'migrations');
    if (Object.keys(await tablesOf(connection)).length > 0) throw refusal('target_not_empty', {});
    // Storing a large file leaves this transaction idle. Neither PostgreSQL nor a server's watchdog may end it for that.
    await connection.script(
      "set local idle_in_transaction_session_timeout = 0; set local application_name = 'restore'",
    );
    const archivedMigrations = MIGRATION_NAMES.filter((name) => manifest.migrations.includes(name));
    await applyMigrations(transaction, archivedMigrations);
    // The queue has its own schema, and so outlives a dropping of the tables.
    await emptyQueue(connection);
    const addForeignKeys = await dropForeignKeys(connection);
    await readArchive(file, async (name, pieces) => {
      const [folder, table = ''] = name.split('/');
      if (folder === 'files') {
        await store.put(pieces);
        return;
      }
      const columns = manifest.tables[table]!.map(quoted).join(', ');
      await connection.copy(`${quoted(table)} (${columns})`, [await copyText(pieces)]);
    });
    await connection.script(`analyze ${Object.keys(manifest.tables).map(quoted).join(', ')}`);
    await connection.script(addForeignKeys);
    await connection.script(await statementsFrom(connection, SET_SEQUENCES));
    await applyMigrations(transaction, MIGRATION_NAMES);
    // Without this mark, the first server would take whatever store it is given for the one that has the files.
    await leaveMark(transaction.sql, store);
  });
}
