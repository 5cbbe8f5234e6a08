import type { Job, PgBoss } from 'pg-boss';
import type { Transaction } from '../database/database.ts';
import { repeatDuring } from '../process/repeat.ts';
import { within } from './adapter.ts';

const HEARTBEATS_IN_A_LEASE = 5;
/** A heartbeat is also how a worker learns of a cancellation, so it is frequent even with a long lease. */
const LONGEST_HEARTBEAT_MS = 1000;

/**
 * One try at an entry of a queue. pg-boss fences each call by the try's number, so a claim that has been taken over
 * changes nothing.
 */
export class Claim<Data = unknown> {
  private readonly controller = new AbortController();
  /** Aborted once the claim is found to be lost, or its worker gives it up. */
  readonly signal = this.controller.signal;

  constructor(
    private readonly boss: PgBoss,
    readonly entry: Job<Data>,
  ) {}

  abort(): void {
    this.controller.abort();
  }

  /** Sends heartbeats while `work` runs. An outage alone does not lose the claim. */
  keepAlive<T>(work: () => Promise<T>): Promise<T> {
    const leaseMs = 1000 * this.entry.heartbeatSeconds!;
    const intervalMs = Math.min(leaseMs / HEARTBEATS_IN_A_LEASE, LONGEST_HEARTBEAT_MS);
    return repeatDuring(intervalMs, () => this.sendHeartbeat(), work);
  }

  /** Deletes the entry, since nothing reads completed ones. */
  async complete(transaction?: Transaction): Promise<void> {
    await this.boss.deleteJob(this.entry.name, this.entry, within(transaction));
  }

  /** Puts the entry back for another try, in its old place. */
  async retry(transaction?: Transaction): Promise<void> {
    await this.boss.fail(this.entry.name, this.entry, null, within(transaction));
  }

  private async sendHeartbeat(): Promise<void> {
    const { affected } = await this.boss.touch(this.entry.name, this.entry);
    if (affected === 0) this.abort();
  }
}
