import { pipeline } from 'node:stream/promises';
import { refusal } from '@motorlife/messages';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { explain } from '../faults.ts';
import type { Connection, Driver } from './driver.ts';

const OLDEST_VERSION = 15;

// PGlite gives a bigint as a number, and none of ours comes near 2⁵³.
pg.types.setTypeParser(pg.types.builtins.INT8, Number);

const connectionOf = (client: pg.PoolClient): Connection => ({
  query: async (text, params, asArrays) =>
    (await client.query({ text, values: [...params], ...(asArrays && { rowMode: 'array' }) })).rows,
  script: async (text) => [await client.query(text)].flat().at(-1)!.rows,
  copy: (target, chunks) => pipeline(chunks, client.query(copyFrom(`copy ${target} from stdin`))),
});

export async function openPostgres(url: string): Promise<Driver> {
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: 10_000, idleTimeoutMillis: 300_000 });
  // Without listeners, a connection that the server drops would end this process. Its next statement fails anyway.
  pool.on('error', explain).on('connect', (client) => {
    client.on('error', () => undefined);
  });
  const prepared = new WeakSet<pg.PoolClient>();
  const driver: Driver = {
    isExclusive: false,
    async withConnection(use) {
      const client = await pool.connect();
      try {
        // Whatever the server's defaults, numbers keep every digit. Compiling costs more than any of our statements.
        if (!prepared.has(client))
          await client.query("set extra_float_digits = 1; set datestyle = 'ISO'; set jit = off");
        prepared.add(client);
        return await use(connectionOf(client));
      } finally {
        client.release();
      }
    },
    close: () => pool.end(),
  };
  try {
    const facts = "select current_setting('server_version_num')::int / 10000, current_setting('server_encoding')";
    const [row] = await driver.withConnection((connection) => connection.query(facts, [], true));
    const [version, encoding] = row as [number, string];
    if (version < OLDEST_VERSION || encoding !== 'UTF8') throw new Error(`PostgreSQL ${version}, ${encoding}`);
    return driver;
  } catch (error) {
    await pool.end();
    const { message, code } = error as NodeJS.ErrnoException;
    throw refusal('database_unusable', { reason: message || String(code), oldest: OLDEST_VERSION });
  }
}
