import type { HeldFile, TrailTestRun } from '../trail/rows.ts';

export interface ReplayedRun extends Pick<TrailTestRun, 'bench' | 'temperature' | 'speed' | 'load'> {
  readonly serial: string;
  /** The version of its dataset that made it. */
  readonly addedIn: number;
}

export type MotorConditions = Pick<TrailTestRun, 'temperature' | 'speed' | 'load'>;

/** By serial. Where a motor's runs differ in a condition it has none, since no one figure would be true. */
export function conditionsOf(runs: readonly (MotorConditions & { serial: string })[]): Map<string, MotorConditions> {
  const found = new Map<string, MotorConditions>();
  for (const run of runs) {
    const earlier = found.get(run.serial) ?? run;
    const common = (name: keyof MotorConditions) => (earlier[name] === run[name] ? run[name] : null);
    found.set(run.serial, { temperature: common('temperature'), speed: common('speed'), load: common('load') });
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
