import { randomBytes } from 'node:crypto';
import { explain } from '../errors/faults.ts';
import { log } from '../process/log.ts';
import { repeat } from '../process/repeat.ts';
import type { Connection } from './driver.ts';

/** What one process's sessions are called in `pg_stat_activity`, which is how the watchdogs know them. */
export function newSessionNames() {
  const owner = randomBytes(4).toString('hex');
  return { transaction: `motorlife transaction ${owner}`, probe: `motorlife probe ${owner}` };
}

/**
 * On a slow link, a backend also waits for its client while a statement or its rows are on their way. Only the owner
 * knows that, so a transaction is left to its own watchdog for as long as that one's probe is heard.
 */
const END_SILENT = `select pid, pg_terminate_backend(pid) from pg_stat_activity held
  where datname = current_database() and usename = current_user and application_name like 'motorlife transaction%'
    and wait_event in ('ClientRead', 'ClientWrite') and state_change < now() - make_interval(secs => $1)
    and (backend_xid is not null or pid in (select pid from pg_locks where locktype = 'advisory'))
    and case when application_name = $2 then pid <> all($3)
      else not exists (select from pg_stat_activity probe where probe.state_change >= now() - make_interval(secs => $1)
        and probe.application_name = replace(held.application_name, 'transaction', 'probe')) end`;

interface Watched {
  readonly probe: Connection['query'];
  readonly transactionName: string;
  /** The backends whose answers this process awaits. */
  readonly awaitedPids: ReadonlySet<number>;
}

/**
 * A process that is suspended or cut off in a transaction keeps its locks, and the audit trail's would stop every write.
 * This rolls such a transaction back. PostgreSQL's own time-outs miss one that is in the middle of a COPY.
 * Returns the function that stops it.
 */
export function startWatchdog({ probe, transactionName, awaitedPids }: Watched, silenceSeconds: number) {
  async function look(): Promise<void> {
    const ended = (await probe(END_SILENT, [silenceSeconds, transactionName, [...awaitedPids]])) as { pid: number }[];
    for (const { pid } of ended) log.warn({ backend_pid: pid }, 'silent_transaction_ended');
  }
  return repeat(1000, () => look().catch(explain));
}
