import { checkpointAt } from '@motorlife/evidence';
import { headOf } from '../../platform/audit/head.ts';
import { newId } from '../../platform/database/columns.ts';
import { sqlOver, type Database } from '../../platform/database/database.ts';
import type { Connection } from '../../platform/database/driver.ts';
import { backedUpTablesOf, quoted, type Catalogue } from './catalogue.ts';

export type TextRow = readonly (string | null)[];

/** The whole database as it was at one moment. */
export interface Snapshot {
  readonly checkpoint: string | null;
  readonly tables: Catalogue;
  /** A table's next rows, or none at its end. */
  next(table: string, count: number): Promise<TextRow[]>;
}

const textsOf = (columns: readonly string[]): string => columns.map((name) => `${quoted(name)}::text`).join(', ');

async function begin(connection: Connection) {
  await connection.script('begin isolation level repeatable read, read only');
  const head = await headOf(sqlOver(connection.query));
  return { checkpoint: checkpointAt(head), tables: await backedUpTablesOf(connection) };
}

/** On a server, one transaction holds the moment. */
function onServer({ driver }: Database, use: (snapshot: Snapshot) => Promise<void>): Promise<void> {
  return driver.withConnection(async (connection) => {
    try {
      const { checkpoint, tables } = await begin(connection);
      await connection.script('set local idle_in_transaction_session_timeout = 0');
      for (const [table, columns] of Object.entries(tables))
        await connection.script(`declare ${table} no scroll cursor for select ${textsOf(columns)} from ${table}`);
      const next = (table: string, count: number) => connection.query(`fetch ${count} from ${table}`, [], true);
      await use({ checkpoint, tables, next: next as Snapshot['next'] });
    } finally {
      await connection.script('rollback').catch(() => undefined);
    }
  });
}

/**
 * PGlite's one connection must go on serving requests, so cursors that outlive their transaction hold the moment. For a
 * table that can change, the cursor holds a copy. For an append-only one, which may be large, it holds only the
 * addresses of the rows.
 */
async function onEmbedded({ driver, query }: Database, use: (snapshot: Snapshot) => Promise<void>): Promise<void> {
  const prefix = `backup_${newId()}_`;
  const triggered = "select tgrelid::regclass::text from pg_trigger where tgname = 'append_only'";
  const appendOnly = new Set((await query(triggered, [], true)).flat());
  const { checkpoint, tables } = await driver.withConnection(async (connection) => {
    try {
      const moment = await begin(connection);
      for (const [table, columns] of Object.entries(moment.tables)) {
        const selected = appendOnly.has(table) ? 'ctid::text' : textsOf(columns);
        await connection.script(
          `declare ${prefix}${table} no scroll cursor with hold for select ${selected} from ${table}`,
        );
      }
      await connection.script('commit');
      return moment;
    } catch (error) {
      await connection.script('rollback');
      throw error;
    }
  });
  async function next(table: string, count: number) {
    const rows = await query(`fetch ${count} from ${prefix}${table}`, [], true);
    if (!appendOnly.has(table) || rows.length === 0) return rows;
    const addresses = 'array(select json_array_elements_text($1::text::json)::tid)';
    const atAddresses = `select ${textsOf(tables[table]!)} from ${table} where ctid = any(${addresses})`;
    return query(atAddresses, [JSON.stringify(rows.flat())], true);
  }
  try {
    await use({ checkpoint, tables, next: next as Snapshot['next'] });
  } finally {
    for (const table of Object.keys(tables)) await query(`close ${prefix}${table}`, []);
  }
}

export const withSnapshot = (database: Database, use: (snapshot: Snapshot) => Promise<void>): Promise<void> =>
  database.driver.isExclusive ? onEmbedded(database, use) : onServer(database, use);
