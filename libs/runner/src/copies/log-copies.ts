import type { Log } from '../logs/open-logs.ts';
import { isNamedAsCopy, nameOtherMotors, originalNameOf, periodMarkOf } from '../motor-files/name-marks.ts';
import { LogSurvey, surveyLogs } from '../reducers/survey.ts';
import type { ByteMeter, RunOptions } from '../run/options.ts';
import { originalFirst, withOwnPaths } from './likeness.ts';
import type { Likeness } from './likeness.ts';

export interface SurveyedLog {
  readonly log: Log;
  readonly survey: LogSurvey;
}

interface Named<File> {
  readonly file: File;
  readonly path: string;
}

/** Of the logs that begin alike, a shorter one is compared with this many. */
const MOST_COMPARED = 4;

/** Whether one name is the other with more to it, as `M1_old` or `M1 (2)` is to `M1`, but `M10` is not. */
function extendsName(first: string, second: string): boolean {
  const [shorter, longer] = [first, second].map(originalNameOf).sort((a, b) => a.length - b.length) as [string, string];
  return longer.startsWith(shorter) && !/^[\p{L}\d]/u.test(longer.slice(shorter.length));
}

/** What it means that a log's samples are all in another. Readings that hardly vary leave it to the names. */
function meaningOf(own: Named<SurveyedLog>, other: Named<SurveyedLog>): Likeness<never>['kind'] | 'distinct' {
  const { survey } = own.file;
  const areOtherMotors = nameOtherMotors(own.path, other.path) || survey.group !== other.file.survey.group;
  const isOfAnotherWeek =
    originalNameOf(own.path) === originalNameOf(other.path) && periodMarkOf(own.path) !== periodMarkOf(other.path);
  const hasGrown = isOfAnotherWeek && survey.samples < other.file.survey.samples;
  if (!areOtherMotors && (survey.isTelling || hasGrown || isNamedAsCopy(own.path, other.path))) return 'copy';
  if (survey.isTelling) return 'doubtful';
  if (areOtherMotors && survey.isConstant) return 'distinct';
  const isEqual = survey.samples === other.file.survey.samples;
  return isEqual || (!areOtherMotors && extendsName(own.path, other.path)) ? 'doubtful' : 'distinct';
}

/** Each log with the longer or equal ones that agree with it at its last milestone, which is at least half of it. */
function suspectsAmong<File extends SurveyedLog>(ordered: readonly Named<File>[]) {
  const holders = new Map<string, Named<File>[]>();
  return ordered.flatMap((own) => {
    const { milestones, digest } = own.file.survey;
    const name = originalNameOf(own.path);
    const keys = [`${name}/${milestones.at(-1)}`, digest, milestones.at(-1)!];
    const others = [...new Set(keys.flatMap((key) => holders.get(key) ?? []))];
    for (const key of new Set([digest, ...milestones, ...milestones.map((milestone) => `${name}/${milestone}`)])) {
      const found = holders.get(key) ?? [];
      if (found.length < MOST_COMPARED) holders.set(key, [...found, own]);
    }
    return others.flatMap((other) => {
      const kind = meaningOf(own, other);
      return kind === 'distinct' ? [] : [{ kind, file: own.file, other: other.file }];
    });
  });
}

/** Reads the longer logs again, for their digests at the lengths of the shorter. */
async function surveysAgain(suspects: readonly Likeness<SurveyedLog>[], meter: ByteMeter, options: RunOptions) {
  const lengths = new Map<Log, number[]>();
  for (const { file, other } of suspects) {
    if (file.survey.samples === other.survey.samples) continue;
    const counts = lengths.get(other.log) ?? [];
    counts.push(file.survey.samples);
    lengths.set(other.log, counts);
  }
  const surveys = new Map([...lengths].map(([log, counts]) => [log, new LogSurvey(counts)]));
  await surveyLogs(surveys, meter, options);
  return surveys;
}

/** The logs whose samples are those of another, or those that it begins with. */
export async function findLogCopies<File extends SurveyedLog>(
  logs: readonly File[],
  meter: ByteMeter,
  options: RunOptions,
): Promise<Likeness<File>[]> {
  const ordered = withOwnPaths(logs, ({ log }) => log.input.path)
    .filter(({ file }) => file.survey.samples > 0)
    .sort((a, b) => b.file.survey.samples - a.file.survey.samples || originalFirst(a.path, b.path));
  const suspects = suspectsAmong(ordered);
  const again = await surveysAgain(suspects, meter, options);
  const confirmed = suspects.filter(({ file: { survey }, other }) =>
    [other.survey.digest, again.get(other.log)?.digestsAt.get(survey.samples)].includes(survey.digest),
  );
  const copies = new Map<File, Likeness<File>>();
  for (const one of confirmed) if (one.kind === 'copy' && !copies.has(one.file)) copies.set(one.file, one);
  const doubts = confirmed.filter(({ file, other }) => !copies.has(file) && !copies.has(other));
  return [...copies.values(), ...doubts];
}
