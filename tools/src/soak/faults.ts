import { setTimeout as sleep } from 'node:timers/promises';
import { logOf, TestWorker, until, type Fleet, type TestServer } from '@motorlife/testbed';

export const LEASE_SECONDS = 3;

export type Part = TestServer | TestWorker;
/** A fault's promise resolves once what it broke is running again. */
export type Fault = () => Promise<unknown>;

/** The ways in which the soak breaks a fleet. */
export class Faults {
  /** The processes that were killed or stopped, which are kept for their logs. */
  readonly ended: NonNullable<Part['process']>[] = [];

  constructor(private readonly fleet: Fleet) {}

  readonly crash = (part: Part) => () => this.restart(part, 'SIGKILL');
  readonly drain = (part: Part) => () => this.restart(part, 'SIGTERM');

  /** Suspends a process for longer than a lease. */
  readonly suspend = (part: Part) => async () => {
    await this.untilBusy(part);
    part.process!.child.kill('SIGSTOP');
    await sleep(1000 * (LEASE_SECONDS + 1.5));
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

  /** A fault should find a worker in the middle of a job. */
  private async untilBusy(part: Part): Promise<void> {
    if (!(part instanceof TestWorker)) return;
    const seen = part.process!.output.stderr.length;
    await until('a job', () => part.process!.output.stderr.includes('"job_started"', seen));
  }

  private async restart(part: Part, signal: NodeJS.Signals): Promise<void> {
    await this.untilBusy(part);
    const { exit, stderr } = (await part.kill(signal))!;
    if (signal === 'SIGTERM' && (exit !== 0 || logOf(part).at(-1)?.event !== 'stopped'))
      throw new Error(`SIGTERM gave exit ${exit}: ${stderr.slice(-1000)}`);
    this.ended.push(part.process!);
    // The soak may have failed meanwhile, and nothing would end a new process.
    if (!this.fleet.isStopped) await part.start();
  }
}
