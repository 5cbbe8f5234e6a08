import { setTimeout as sleep } from 'node:timers/promises';
import { logOf, TestWorker, until, type Fleet, type TestServer } from '@motorlife/testbed';
import { CANCELLER } from './load.ts';

export const LEASE_SECONDS = 3;

export type Part = TestServer | TestWorker;
/** A fault's promise resolves once what it broke is running again. */
export type Fault = () => Promise<unknown>;

/** A try at a job whose worker was killed or suspended before it could end that try. */
export interface Orphan {
  readonly id: string;
  readonly attempt: number;
  readonly cause: 'killed' | 'suspended';
}

/** A job's row is locked from before its worker sends the commit, so a suspended worker cannot be ending one of these. */
const STILL_RUNNING = `select id, attempt from jobs where (id, attempt) in (select * from unnest($1::text[], $2::int[]))
  and status = 'running' and actor ->> 'name' <> '${CANCELLER}' for update skip locked`;
const TAKEN_OVER = 'select from jobs where id = $1 and attempt > $2';

/** The ways in which the soak breaks a fleet. */
export class Faults {
  /** The processes that were killed or stopped, which are kept for their logs. */
  readonly ended: NonNullable<Part['process']>[] = [];

  readonly orphans: Orphan[] = [];

  constructor(private readonly fleet: Fleet) {}

  readonly crash = (part: Part) => async () => {
    if (part instanceof TestWorker) await this.suspendInJob(part, 'killed');
    await this.restart(part, 'SIGKILL');
  };

  readonly drain = (part: Part) => async () => {
    if (part instanceof TestWorker) await this.untilNextJob(part);
    await this.restart(part, 'SIGTERM');
  };

  /** Suspends a worker until its job has been taken over, and a server for longer than a lease. */
  readonly suspend = (part: Part) => async () => {
    if (part instanceof TestWorker) {
      const { id, attempt } = await this.suspendInJob(part, 'suspended');
      const isTakenOver = async () => (await this.fleet.rows(TAKEN_OVER, [id, attempt])).length > 0;
      await until("the takeover of a suspended worker's job", isTakenOver);
    } else {
      part.process!.child.kill('SIGSTOP');
      await sleep(1000 * (LEASE_SECONDS + 1.5));
    }
    part.process!.child.kill('SIGCONT');
  };

  readonly database = (mode: 'fast' | 'immediate', seconds: number) => async () => {
    await this.fleet.cluster.halt(mode);
    await sleep(1000 * seconds);
    await this.fleet.cluster.start();
  };

  readonly bucket = (processes: readonly ('master' | 'server')[]) => async () => {
    await this.fleet.bucket!.halt(processes);
    await this.fleet.bucket!.start();
  };

  private async untilNextJob(worker: TestWorker): Promise<void> {
    const seen = worker.process!.output.stderr.length;
    await until('a job', () => worker.process!.output.stderr.includes('"job_started"', seen));
  }

  /** A job may end before the signal arrives. The worker is then let go on, until one is caught. */
  private async suspendInJob(worker: TestWorker, cause: Orphan['cause']): Promise<Orphan> {
    while (true) {
      worker.process!.child.kill('SIGSTOP');
      const started = logOf(worker).filter(({ event }) => event === 'job_started');
      const tries = [started.map((line) => line.job_id), started.map((line) => line.attempt)];
      const caught = await this.fleet.rows<Omit<Orphan, 'cause'>>(STILL_RUNNING, tries);
      const orphans = caught.map((job) => ({ ...job, cause }));
      this.orphans.push(...orphans);
      if (orphans[0]) return orphans[0];
      worker.process!.child.kill('SIGCONT');
      await this.untilNextJob(worker);
    }
  }

  private async restart(part: Part, signal: NodeJS.Signals): Promise<void> {
    const { exit, stderr } = (await part.kill(signal))!;
    if (signal === 'SIGTERM' && (exit !== 0 || logOf(part).at(-1)?.event !== 'stopped'))
      throw new Error(`SIGTERM gave exit ${exit}: ${stderr.slice(-1000)}`);
    this.ended.push(part.process!);
    // The soak may have failed meanwhile, and nothing would end a new process.
    if (!this.fleet.isStopped) await part.start();
  }
}
