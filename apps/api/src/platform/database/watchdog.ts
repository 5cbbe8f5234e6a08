import { explain } from '../errors/faults.ts';
import { log } from '../process/log.ts';
import { repeat } from '../process/repeat.ts';
import { TRANSACTION_NAME } from './database.ts';
import type { Connection } from './driver.ts';

const END_SILENT = `select pid, pg_terminate_backend(pid) from pg_stat_activity
  where datname = current_database() and usename = current_user and application_name = $1
    and wait_event in ('ClientRead', 'ClientWrite') and state_change < clock_timestamp() - make_interval(secs => $2)
    and (backend_xid is not null or pid in (select pid from pg_locks where locktype = 'advisory'))`;

/**
 * A process that is suspended or cut off in a transaction keeps its locks, and the audit trail's would stop every write.
 * This rolls such a transaction back. PostgreSQL's own time-outs miss one that is in the middle of a COPY.
 * Returns the function that stops it.
 */
export function startWatchdog(probe: Connection['query'], silenceSeconds: number): () => Promise<void> {
  async function look(): Promise<void> {
    const ended = (await probe(END_SILENT, [TRANSACTION_NAME, silenceSeconds])) as { pid: number }[];
    for (const { pid } of ended) log.warn({ backend_pid: pid }, 'silent_transaction_ended');
  }
  return repeat(1000, () => look().catch(explain));
}
