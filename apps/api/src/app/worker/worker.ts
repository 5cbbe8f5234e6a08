// The worker fetches from pg-boss, and does not register `work` handlers. A handler is given whatever comes next in its
// own queue, while here the three queues share one worker's room, a last try runs alone, and nothing is taken during an
// outage or from a newer release's database.
import { setTimeout as sleep } from 'node:timers/promises';
import { judgePart } from '../../features/analyses/judge-part.ts';
import { PART_QUEUE, type PartData } from '../../features/analyses/parts.ts';
import { Attempt } from '../../features/jobs/attempt.ts';
import { isLastTry } from '../../features/jobs/crashes.ts';
import { JOB_QUEUE } from '../../features/jobs/job-queue.ts';
import { takeJob } from '../../features/jobs/take-job.ts';
import { checkFit, FIT_CHECK_QUEUE, queueFitChecks, type FitCheckData } from '../../features/upgrades/check-fits.ts';
import { explain } from '../../platform/errors/faults.ts';
import { loggingAbout } from '../../platform/process/log.ts';
import type { Claim } from '../../platform/queue/claim.ts';
import { databaseState } from '../../platform/runtime/health.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { Threads } from '../../platform/threads/threads.ts';
import { runJob } from './run-job.ts';

/** How many jobs a worker runs at once, and how many tasks each may have under way. */
const WIDTH = 2;
const POLL_MS = 250;
/** With the embedded database, every new job wakes the worker. */
const EMBEDDED_POLL_MS = 2000;
const FIT_CHECK_POLL_MS = 10_000;
const HAND_BACK_PAUSE_MS = 500;

/** Runs jobs. While it has room for another, it judges motors for other workers and checks other releases' fits. */
export class Worker {
  private readonly width: number;
  private readonly threads: Threads;
  private readonly timer: NodeJS.Timeout;
  private readonly startedAt = performance.now();
  /** All the work that is under way, with the promise of its end. */
  private readonly claims = new Map<Claim, Promise<void>>();
  /** Those of the claims that are on jobs. */
  private readonly attempts = new Map<Claim, Attempt>();
  private polling: Promise<unknown> = Promise.resolve();
  private isPollDue = false;
  private nextFitCheckAt = 0;
  /** Set by an outage, which the next job would only meet too. */
  private doubtsHealth = false;
  private isStopping = false;

  /**
   * @param helpers how many threads each task spreads its parsing over. With 1, the whole worker computes on one thread.
   * @param givesWay whether this process also serves requests
   */
  constructor(
    private readonly platform: Platform,
    helpers: number | undefined,
    givesWay: boolean,
  ) {
    const { storePlace, tasks, memory, database, queue } = platform;
    this.width = Math.min(WIDTH, helpers ?? WIDTH);
    const size = this.width ** 2;
    this.threads = new Threads({ storePlace, tasks, memory, size, isBackground: true, givesWay, helpers });
    this.timer = setInterval(this.poll, database.driver.isExclusive ? EMBEDDED_POLL_MS : POLL_MS);
    queue.wakeWorker = this.poll;
    this.poll();
  }

  /** Hands its jobs back at once. The motors that they have judged stay judged. */
  readonly stop = async (): Promise<void> => {
    this.isStopping = true;
    clearInterval(this.timer);
    await this.polling;
    for (const claim of this.claims.keys()) claim.abort();
    await Promise.all([...this.attempts.values()].map((attempt) => attempt.handBack().catch(explain)));
    await Promise.all(this.claims.values());
    await this.threads.close();
  };

  /** Polls run one after another, and at most one waits for its turn. */
  private readonly poll = (): void => {
    if (this.isPollDue || this.isStopping) return;
    this.isPollDue = true;
    // The request that wakes the worker is not what its log lines are about.
    this.polling = loggingAbout({}, () => this.polling.then(() => this.takeWork()).catch(explain));
  };

  private get jobs() {
    return [...this.attempts.values()].map(({ job }) => job);
  }

  /** A job's last try runs alone, so that no job fails for the crashes of its neighbour. */
  private get hasRoom(): boolean {
    return !this.isStopping && this.attempts.size < this.width && !this.jobs.some(isLastTry);
  }

  private get hasRoomToHelp(): boolean {
    return this.hasRoom && this.claims.size - this.attempts.size < this.width;
  }

  private async takeWork(): Promise<void> {
    this.isPollDue = false;
    const { database, queue, health } = this.platform;
    // A newer release may have changed what the rows mean.
    if ((await databaseState(database)) === 'too_new') return;
    // A silent worker may wake and go on, so it keeps a job that this one has no room for.
    await queue.takeBackSilentClaims([...this.claims.keys()], this.hasRoom ? [] : [JOB_QUEUE]);
    if (this.doubtsHealth && this.hasRoom) {
      const states = Object.values(await health(true));
      if (states.some((state) => state !== 'ok')) return;
      this.doubtsHealth = false;
    }
    await this.takeJobs();
    if (!database.driver.isExclusive) await this.takeParts();
    await this.takeFitCheck();
  }

  private async takeJobs(): Promise<void> {
    while (this.hasRoom) {
      const isSteady = performance.now() - this.startedAt >= 1000 * this.platform.limits.steadySeconds;
      const taken = await takeJob(this.platform, { isSteady, isBusy: this.attempts.size > 0 });
      if (!taken) return;
      const attempt = new Attempt(taken, this.platform, this.threads, this.width);
      const workToAwait = isLastTry(taken.job) ? [...this.claims.values()] : [];
      this.attempts.set(taken.claim, attempt);
      this.begin(taken.claim, taken.job.id, async () => {
        await Promise.all(workToAwait);
        const outcome = await runJob(attempt);
        if (outcome === 'outage') await this.handBackAfterOutage(attempt);
      });
    }
  }

  private async takeParts(): Promise<void> {
    while (this.hasRoomToHelp) {
      const ownJobIds = this.jobs.map(({ id }) => id);
      const claim = await this.platform.queue.fetch<PartData>(PART_QUEUE, { ignoreGroups: ownJobIds });
      if (!claim) return;
      this.begin(claim, claim.entry.data.job.id, () => judgePart(this.platform, this.threads, claim));
    }
  }

  /** A worker checks one fit at a time. */
  private async takeFitCheck(): Promise<void> {
    const isChecking = [...this.claims.keys()].some(({ entry }) => entry.name === FIT_CHECK_QUEUE.name);
    if (isChecking || !this.hasRoomToHelp || performance.now() < this.nextFitCheckAt) return;
    const fetchCheck = () => this.platform.queue.fetch<FitCheckData>(FIT_CHECK_QUEUE);
    const claim = (await fetchCheck()) ?? (await queueFitChecks(this.platform).then(fetchCheck));
    if (claim) this.begin(claim, null, () => checkFit(this.platform, this.threads, claim));
    else this.nextFitCheckAt = performance.now() + FIT_CHECK_POLL_MS;
  }

  /** Keeps the claim alive while `work` runs, and then looks for more work. */
  private begin(claim: Claim, jobId: string | null, work: () => Promise<void>): void {
    const run = () => claim.keepAlive(work).catch((error: unknown) => this.doubtHealth(error));
    const ended = loggingAbout(jobId ? { job_id: jobId } : {}, run).finally(() => {
      this.claims.delete(claim);
      this.attempts.delete(claim);
      this.poll();
    });
    this.claims.set(claim, ended);
  }

  /** This tries until the database is back, since a job whose claim lapses counts a crash. */
  private async handBackAfterOutage(attempt: Attempt): Promise<void> {
    this.doubtsHealth = true;
    while (!this.isStopping) {
      try {
        return await attempt.handBack();
      } catch (error) {
        this.doubtHealth(error);
        await sleep(HAND_BACK_PAUSE_MS);
      }
    }
  }

  private doubtHealth(error: unknown): void {
    this.doubtsHealth = true;
    explain(error);
  }
}
