import type { HeldFile } from '../analyses/dataset-set.ts';
import type { TestRunRow } from '../motors/tables.ts';

export interface ReplayedRun extends Pick<TestRunRow, 'bench' | 'temperature' | 'speed' | 'load'> {
  readonly serial: string;
  /** The version of its dataset that made it. */
  readonly addedIn: number;
}

/** A motor whose runs were at different temperatures has none, since no one figure would be true. */
export function temperaturesOf(runs: readonly { serial: string; temperature: number | null }[]) {
  const found = new Map<string, number | null>();
  for (const { serial, temperature } of runs) {
    found.set(serial, found.has(serial) && found.get(serial) !== temperature ? null : temperature);
  }
  return found;
}

/**
 * The runs that are not retired, as `IS_RETIRED_RUN` has it for the rows. A log belongs to the run of its motor that was
 * the latest when it was imported. Both lists are oldest first.
 */
export function runsInForce(runs: readonly ReplayedRun[], files: readonly HeldFile[]): ReplayedRun[] {
  const byMotor = new Map<string, ReplayedRun[]>();
  for (const run of runs) byMotor.set(run.serial, [...(byMotor.get(run.serial) ?? []), run]);
  const hasLiveLog = new Map<ReplayedRun | undefined, boolean>();
  for (const { log, addedIn, retirement } of files) {
    for (const motor of log?.motors ?? []) {
      const run = byMotor.get(motor)?.findLast((one) => one.addedIn <= addedIn);
      hasLiveLog.set(run, hasLiveLog.get(run) === true || retirement === null);
    }
  }
  const isDescribed = ({ bench, temperature, speed, load }: ReplayedRun) =>
    (bench ?? temperature ?? speed ?? load) !== null;
  return runs.filter((run) => isDescribed(run) || hasLiveLog.get(run) !== false);
}
