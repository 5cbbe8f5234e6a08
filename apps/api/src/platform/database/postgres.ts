import { pipeline } from 'node:stream/promises';
import { refusal } from '@motorlife/messages';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { explain } from '../errors/faults.ts';
import { outage, patiently, reasonOf } from '../errors/outage.ts';
import type { Connection, Driver } from './driver.ts';

const OLDEST_VERSION = 15;
/** Whatever the server's defaults, numbers keep every digit. Compiling costs more than any of our statements. */
const SESSION_SETTINGS = "set extra_float_digits = 1; set datestyle = 'ISO'; set jit = off";
/** The connection failed, the server is stopping or has ended the session, or it has become a standby. */
const OUTAGE_STATES = /^(08...|57P0.|25006|25P03)$/;

// PGlite gives a bigint as a number, and none of ours comes near 2⁵³.
pg.types.setTypeParser(pg.types.builtins.INT8, Number);

function connectionOf(client: pg.PoolClient, broken: WeakSet<pg.PoolClient>): Connection {
  const rethrow = (error: unknown): never => {
    if (error instanceof pg.DatabaseError && OUTAGE_STATES.test(error.code ?? '')) broken.add(client);
    throw broken.has(client) ? outage('database_unavailable', reasonOf(error)) : error;
  };
  return {
    async query(text, params, asArrays) {
      const statement = { text, values: [...params], ...(asArrays && { rowMode: 'array' }) };
      const { rows } = await client.query(statement).catch(rethrow);
      return rows;
    },
    async script(text) {
      // pg gives a list of results only for several statements.
      const results = await client.query(text).catch(rethrow);
      return [results].flat().flatMap(({ rows }) => rows);
    },
    async copy(target, chunks) {
      // Each chunk is a statement of its own, so that the watchdog can tell a long copy from one whose sender has stopped.
      for (const rows of chunks)
        await pipeline([rows], client.query(copyFrom(`copy ${target} from stdin`))).catch(rethrow);
    },
  };
}

async function checkServer(pool: pg.Pool): Promise<void> {
  const facts = `select current_setting('server_version_num')::int / 10000 as version,
    current_setting('server_encoding') as encoding`;
  const { rows } = await pool.query<{ version: number; encoding: string }>(facts);
  const { version, encoding } = rows[0]!;
  if (version < OLDEST_VERSION || encoding !== 'UTF8') throw new Error(`PostgreSQL ${version}, ${encoding}`);
}

export async function openPostgres(url: string, connections = 10): Promise<Driver> {
  const pool = new pg.Pool({
    connectionString: url,
    max: connections,
    connectionTimeoutMillis: 10_000,
    idleTimeoutMillis: 300_000,
    // A server whose machine has vanished says nothing, and a statement would wait for it for ever.
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    fallback_application_name: 'motorlife',
  });
  const prepared = new WeakSet<pg.PoolClient>();
  const broken = new WeakSet<pg.PoolClient>();
  // Without listeners, a connection that the server drops would end this process.
  pool.on('error', (error) => explain(outage('database_unavailable', reasonOf(error))));
  pool.on('connect', (client) => client.on('error', () => broken.add(client)));
  try {
    await checkServer(pool);
  } catch (error) {
    await pool.end();
    throw refusal('database_unusable', { reason: reasonOf(error), oldest: OLDEST_VERSION });
  }
  return {
    isExclusive: false,
    async withConnection(use) {
      const client = await patiently('database_unavailable', () => pool.connect());
      const connection = connectionOf(client, broken);
      try {
        if (!prepared.has(client)) await connection.script(SESSION_SETTINGS);
        prepared.add(client);
        return await use(connection);
      } finally {
        client.release(broken.has(client));
      }
    },
    close: () => pool.end(),
  };
}
