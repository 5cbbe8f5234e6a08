import type { Socket } from 'node:net';
import pg from 'pg';
import { explain } from '../errors/faults.ts';
import { outage, reasonOf } from '../errors/outage.ts';
import { OWN_TABLE } from './rights.ts';
import type { Session } from './silence.ts';

const CONNECT_MS = 5000;

/** Whatever the server's defaults, numbers keep every digit. Compiling costs more than any of our statements. */
const SETTINGS = "set extra_float_digits = 1; set datestyle = 'ISO'; set jit = off";
/** Our tables stay where they are, even once the role has been given a schema that comes before theirs. */
const KEEP_SCHEMA = `select set_config('search_path', relnamespace::regnamespace::text, false) from pg_class
  where oid = to_regclass('${OWN_TABLE}') and has_table_privilege(oid, 'select')`;

// PGlite gives a bigint as a number, and none of ours comes near 2⁵³.
pg.types.setTypeParser(pg.types.builtins.INT8, Number);

const sessions = new WeakMap<pg.ClientBase, Session>();
export const sessionOf = (client: pg.ClientBase): Session => sessions.get(client)!;

async function prepare(client: pg.ClientBase, name: string | undefined): Promise<void> {
  const socket = (client as pg.Client).connection.stream as Socket;
  // The socket then shows that the session is over, even if the server's last words arrived before its closing did.
  client.on('error', () => socket.destroy());
  const settings = name ? `${SETTINGS}; set application_name = '${name}'` : SETTINGS;
  // The pid is asked for, since a pooler gives the driver one of its own making.
  const script = { text: `${settings}; ${KEEP_SCHEMA}; select pg_backend_pid() as pid`, query_timeout: CONNECT_MS };
  const results = [await client.query<{ pid: number }>(script)].flat();
  sessions.set(client, { socket, backendPid: results.at(-1)!.rows[0]!.pid, answeredBytes: socket.bytesWritten });
}

/**
 * A pool whose connections have our settings.
 * @param name what its sessions are called, whatever the URL says
 */
export function newPool(url: string, options: pg.PoolConfig, name?: string): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_MS,
    // These keep a firewall from forgetting a connection that is idle, or waits for a long statement.
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    // A silent server never completes the closing of a connection, which must not keep a command from ending.
    allowExitOnIdle: true,
    fallback_application_name: 'motorlife',
    onConnect: (client) => prepare(client, name),
    ...options,
  });
  return pool.on('error', (error) => explain(outage('database_unavailable', reasonOf(error))));
}
