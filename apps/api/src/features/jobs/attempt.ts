import type { Message } from '@motorlife/messages';
import { and, eq } from 'drizzle-orm';
import { write } from '../../platform/audit/write.ts';
import type { Writing } from '../../platform/audit/write.ts';
import type { Database } from '../../platform/database/database.ts';
import { now } from '../../platform/process/clock.ts';
import { log } from '../../platform/process/log.ts';
import { holding, leaseEnd, UNSYNCED } from '../../platform/queue/lease.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import type { Task } from '../../platform/threads/task.ts';
import type { Threads } from '../../platform/threads/threads.ts';
import { changed } from '../../schema/changed.ts';
import { jobs } from '../../schema/jobs.ts';
import type { JobRow } from '../../schema/jobs.ts';
import { excusedAt } from './crashes.ts';

type Progress = Pick<JobRow, 'stage' | 'progress'>;
type Ending = Partial<Pick<JobRow, 'failure' | 'warnings' | 'files' | 'fitId'>>;

/** One worker's hold on a job. Once the job is cancelled or taken over, its threads stop and it can store nothing. */
export class Attempt {
  readonly job: JobRow;
  readonly database: Database;
  /** How many tasks it may have under way. Each of those may spread its parsing over further threads. */
  readonly tasksAtOnce: number;
  private readonly leaseSeconds: number;
  private readonly threads: Threads;
  private readonly controller = new AbortController();
  private state: Progress;
  private isEnding = false;

  constructor(job: JobRow, { database, limits }: Platform, threads: Threads, tasksAtOnce: number) {
    [this.job, this.database, this.threads] = [job, database, threads];
    [this.tasksAtOnce, this.leaseSeconds] = [tasksAtOnce, limits.leaseSeconds];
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
  compute<Input, Output>(
    task: Task<Input, Output>,
    input: NoInfer<Input>,
    [from, to] = [0, 0],
  ): Promise<Awaited<Output>> {
    return this.threads.run(task, input, {
      signal: this.signal,
      onProgress: ({ stage, done, total }) => this.report(stage, from + (to - from) * Math.min(1, done / total)),
    });
  }

  /** Runs one of several tasks that are under way together. The caller adds up their progress, and stops them. */
  computePart<Input, Output>(
    task: Task<Input, Output>,
    input: NoInfer<Input>,
    signal: AbortSignal,
    onShare: (share: number) => void,
  ) {
    return this.threads.run(task, input, {
      signal,
      onProgress: ({ done, total }) => onShare(Math.min(1, done / total)),
    });
  }

  /** Writes the progress and renews the lease while `work` runs. */
  during(work: () => Promise<void>): Promise<void> {
    const lease = {
      seconds: this.leaseSeconds,
      state: () => (this.isEnding ? null : this.state),
      renew: (state: Progress) =>
        this.database.sql
          .update(jobs)
          .set({
            ...state,
            excusedCrashes: excusedAt(this.job, state.progress),
            leaseEndsAt: leaseEnd(this.leaseSeconds),
          })
          .where(this.isMine)
          .returning(UNSYNCED),
      onLost: () => this.controller.abort(),
    };
    return holding(lease, work);
  }

  /** Stores what the job made and its end together, or neither. An ending with a `failure` fails the job. */
  async end(store: (writing: Writing) => Promise<Ending>): Promise<void> {
    const { kind, status, failure, startedAt, finishedAt } = await write(
      this.database,
      this.job.actor,
      async (writing) => {
        const ending = await store(writing);
        const outcome = ending.failure
          ? ({ status: 'failed' } as const)
          : ({ status: 'succeeded', progress: 1 } as const);
        this.isEnding = true;
        const [after] = await writing.sql
          .update(jobs)
          .set({ ...ending, ...outcome, stage: null, finishedAt: now() })
          .where(this.isMine)
          .returning();
        if (!after) this.controller.abort();
        this.signal.throwIfAborted();
        writing.log(ending.failure ? 'job.fail' : 'job.succeed', [changed('job', this.job, after!)]);
        return after!;
      },
    );
    const seconds = (Number(finishedAt) - Number(startedAt)) / 1000;
    log.info({ kind, status, code: failure?.code, seconds }, 'job_ended');
  }

  fail(failure: Message, warnings: readonly Message[] = []): Promise<void> {
    return this.end(async () => ({ failure, warnings }));
  }

  /** Stops, and hands the job back for the next worker. */
  async release(): Promise<void> {
    this.controller.abort();
    const handBack = this.database.sql.update(jobs).set({ status: 'queued', stage: null }).where(this.isMine);
    if ((await handBack.returning({ id: jobs.id })).length > 0) log.info({ job_id: this.job.id }, 'job_handed_back');
  }
}
