import { groupBy } from '@motorlife/domain';
import { withShortPaths } from '../inputs/names.ts';
import type { Log } from '../logs/open-logs.ts';
import { isNamedAsCopy, nameOtherMotors, originalNameOf, periodMarkOf } from '../motor-files/name-marks.ts';
import { digestOf, isVaried, surveyLogs, type Survey } from '../reducers/surveys.ts';
import type { Run } from '../run/options.ts';
import { originalFirst, type Likeness } from './likeness.ts';

/** A log that has samples, with its survey. */
export interface SurveyedLog {
  readonly log: Log;
  readonly survey: Survey;
}

interface Named<File> {
  readonly file: File;
  readonly path: string;
}

/** Of the logs that begin alike, a shorter one is compared with this many. */
const MOST_COMPARED = 4;

/** Whether a name is the stem with more to it, as `M1_old` or `M1 (2)` is for `M1`, but `M10` is not. */
const extendsName = (name: string, stem: string): boolean =>
  name.startsWith(stem) && !/^[\p{L}\d]/u.test(name.slice(stem.length));

/** What it would mean if a log's samples were all in another. Readings that hardly vary leave it to the names. */
function meaningOf(log: Named<SurveyedLog>, other: Named<SurveyedLog>): Likeness<never>['kind'] | 'distinct' {
  const { survey } = log.file;
  const otherSurvey = other.file.survey;
  const name = originalNameOf(log.path);
  const otherName = originalNameOf(other.path);
  const areOtherMotors = nameOtherMotors(log.path, other.path) || survey.group !== otherSurvey.group;
  const isOfAnotherWeek = name === otherName && periodMarkOf(log.path) !== periodMarkOf(other.path);
  const hasGrown = isOfAnotherWeek && survey.samples < otherSurvey.samples;
  if (!areOtherMotors && (isVaried(survey) || hasGrown || isNamedAsCopy(log.path, other.path))) return 'copy';
  if (isVaried(survey)) return 'doubtful';
  const isConstant = survey.levels.size <= 1;
  if (areOtherMotors && isConstant) return 'distinct';
  const haveRelatedNames = !areOtherMotors && (extendsName(name, otherName) || extendsName(otherName, name));
  return survey.samples === otherSurvey.samples || haveRelatedNames ? 'doubtful' : 'distinct';
}

/** Pairs each log with the longer or equal ones that agree with it at its last milestone, which is at least half of it. */
function suspectsAmong<File extends SurveyedLog>(longestFirst: readonly Named<File>[]): Likeness<File>[] {
  const holders = new Map<string, Named<File>[]>();
  const suspects: Likeness<File>[] = [];
  for (const log of longestFirst) {
    const { milestones } = log.file.survey;
    const digest = digestOf(log.file.survey);
    const name = originalNameOf(log.path);
    const withName = (milestone: string) => `${name}/${milestone}`;
    const lastMilestone = milestones.at(-1)!;
    const others = [withName(lastMilestone), digest, lastMilestone].flatMap((key) => holders.get(key) ?? []);
    for (const other of new Set(others)) {
      const kind = meaningOf(log, other);
      if (kind !== 'distinct') suspects.push({ kind, file: log.file, other: other.file });
    }
    for (const key of new Set([digest, ...milestones, ...milestones.map(withName)])) {
      const earlier = holders.get(key) ?? [];
      if (earlier.length < MOST_COMPARED) holders.set(key, [...earlier, log]);
    }
  }
  return suspects;
}

/** The suspects whose samples are all in the other log. A longer one is read again, for its digest at their length. */
async function confirm<File extends SurveyedLog>(suspects: readonly Likeness<File>[], run: Run) {
  const shorter = suspects.filter(({ file, other }) => file.survey.samples < other.survey.samples);
  const byLongerLog = [...groupBy(shorter, ({ other }) => other.log)];
  const plan = new Map(byLongerLog.map(([log, pairs]) => [log, pairs.map(({ file }) => file.survey.samples)]));
  const surveys = await surveyLogs(plan, run);
  return suspects.filter(({ file: { survey }, other }) => {
    const digest = surveys.get(other.log)?.digestsAt.get(survey.samples) ?? digestOf(other.survey);
    return digest === digestOf(survey);
  });
}

/** The logs whose samples are those of another, or those that it begins with. */
export async function findLogCopies<File extends SurveyedLog>(
  logs: readonly File[],
  run: Run,
): Promise<Likeness<File>[]> {
  const longestFirst = withShortPaths(logs, ({ log }) => log.input.path).sort(
    (a, b) => b.file.survey.samples - a.file.survey.samples || originalFirst(a.path, b.path),
  );
  const confirmed = await confirm(suspectsAmong(longestFirst), run);
  const copies = new Map<File, Likeness<File>>();
  for (const likeness of confirmed) {
    if (likeness.kind === 'copy' && !copies.has(likeness.file)) copies.set(likeness.file, likeness);
  }
  const doubts = confirmed.filter(({ file, other }) => !copies.has(file) && !copies.has(other));
  return [...copies.values(), ...doubts];
}
