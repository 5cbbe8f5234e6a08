import { sql } from 'drizzle-orm';
import type { SQL } from 'drizzle-orm';

const [BEAT_MS, RENEWALS_IN_A_LEASE] = [200, 5];

/** By the database's clock, so that those of the machines need not agree. */
export const leaseEnd = (seconds: number): SQL => sql`clock_timestamp() + make_interval(secs => ${seconds})`;

/** A renewal returns this. Progress that a power cut loses does no harm, and a wait for the disk would hold up PGlite. */
export const UNSYNCED = { unsynced: sql`set_config('synchronous_commit', 'off', true)` };

export interface Lease<State> {
  readonly seconds: number;
  /** The progress to write, or null while nothing may be written. */
  state(): State | null;
  /** Gives the rows that it changed, which are none once the work is cancelled or someone else's. */
  renew(state: State): Promise<readonly unknown[]>;
  onLost(): void;
}

/** Writes the progress and renews the lease while `work` runs. An outage alone does not lose it. */
export async function holding<State, T>(lease: Lease<State>, work: () => Promise<T>): Promise<T> {
  let [written, dueAt, isWriting] = ['', 0, false];
  async function beat(): Promise<void> {
    const state = lease.state();
    const text = JSON.stringify(state);
    if (isWriting || state === null || (text === written && performance.now() < dueAt)) return;
    [written, dueAt, isWriting] = [text, performance.now() + (1000 * lease.seconds) / RENEWALS_IN_A_LEASE, true];
    const rows = await lease.renew(state).catch(() => null);
    if (rows === null) dueAt = 0;
    else if (rows.length === 0) lease.onLost();
    isWriting = false;
  }
  const timer = setInterval(beat, BEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}
