import { groupBy } from '@motorlife/domain';
import type { TrailImport, TrailTestRun } from '../trail/rows.ts';

export interface ReplayedRun extends Pick<TrailTestRun, 'bench' | 'temperature' | 'speed' | 'load'> {
  readonly serial: string;
  /** The version of its dataset that made it. */
  readonly addedIn: number;
}

export type RunCondition = 'temperature' | 'speed' | 'load';

export interface MotorConditions extends Pick<TrailTestRun, RunCondition> {
  /** Those in which its runs differ. They are null, since no single figure would be true. */
  readonly differing: readonly RunCondition[];
}

export const RUN_CONDITIONS = ['temperature', 'speed', 'load'] as const;

/** Each motor's conditions, by serial. */
export function conditionsOf(
  runs: readonly Pick<ReplayedRun, RunCondition | 'serial'>[],
): Map<string, MotorConditions> {
  const entries = [...groupBy(runs, ({ serial }) => serial)].map(([serial, ofMotor]): [string, MotorConditions] => {
    const first = ofMotor[0]!;
    const differing = RUN_CONDITIONS.filter((name) => ofMotor.some((run) => run[name] !== first[name]));
    const common = (name: RunCondition) => (differing.includes(name) ? null : first[name]);
    return [serial, { temperature: common('temperature'), speed: common('speed'), load: common('load'), differing }];
  });
  return new Map(entries);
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
