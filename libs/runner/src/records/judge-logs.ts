import { groupBy } from '@motorlife/domain';
import { message, refusal } from '@motorlife/messages';
import type { Likeness } from '../copies/likeness.ts';
import { findLogCopies, type SurveyedLog } from '../copies/log-copies.ts';
import { detect } from '../detection/detect.ts';
import type { Judging } from '../detection/first-pass.ts';
import type { JudgedMotor } from '../detection/log-records.ts';
import { bytesIn, settleDates, type Log } from '../logs/open-logs.ts';
import { checkNoneContinued, haveNameInDoubt, namesOfLogs } from '../motor-files/motors-of-files.ts';
import { nameKeyOf } from '../motor-files/name-marks.ts';
import type { LogSpan } from '../motor-files/spans.ts';
import { isVaried, surveyLogs, type Survey, type SurveyPlan } from '../reducers/surveys.ts';
import type { Run } from '../run/options.ts';

const planOf = (logs: readonly Log[]): SurveyPlan => new Map(logs.map((log) => [log, []]));

/** Those of the logs that were surveyed and have samples. */
function withSurveys(logs: readonly Log[], surveys: ReadonlyMap<Log, Survey>): SurveyedLog[] {
  return logs.flatMap((log) => {
    const survey = surveys.get(log);
    return survey && survey.samples > 0 ? [{ log, survey }] : [];
  });
}

function spanOf({ log, survey: { first, last, samples } }: SurveyedLog): LogSpan {
  return { path: log.input.path, timeKind: log.timeKind, first, last, samples };
}

const namesOf = ({ file, other }: Likeness<SurveyedLog>) => ({ file: file.log.name, other: other.log.name });
const nameKeyOfLog = ({ input }: Log): string => nameKeyOf(input.path);

/** The copies among the logs. It refuses where two motors have the same samples, and might be one. */
async function copiesAmong(
  logs: readonly Log[],
  surveyed: readonly SurveyedLog[],
  judging: Judging,
): Promise<Likeness<SurveyedLog>[]> {
  function isCopy({ kind, file: { log }, other }: Likeness<SurveyedLog>): boolean {
    const isOneMotor = log.motor === other.log.motor;
    if (!log.isNamedByFile) return isOneMotor;
    // What the lab wrote down about a motor must not go with a file that is left out.
    return kind === 'copy' && (isOneMotor || judging.events.of(log.motor!, logs).length === 0);
  }
  const mustAsk = judging.settings.similar_files !== 'distinct';
  const copies: Likeness<SurveyedLog>[] = [];
  for (const likeness of await findLogCopies(surveyed, judging)) {
    const { kind, file } = likeness;
    const mayBeOneMotor = file.log.isNamedByFile || isVaried(file.survey) || kind === 'copy';
    if (isCopy(likeness)) copies.push(likeness);
    else if (mayBeOneMotor && mustAsk) throw refusal('files_alike', namesOf(likeness));
  }
  return copies;
}

/** The logs in which motors failed. One that the lab calls failed did so in its last. */
function logsOfFailures(motors: readonly JudgedMotor<Log>[]): Set<Log> {
  const failed = motors.filter(({ detection }) => detection.status === 'failed');
  return new Set(failed.map(({ decidingLog, logs }) => decidingLog ?? logs.at(-1)!));
}

/**
 * Logs of one name have to be read once before they are judged: whether they are copies, one motor or two decides what
 * is judged. This finds the copies among them, and gives the others their motor's name.
 */
async function settleNamesakes(logs: readonly Log[], run: Run) {
  const namedByFile = logs.filter((log) => log.isNamedByFile);
  const namesakes = [...groupBy(namedByFile, nameKeyOfLog).values()].filter(({ length }) => length > 1).flat();
  let surveys = await surveyLogs(planOf(namesakes), run);

  const alike = await findLogCopies(withSurveys(namesakes, surveys), run);
  const copies = alike.filter(
    ({ kind, file, other }) => kind === 'copy' && nameKeyOfLog(file.log) === nameKeyOfLog(other.log),
  );
  const leftOut = new Set(copies.map(({ file }) => file.log));
  const isOriginal = (log: Log) => !leftOut.has(log);
  let originals = withSurveys(namesakes.filter(isOriginal), surveys);
  if (haveNameInDoubt(originals.map(spanOf))) {
    // The patterns that the refusal offers have to suit the other logs too.
    const others = namedByFile.filter((log) => !surveys.has(log));
    surveys = new Map([...surveys, ...(await surveyLogs(planOf(others), run))]);
    originals = withSurveys(namedByFile.filter(isOriginal), surveys);
  }
  const names = namesOfLogs(originals.map(spanOf));
  for (const [index, { log }] of originals.entries()) log.motor = names[index]!;
  return { copies, leftOut, surveys };
}

/**
 * Judges the logs of one sample, such that a copy counts once and no motor is taken for several.
 * @param mayHoldCopies whether the run has several inputs. A single log needs no survey.
 */
export async function judgeLogs(all: readonly Log[], judging: Judging, mayHoldCopies: boolean) {
  settleDates(all);
  const namesakes = await settleNamesakes(all, judging);
  const logs = all.filter((log) => !namesakes.leftOut.has(log));
  judging.expect(-bytesIn([...namesakes.leftOut]));

  const unsurveyed = mayHoldCopies ? logs.filter((log) => !namesakes.surveys.has(log)) : [];
  const { motors, omissions, surveys } = await detect(logs, judging, planOf(unsurveyed));
  const surveyed = withSurveys(logs, new Map([...namesakes.surveys, ...surveys]));
  const copies = await copiesAmong(logs, surveyed, judging);
  const copied = new Set(copies.map(({ file }) => file.log));

  const failures = logsOfFailures(motors);
  const spans = surveyed
    .filter(({ log }) => log.isNamedByFile)
    .map((file) => ({ ...spanOf(file), hasFailed: failures.has(file.log), isCopy: copied.has(file.log) }));
  checkNoneContinued(spans);

  // Where a column or a setting names the motor, its copies were joined with their originals.
  const isCopy = (log: Log) => copied.has(log) && log.isNamedByFile;
  const judged = new Set(motors.flatMap((motor) => motor.logs));
  return {
    motors: motors.filter((motor) => !motor.logs.every(isCopy)),
    omissions,
    notes: [...namesakes.copies, ...copies].map((copy) => message('copy_left_out', namesOf(copy))),
    /** The logs that count. */
    surveyed: surveyed.filter(({ log }) => !copied.has(log)),
    /** The first log that has no samples. */
    empty: logs.find((log) => !judged.has(log)),
  };
}
