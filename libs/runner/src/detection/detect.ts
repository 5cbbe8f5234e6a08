import { finishPass, type Pass } from '@motorlife/criteria';
import { groupBy, type Settings } from '@motorlife/domain';
import { naturalOrder } from '../inputs/names.ts';
import { bytesIn, type Log } from '../logs/open-logs.ts';
import { inRunOrder } from '../motor-files/run-order.ts';
import { settleCalendars, type Calendars } from '../reducers/calendars.ts';
import { laterPasses } from '../reducers/motors.ts';
import { reduceLogs } from '../reducers/reduce-logs.ts';
import type { SurveyPlan } from '../reducers/surveys.ts';
import type { Run } from '../run/options.ts';
import { firstPass, unlessRefused, type Judging } from './first-pass.ts';
import type { JudgedMotor } from './log-records.ts';

/** The ids of the logs, in the order of their names. Where times start anew, dates and weeks in the names count too. */
function likelyOrder(logs: readonly Log[], { restarts }: Settings): number[] {
  const ids = [...logs.keys()];
  const pathOf = (id: number) => logs[id]!.input.path;
  const startAnew = restarts === 'add' || logs.some(({ timeKind }) => timeKind === 'time_of_day');
  return startAnew ? inRunOrder(ids, pathOf) : ids.sort((a, b) => naturalOrder(pathOf(a), pathOf(b)));
}

/** Finishes each motor's pass, and reads logs again for the motors that ask for it, until all are judged or refused. */
async function finishAll(firstPasses: readonly Pass[], logs: readonly Log[], calendars: Calendars, run: Run) {
  const judged = new Map<string, Omit<JudgedMotor<Log>, 'group'>>();
  let passes = firstPasses;
  while (passes.length > 0) {
    const unfinished: { next: Pass; files: number[] }[] = [];
    for (const pass of passes) {
      const { name } = pass.motor;
      const calendar = { fileStarts: calendars.fileStarts, runningTimes: calendars.runningTimes.get(name) ?? null };
      const end = unlessRefused(name, run.options, () => finishPass(pass, calendar));
      if (end?.outcome === 'read_again') unfinished.push(end);
      if (end?.outcome !== 'judged') continue;
      const { detection, files } = end;
      const decidingLog = detection.cause.kind === 'line' ? logs[detection.cause.file.id]! : null;
      judged.set(name, { detection, logs: files.map((id) => logs[id]!), decidingLog });
    }

    // Motors that share their files, in the same order, share the next pass over them.
    const rounds = [...groupBy(unfinished, ({ files }) => files.join()).values()];
    run.expect(bytesIn(rounds.flatMap((round) => round[0]!.files.map((id) => logs[id]!))));
    for (const round of rounds) {
      await reduceLogs(laterPasses(round.map(({ next }) => next)), logs, run, round[0]!.files);
    }
    passes = unfinished.map(({ next }) => next);
  }
  return judged;
}

/** Judges the logs' motors, in order of first appearance, and surveys some of the logs on the way. */
export async function detect(logs: readonly Log[], judging: Judging, toSurvey: SurveyPlan = new Map()) {
  settleCalendars(logs);
  const order = likelyOrder(logs, judging.settings);
  const { motors, calendars, ...gathered } = await reduceLogs(firstPass(logs, judging, toSurvey), logs, judging, order);
  const passes = motors.map(({ pass }) => pass);
  const judged = await finishAll(passes, logs, calendars, judging);
  const judgedMotors = motors.flatMap(({ pass, group }): JudgedMotor<Log>[] => {
    const motor = judged.get(pass.motor.name);
    return motor ? [{ ...motor, group }] : [];
  });
  return { ...gathered, motors: judgedMotors };
}
