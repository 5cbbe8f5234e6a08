import type { Settings } from '@motorlife/domain';
import { message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { groupBy } from '../collections/group-by.ts';
import type { Likeness } from '../copies/likeness.ts';
import { findLogCopies } from '../copies/log-copies.ts';
import type { SurveyedLog } from '../copies/log-copies.ts';
import { detect } from '../detection/detect.ts';
import type { Detected } from '../detection/detect.ts';
import type { LabEvents } from '../detection/lab-events.ts';
import { settleDates } from '../logs/open-logs.ts';
import type { Log } from '../logs/open-logs.ts';
import { haveNameInDoubt, motorsOfFiles, nameKeyOf, namesOfLogs } from '../motor-files/motors-of-files.ts';
import type { LogSpan } from '../motor-files/spans.ts';
import { LogSurvey, surveyLogs } from '../reducers/survey.ts';
import type { ByteMeter, RunOptions } from '../run/options.ts';

/** What all the files of a run are read with. */
export interface ReadContext {
  readonly settings: Settings;
  readonly events: LabEvents | null;
  readonly meter: ByteMeter;
  readonly options: RunOptions;
  /** Whether there are several inputs, of which one could be a copy. */
  readonly mayHoldCopies: boolean;
}

export interface JudgedLogs {
  readonly detected: readonly Detected[];
  readonly omissions: readonly Message[];
  readonly notes: readonly Message[];
  /** The logs that count. */
  readonly surveyed: readonly SurveyedLog[];
  /** One that has no samples. */
  readonly empty: Log | undefined;
}

const isNamedByFile = ({ motor }: Log, settings: Settings): boolean =>
  motor !== null && (settings.motor ?? settings.motor_pattern) === undefined;

const surveys = new WeakMap<Log, LogSurvey>();
const surveyOf = (log: Log): LogSurvey => surveys.get(log) ?? new LogSurvey();
const unfilled = (logs: readonly Log[]) =>
  new Map(logs.filter((log) => surveys.get(log)?.samples === 0).map((log) => [log, surveyOf(log)]));
const withSurvey = (log: Log): SurveyedLog => ({ log, survey: surveyOf(log) });

const namesOf = ({ file, other }: Likeness<SurveyedLog>) => ({ file: file.log.name, other: other.log.name });

/** The copies among the logs. It refuses where two motors have the same samples, and might be one. */
async function copiesAmong(logs: readonly Log[], context: ReadContext) {
  const { settings, events, meter, options } = context;
  const surveyed = logs.map(withSurvey);
  const copies: Likeness<SurveyedLog>[] = [];
  for (const found of await findLogCopies(surveyed, meter, options)) {
    const { log, survey } = found.file;
    const isByFile = isNamedByFile(log, settings);
    const isOneMotor = log.motor === found.other.log.motor;
    // What the lab wrote down about a motor must not go with a file that is left out.
    const hasOwnEvents = () => !isOneMotor && Boolean(events?.of(log.motor!, logs).length);
    if (isByFile ? found.kind === 'copy' && !hasOwnEvents() : isOneMotor) copies.push(found);
    else if (settings.similar_files === 'distinct') continue;
    else if (isByFile || survey.isTelling || found.kind === 'copy') throw refusal('files_alike', namesOf(found));
  }
  return copies;
}

function spanOf(log: Log): LogSpan {
  const { first, last, samples } = surveyOf(log);
  return { path: log.input.path, timeKind: log.timeKind, first, last, samples };
}

/** The logs in which motors failed. One that the lab calls failed did so in its last. */
function logsOfFailures(detected: readonly Detected[]): Set<unknown> {
  const failed = detected.filter(({ detection }) => detection.status === 'failed');
  return new Set(failed.map(({ detection: { cause }, logs }) => ('file' in cause ? cause.file : logs.at(-1))));
}

/**
 * Logs of one name have to be read once before they are judged: whether they are copies, one motor or two decides what
 * is judged. Copies among them are left out, and the rest take their motor's name.
 */
async function settleNamesakes(logs: readonly Log[], context: ReadContext) {
  const { settings, meter, options } = context;
  const byFile = logs.filter((log) => isNamedByFile(log, settings));
  const groups = [...groupBy(byFile, ({ input }) => nameKeyOf(input.path)).values()];
  const namesakes = groups.filter(({ length }) => length > 1).flat();
  await surveyLogs(unfilled(namesakes), meter, options);

  const surveyed = namesakes.map(withSurvey);
  const copies = (await findLogCopies(surveyed, meter, options)).filter(
    ({ kind, file, other }) => kind === 'copy' && nameKeyOf(file.log.input.path) === nameKeyOf(other.log.input.path),
  );
  const leftOut = new Set(copies.map(({ file }) => file.log));
  const isOriginal = (log: Log) => !leftOut.has(log) && surveyOf(log).samples > 0;
  let originals = namesakes.filter(isOriginal);
  if (haveNameInDoubt(originals.map(spanOf))) {
    // The patterns that the refusal offers have to suit the other logs too.
    await surveyLogs(unfilled(groups.filter(({ length }) => length === 1).flat()), meter, options);
    originals = byFile.filter(isOriginal);
  }
  const names = namesOfLogs(originals.map(spanOf));
  for (const [index, log] of originals.entries()) log.motor = names[index]!;
  return { copies, leftOut };
}

/** Judges the logs of one sample, such that a copy counts once and no motor is taken for several. */
export async function judgeLogs(all: readonly Log[], context: ReadContext): Promise<JudgedLogs> {
  const { settings, events, meter, options, mayHoldCopies } = context;
  settleDates(all, settings);
  if (mayHoldCopies) for (const log of all) surveys.set(log, new LogSurvey());
  const namesakes = await settleNamesakes(all, context);
  const logs = all.filter((log) => !namesakes.leftOut.has(log));
  for (const { input } of namesakes.leftOut) meter.expect(-input.source.size);

  const { detected, omissions } = await detect(logs, settings, events, meter, options, unfilled(logs));
  const judged = new Set(detected.flatMap((one) => one.logs));
  const copies = await copiesAmong(logs, context);
  const copied = new Set(copies.map(({ file }) => file.log));

  const failures = logsOfFailures(detected);
  const byFile = logs.filter((log) => isNamedByFile(log, settings) && surveyOf(log).samples > 0);
  motorsOfFiles(byFile.map((log) => ({ ...spanOf(log), hasFailed: failures.has(log), isCopy: copied.has(log) })));

  // Where a column or a setting names the motor, its copies were joined with their originals.
  const isCopy = (log: Log) => copied.has(log) && isNamedByFile(log, settings);
  return {
    detected: detected.filter((one) => !one.logs.every(isCopy)),
    omissions,
    notes: [...namesakes.copies, ...copies].map((copy) => message('copy_left_out', namesOf(copy))),
    surveyed: logs.filter((log) => !copied.has(log)).map(withSurvey),
    empty: logs.find((log) => !judged.has(log)),
  };
}
