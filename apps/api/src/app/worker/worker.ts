import { setTimeout as sleep } from 'node:timers/promises';
import { judgeOffer, takeOffer } from '../../features/analyses/take-offers.ts';
import { Attempt } from '../../features/jobs/attempt.ts';
import { claim, endLeasesIfAlone } from '../../features/jobs/claim.ts';
import { isLastTry } from '../../features/jobs/crashes.ts';
import { FitChecker } from '../../features/upgrades/check-fits.ts';
import { explain } from '../../platform/errors/faults.ts';
import { loggingAbout } from '../../platform/process/log.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { Threads } from '../../platform/threads/threads.ts';
import type { JobRow } from '../../schema/jobs.ts';
import { runJob } from './run-job.ts';

/** How many jobs a worker runs at once, and how many tasks each may have under way. */
const WIDTH = 2;
const [LOOK_ALONE_MS, LOOK_AMONG_OTHERS_MS, RECOVERY_PAUSE_MS] = [2000, 250, 500];

/** Runs jobs, and while it has room for another, judges motors for other workers and checks other releases' fits. */
class Worker {
  private readonly platform: Platform;
  private readonly width: number;
  private readonly threads: Threads;
  private readonly checker: FitChecker;
  private readonly running = new Map<Attempt, Promise<unknown>>();
  private readonly helping = new Set<Promise<unknown>>();
  private readonly stopping = new AbortController();
  private readonly startedAt = performance.now();
  private looking: Promise<unknown> = Promise.resolve();
  private isLookDue = false;
  /** Set by an outage: the next job would only meet it too. */
  private doubtsHealth = false;

  constructor(platform: Platform, helpers: number | undefined, givesWay: boolean) {
    [this.platform, this.width] = [platform, Math.min(WIDTH, helpers ?? WIDTH)];
    this.threads = new Threads({
      storePlace: platform.storePlace,
      tasks: platform.tasks,
      size: this.width ** 2,
      isBackground: true,
      givesWay,
      helpers,
    });
    this.checker = new FitChecker(platform, this.threads, this.stopping.signal);
  }

  readonly look = (): void => {
    if (this.isLookDue) return;
    this.isLookDue = true;
    // A request that wakes the worker is not what its lines are about.
    this.looking = loggingAbout({}, () => this.looking.then(() => this.takeWork()).catch(explain));
  };

  /** Hands its jobs back at once. The motors that they have judged stay judged. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await this.looking;
    await Promise.all([...this.running.keys()].map((attempt) => attempt.release().catch(explain)));
    await Promise.all([...this.running.values(), ...this.helping]);
    await this.threads.close();
  }

  private get jobs(): JobRow[] {
    return [...this.running.keys()].map(({ job }) => job);
  }

  /** A job's last try runs alone, so that no job fails for the crashes of its neighbour. */
  private get hasRoom(): boolean {
    return !this.stopping.signal.aborted && this.running.size < this.width && !this.jobs.some(isLastTry);
  }

  /** Whatever else kills workers soon after their start has had its chance, and has not. */
  private get isSteady(): boolean {
    return performance.now() - this.startedAt >= 1000 * this.platform.limits.steadySeconds;
  }

  private async takeWork(): Promise<void> {
    this.isLookDue = false;
    if (this.doubtsHealth && this.hasRoom) {
      if (Object.values(await this.platform.health(true)).some((state) => state !== 'ok')) return;
      this.doubtsHealth = false;
    }
    const ownIds = () => this.jobs.map(({ id }) => id);
    while (this.hasRoom) {
      const job = await claim(this.platform, ownIds(), this.isSteady);
      if (!job) break;
      const attempt = new Attempt(job, this.platform, this.threads, this.width);
      const turn = Promise.all(isLastTry(job) ? this.helping : []);
      const ended = loggingAbout({ job_id: job.id }, () => this.run(attempt, turn));
      this.running.set(attempt, ended);
      void ended.then(() => this.running.delete(attempt)).then(this.look);
    }
    while (this.hasRoom && this.helping.size < this.width && !this.platform.database.driver.isExclusive) {
      const offer = await takeOffer(this.platform, ownIds());
      if (!offer) break;
      this.help({ job_id: offer.jobId }, () => judgeOffer(this.platform, this.threads, offer, this.stopping.signal));
    }
    const fit = this.hasRoom && this.helping.size < this.width && (await this.checker.take());
    if (fit) this.help({}, () => this.checker.check(fit));
  }

  private help(about: Parameters<typeof loggingAbout>[0], work: () => Promise<void>): void {
    const ended = loggingAbout(about, () => work().catch((error: unknown) => this.doubt(error)));
    this.helping.add(ended);
    void ended.then(() => this.helping.delete(ended)).then(this.look);
  }

  private doubt(error: unknown): void {
    this.doubtsHealth = true;
    explain(error);
  }

  private async run(attempt: Attempt, turn: Promise<unknown>): Promise<void> {
    if (await runJob(attempt, turn)) return;
    this.doubtsHealth = true;
    // Left to its lease, the job would count a crash.
    while (!this.stopping.signal.aborted) {
      try {
        return await attempt.release();
      } catch (error) {
        this.doubt(error);
        await sleep(RECOVERY_PAUSE_MS);
      }
    }
  }
}

/**
 * Runs jobs until the function that it gives is called.
 * @param threads how many each task spreads its parsing over. With 1, the whole worker computes on one thread.
 * @param givesWay whether this process also serves requests
 */
export async function startWorker(
  platform: Platform,
  threads: number | undefined,
  givesWay: boolean,
): Promise<() => Promise<void>> {
  const worker = new Worker(platform, threads, givesWay);
  await endLeasesIfAlone(platform);
  platform.queue.listen(worker.look);
  const timer = setInterval(worker.look, platform.database.driver.isExclusive ? LOOK_ALONE_MS : LOOK_AMONG_OTHERS_MS);
  worker.look();
  return () => {
    clearInterval(timer);
    return worker.stop();
  };
}
