import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { refusal } from '@motorlife/messages';
import pLimit from 'p-limit';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { outage, patiently, reasonOf } from '../errors/outage.ts';
import type { Connection, Driver } from './driver.ts';
import { newPool, sessionOf } from './postgres-pool.ts';
import { SilenceGuard } from './silence.ts';
import { newSessionNames, startWatchdog } from './watchdog.ts';

const OLDEST_VERSION = 15;
const CONNECTIONS = 10;
const PROBE_MS = 3000;
const FREE_CONNECTION_POLL_MS = 250;
const NO_RIGHT = '42501';
const TOO_MANY_CONNECTIONS = '53300';
/** The connection failed, the server is stopping or has ended the session, has become a standby, or took a right away. */
const OUTAGE_STATES = /^(08...|57P0.|25006|25P03|42501)$/;

const stateOf = (error: unknown): string => (error instanceof pg.DatabaseError && error.code) || '';
const unavailable = (error: unknown): Error => outage('database_unavailable', reasonOf(error));

type Settle = <T>(answer: Promise<T>) => Promise<T>;

function queryOn(client: pg.PoolClient | pg.Pool, settle: Settle = (answer) => answer): Connection['query'] {
  return async (text, params, asArrays) => {
    const { rows } = await settle(client.query({ text, values: [...params], ...(asArrays && { rowMode: 'array' }) }));
    return rows;
  };
}

/** @param settle awaits each answer */
const connectionOf = (client: pg.PoolClient, settle: Settle): Connection => ({
  query: queryOn(client, settle),
  async script(text) {
    // pg gives a list of results only for several statements.
    const results = await settle(client.query(text));
    return [results].flat().flatMap(({ rows }) => rows);
  },
  async copy(target, chunks) {
    // Each chunk is a statement of its own, so that a connection that is cut off in a long copy is soon noticed.
    for (const rows of chunks) await settle(pipeline([rows], client.query(copyFrom(`copy ${target} from stdin`))));
  },
});

async function checkServer(url: string, query: Connection['query']): Promise<void> {
  const facts = "select current_setting('server_version_num')::int / 10000, current_setting('server_encoding')";
  try {
    const [[version, encoding]] = (await query(facts, [], true)) as [[number, string]];
    if (version < OLDEST_VERSION || encoding !== 'UTF8') throw new Error(`PostgreSQL ${version}, ${encoding}`);
  } catch (error) {
    if (stateOf(error) !== NO_RIGHT)
      throw refusal('database_unusable', { reason: reasonOf(error), oldest: OLDEST_VERSION });
    const { user, database } = new pg.Client(url);
    const role = pg.escapeIdentifier(user!);
    const statements = [`GRANT CONNECT ON DATABASE ${pg.escapeIdentifier(database!)} TO ${role}`];
    throw refusal('database_rights_missing', { role, statements });
  }
}

export async function openPostgres(url: string): Promise<Driver> {
  const names = newSessionNames();
  const pool = newPool(url, { max: CONNECTIONS, idleTimeoutMillis: 300_000 });
  const probing = { max: 1, idleTimeoutMillis: 0, query_timeout: PROBE_MS, connectionTimeoutMillis: PROBE_MS };
  const probePool = newPool(url, probing, names.probe);
  async function close(): Promise<void> {
    await Promise.all([pool.end(), probePool.end()]);
  }
  await checkServer(url, queryOn(probePool)).catch(async (error: unknown) => {
    await close();
    throw error;
  });

  // Callers wait for their turn here, for as long as it takes. The pool would time that wait as it times connecting.
  const turns = pLimit({ concurrency: CONNECTIONS, rejectOnClear: true });
  const guard = new SilenceGuard(queryOn(probePool), turns.clearQueue);

  async function connect(): Promise<pg.PoolClient> {
    try {
      return await pool.connect();
    } catch (error) {
      // PostgreSQL allows this role fewer connections than we would use, and one of ours will come free.
      if (stateOf(error) !== TOO_MANY_CONNECTIONS || pool.totalCount === 0) throw error;
      await sleep(FREE_CONNECTION_POLL_MS);
      return connect();
    }
  }

  async function lend<T>(use: (connection: Connection) => Promise<T>): Promise<T> {
    const client = await patiently('database_unavailable', connect).catch((error: unknown) => {
      turns.clearQueue();
      throw error;
    });
    const session = sessionOf(client);
    let isBroken = false;
    const settle: Settle = (answer) =>
      guard.awaiting(session, answer).catch((error: unknown) => {
        isBroken ||= !session.socket.readable || OUTAGE_STATES.test(stateOf(error));
        throw isBroken ? unavailable(error) : error;
      });
    try {
      return await use(connectionOf(client, settle));
    } finally {
      client.release(isBroken);
    }
  }

  const probe = queryOn(probePool, (answer) => answer.catch((error: unknown) => Promise.reject(unavailable(error))));
  const watched = { probe, transactionName: names.transaction, awaitedPids: guard.awaitedPids };
  return {
    isExclusive: false,
    transactionName: names.transaction,
    async withConnection(use) {
      let hasHadTurn = false;
      try {
        return await turns(() => {
          hasHadTurn = true;
          return lend(use);
        });
      } catch (error) {
        // In an outage all who wait are turned away at once, since each would take as long to find it for itself.
        throw hasHadTurn ? error : outage('database_unavailable', 'PostgreSQL does not answer');
      }
    },
    probe,
    startWatchdog: (silenceSeconds) => startWatchdog(watched, silenceSeconds),
    close,
  };
}
