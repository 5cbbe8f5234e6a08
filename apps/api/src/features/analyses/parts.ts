// A part is a group of motors that an analysis lets idle workers judge. They only ever fill the cache of detections.
// Whatever one of them fails at or dies of, the analysis judges itself, so its result is that of a worker alone.
import { randomUUID } from 'node:crypto';
import type { CriteriaSettings } from '@motorlife/domain';
import type { LogGroup } from '@motorlife/runner';
import { eq } from 'drizzle-orm';
import { VERSION } from '../../platform/process/version.ts';
import type { QueueDefinition } from '../../platform/queue/queue.ts';
import { jobs, type JobRow } from '../../schema/jobs.ts';
import { uncached } from '../detection/cache.ts';
import type { Attempt } from '../jobs/attempt.ts';

/**
 * Each release has its own queue, as it has its own detections. A part is never retried, so one that kills workers
 * kills one helper at most.
 */
export const PART_QUEUE: QueueDefinition = { name: `parts/${VERSION}`, retryLimit: 0 };

export interface PartData {
  readonly job: Pick<JobRow, 'id' | 'attempt'>;
  /** The group and the criteria as JSON text. pg-boss stores jsonb, which would reorder their keys and refuse a NUL. */
  readonly task: string;
}

export const bytesOf = ({ logs }: LogGroup): number => logs.reduce((sum, { size }) => sum + size, 0);

/** The parts that one attempt has sent to other workers. */
export class Parts {
  /** The entries that are not yet taken back, by the position of their groups. */
  private readonly entryIds = new Map<number, string>();

  constructor(private readonly attempt: Attempt) {}

  /** Sends every group that is not cached but the first, with which the attempt itself begins. */
  async send(groups: readonly LogGroup[], criteria: CriteriaSettings): Promise<void> {
    const { database, queue, job } = this.attempt;
    const positions = await uncached(database.sql, groups, criteria);
    const entries = positions.slice(1).map((position) => {
      const id = randomUUID();
      this.entryIds.set(position, id);
      const task = JSON.stringify({ group: groups[position], criteria });
      const data: PartData = { job: { id: job.id, attempt: job.attempt }, task };
      // Helpers start from the last group, since the attempt starts from the first.
      return { id, data, priority: position, group: { id: job.id } };
    });
    await queue.send(PART_QUEUE, entries);
  }

  /** Takes a group back for the attempt, unless a helper is at work on it or is done with it. */
  async takeBack(position: number): Promise<'taken_back' | 'helper_at_work' | 'helper_done'> {
    const id = this.entryIds.get(position);
    if (id === undefined) return 'taken_back';
    const state = await this.attempt.queue.stateOf(PART_QUEUE, id);
    if (state === 'active') return 'helper_at_work';
    this.entryIds.delete(position);
    if (state === undefined) return 'helper_done';
    await this.attempt.queue.remove(PART_QUEUE, [id]);
    return 'taken_back';
  }

  /** Also stops the helpers that are at work. */
  takeBackAll(): Promise<void> {
    return this.attempt.queue.remove(PART_QUEUE, [...this.entryIds.values()]);
  }

  /** How many bytes of logs the helpers have judged so far. */
  async helpedBytes(): Promise<number> {
    const { database, job } = this.attempt;
    const [row] = await database.sql.select({ bytes: jobs.helpedBytes }).from(jobs).where(eq(jobs.id, job.id));
    return row!.bytes;
  }
}
