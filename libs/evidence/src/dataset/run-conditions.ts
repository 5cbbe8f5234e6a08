import { groupBy } from '@motorlife/domain';
import type { TrailImport, TrailTestRun } from '../trail/rows.ts';

export interface ReplayedRun extends Pick<TrailTestRun, 'bench' | 'temperature' | 'speed' | 'load'> {
  readonly serial: string;
  /** The version of its dataset that made it. */
  readonly addedIn: number;
}

export type MotorConditions = Pick<TrailTestRun, 'temperature' | 'speed' | 'load'>;

/** Each motor's conditions, by serial. One in which its runs differ is null, since no single figure would be true. */
export function conditionsOf(runs: readonly (MotorConditions & { serial: string })[]): Map<string, MotorConditions> {
  const bySerial = new Map<string, MotorConditions>();
  for (const run of runs) {
    const earlier = bySerial.get(run.serial) ?? run;
    const common = (name: keyof MotorConditions) => (earlier[name] === run[name] ? run[name] : null);
    bySerial.set(run.serial, { temperature: common('temperature'), speed: common('speed'), load: common('load') });
  }
  return bySerial;
}

/**
 * The runs that are not retired. A run is retired if nobody has described it, and it had logs that are all retired. The
 * server's `IS_RETIRED_RUN` says the same in SQL. A log belongs to the run of its motor that was the latest when it was
 * imported. Both lists are oldest first.
 */
export function runsInForce(runs: readonly ReplayedRun[], files: readonly TrailImport[]): ReplayedRun[] {
  const byMotor = groupBy(runs, ({ serial }) => serial);
  const hasLiveLog = new Map<ReplayedRun | undefined, boolean>();
  for (const { log, addedIn, retirement } of files) {
    for (const motor of log?.motors ?? []) {
      const run = byMotor.get(motor)?.findLast((candidate) => candidate.addedIn <= addedIn);
      hasLiveLog.set(run, hasLiveLog.get(run) === true || retirement === null);
    }
  }
  const isDescribed = ({ bench, temperature, speed, load }: ReplayedRun) =>
    (bench ?? temperature ?? speed ?? load) !== null;
  return runs.filter((run) => isDescribed(run) || hasLiveLog.get(run) !== false);
}
