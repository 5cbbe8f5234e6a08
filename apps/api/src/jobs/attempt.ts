import type { Message } from '@motorlife/messages';
import { and, eq, sql } from 'drizzle-orm';
import { changed } from '../audit/fields.ts';
import { write } from '../audit/write.ts';
import type { Writing } from '../audit/write.ts';
import type { TaskInput, TaskName, TaskOutput } from '../compute/tasks.ts';
import type { Threads } from '../compute/threads.ts';
import type { Database } from '../database/database.ts';
import { jobs } from './tables.ts';
import type { JobRow } from './tables.ts';

export const LEASE_END = sql`clock_timestamp() + interval '10 seconds'`;
/** How many tasks one job may have under way. Each of those spreads its parsing over further threads. */
export const THREADS_FOR_A_JOB = 2;
const [BEAT_MS, RENEW_MS] = [200, 2000];

type Ending = Partial<Pick<JobRow, 'failure' | 'warnings' | 'files' | 'fitId'>>;

/** One worker's hold on a job. Once the job is cancelled or taken over, its threads stop and it can store nothing. */
export class Attempt {
  readonly job: JobRow;
  readonly database: Database;
  private readonly threads: Threads;
  private readonly controller = new AbortController();
  private state: Pick<JobRow, 'stage' | 'progress'>;
  private isEnding = false;

  constructor(job: JobRow, database: Database, threads: Threads) {
    [this.job, this.database, this.threads] = [job, database, threads];
    this.state = { stage: 'reading', progress: job.progress };
  }

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  private get isMine() {
    return and(eq(jobs.id, this.job.id), eq(jobs.attempt, this.job.attempt), eq(jobs.status, 'running'));
  }

  /** Progress never falls, though a second pass over a log adds to the work. */
  report(stage: JobRow['stage'], progress: number): void {
    this.state = { stage, progress: Math.max(this.state.progress, Math.min(progress, 0.99) || 0) };
  }

  /** Runs a task whose own progress fills the job's from `from` to `to`. */
  compute<N extends TaskName>(name: N, input: TaskInput<N>, [from, to] = [0, 0]): Promise<TaskOutput<N>> {
    return this.threads.run(name, input, {
      signal: this.signal,
      onProgress: ({ stage, done, total }) => this.report(stage, from + (to - from) * Math.min(1, done / total)),
    });
  }

  /** Runs one of several tasks that are under way together. The caller adds up their progress, and stops them. */
  computePart<N extends TaskName>(name: N, input: TaskInput<N>, signal: AbortSignal, onShare: (share: number) => void) {
    return this.threads.run(name, input, {
      signal,
      onProgress: ({ done, total }) => onShare(Math.min(1, done / total)),
    });
  }

  /** Writes the progress and renews the lease while `work` runs. */
  async during(work: () => Promise<void>): Promise<void> {
    let [written, writtenAt, isWriting] = ['', 0, false];
    const beat = async (): Promise<void> => {
      const state = JSON.stringify(this.state);
      if (isWriting || this.isEnding || (state === written && performance.now() < writtenAt + RENEW_MS)) return;
      [written, writtenAt, isWriting] = [state, performance.now(), true];
      // Progress that a power cut loses does no harm, and waiting for the disk would hold up PGlite's other users.
      const unsynced = sql`set_config('synchronous_commit', 'off', true)`;
      const rows = await this.database.sql
        .update(jobs)
        .set({ ...this.state, leaseEndsAt: LEASE_END })
        .where(this.isMine)
        .returning({ unsynced })
        .catch(() => null);
      if (rows?.length === 0) this.controller.abort();
      isWriting = false;
    };
    const timer = setInterval(beat, BEAT_MS);
    try {
      await work();
    } finally {
      clearInterval(timer);
    }
  }

  /** Stores what the job made and its end together, or neither. An ending with a `failure` fails the job. */
  async end(store: (writing: Writing) => Promise<Ending>): Promise<void> {
    await write(this.database, this.job.actor, async (writing) => {
      const ending = await store(writing);
      const outcome = ending.failure
        ? ({ status: 'failed' } as const)
        : ({ status: 'succeeded', progress: 1 } as const);
      this.isEnding = true;
      const [after] = await writing.sql
        .update(jobs)
        .set({ ...ending, ...outcome, stage: null, finishedAt: new Date() })
        .where(this.isMine)
        .returning();
      if (!after) this.controller.abort();
      this.signal.throwIfAborted();
      writing.log(ending.failure ? 'job.fail' : 'job.succeed', [changed('job', this.job, after!)]);
    });
  }

  fail(failure: Message, warnings: readonly Message[] = []): Promise<void> {
    return this.end(async () => ({ failure, warnings }));
  }

  /** Stops, and hands the job back for the next worker. */
  async release(): Promise<void> {
    this.controller.abort();
    await this.database.sql.update(jobs).set({ status: 'queued', stage: null }).where(this.isMine);
  }
}
