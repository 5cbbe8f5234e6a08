import type { Message } from '@motorlife/messages';
import { write, type Writing } from '../../platform/audit/write.ts';
import type { Database } from '../../platform/database/database.ts';
import { now } from '../../platform/process/clock.ts';
import { log } from '../../platform/process/log.ts';
import { repeatDuring } from '../../platform/process/repeat.ts';
import type { Claim } from '../../platform/queue/claim.ts';
import type { Queue } from '../../platform/queue/queue.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import type { Task } from '../../platform/threads/task.ts';
import type { Threads } from '../../platform/threads/threads.ts';
import { changed } from '../../schema/changed.ts';
import { jobs, type JobRow } from '../../schema/jobs.ts';
import { excusedAt } from './crashes.ts';
import { isRunBy, PROGRESS_EVERY_MS, writeProgress } from './progress.ts';
import type { TakenJob } from './take-job.ts';

type Ending = Partial<Pick<JobRow, 'failure' | 'warnings' | 'files' | 'fitId'>>;

/** One worker's try at a job. Once the job is cancelled or taken over, its threads stop and it can store nothing. */
export class Attempt {
  readonly job: JobRow;
  readonly database: Database;
  readonly queue: Queue;
  readonly signal: AbortSignal;
  private readonly claim: Claim;
  private state: Pick<JobRow, 'stage' | 'progress'>;
  private writtenState = '';

  constructor(
    { job, claim }: TakenJob,
    { database, queue }: Platform,
    readonly threads: Threads,
    /** How many tasks it may have under way. Each of those may spread its parsing over further threads. */
    readonly tasksAtOnce: number,
  ) {
    this.job = job;
    this.database = database;
    this.queue = queue;
    this.signal = claim.signal;
    this.claim = claim;
    this.state = { stage: 'reading', progress: job.progress };
  }

  /** Progress never falls, though a second pass over a log adds to the work. */
  report(stage: JobRow['stage'], progress: number): void {
    const belowDone = Math.min(progress, 0.99) || 0;
    this.state = { stage, progress: Math.max(this.state.progress, belowDone) };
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

  /** Writes what is reported to the job's row while `work` runs. */
  showingProgress(work: () => Promise<void>): Promise<void> {
    return repeatDuring(PROGRESS_EVERY_MS, () => this.writeState(), work);
  }

  /** Stores what the job made and completes its claim in one transaction. An ending with a `failure` fails the job. */
  async end(store: (writing: Writing) => Promise<Ending>): Promise<void> {
    const ended = await write(this.database, this.job.actor, async (writing) => {
      const ending = await store(writing);
      await this.claim.complete(writing);
      const outcome: Partial<JobRow> = ending.failure ? { status: 'failed' } : { status: 'succeeded', progress: 1 };
      const [after] = await writing.sql
        .update(jobs)
        .set({ ...ending, ...outcome, stage: null, finishedAt: now() })
        .where(isRunBy(this.job))
        .returning();
      // The row has changed if the job was cancelled or taken over since the last heartbeat.
      if (!after) this.claim.abort();
      this.signal.throwIfAborted();
      writing.log(ending.failure ? 'job.fail' : 'job.succeed', [changed('job', this.job, after!)]);
      return after!;
    });
    const seconds = (Number(ended.finishedAt) - Number(ended.startedAt)) / 1000;
    log.info({ kind: ended.kind, status: ended.status, code: ended.failure?.code, seconds }, 'job_ended');
  }

  fail(failure: Message, warnings: readonly Message[] = []): Promise<void> {
    return this.end(async () => ({ failure, warnings }));
  }

  /** Stops, and leaves the job to the next worker. That counts as no crash. */
  async handBack(): Promise<void> {
    this.claim.abort();
    const handedBack = await this.database.transaction(async (transaction) => {
      await this.claim.retry(transaction);
      return transaction.sql.update(jobs).set({ status: 'queued', stage: null }).where(isRunBy(this.job)).returning();
    });
    if (handedBack.length > 0) log.info({ job_id: this.job.id }, 'job_handed_back');
  }

  private async writeState(): Promise<void> {
    const { stage, progress } = this.state;
    const state = `${stage} ${progress}`;
    if (state === this.writtenState) return;
    const excusedCrashes = excusedAt(this.job, progress);
    const isRunning = await writeProgress(this.database.sql, this.job, { stage, progress, excusedCrashes });
    if (!isRunning) this.claim.abort();
    this.writtenState = state;
  }
}
