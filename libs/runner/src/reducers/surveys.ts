import { Slot } from '@motorlife/ingest';
import { hashNumber, hashText, scramble } from '../hashing/hash.ts';
import { bytesIn, type Log } from '../logs/open-logs.ts';
import type { Run } from '../run/options.ts';
import { reduceLogs, type LogBlock, type LogReducer } from './reduce-logs.ts';

/** Two motors can log a few levels alike, as when a controller holds them at one temperature, but not this many. */
export const LEVELS_THAT_TELL = 12;

const newSurvey = (stops: readonly number[] = []) => ({
  /** The lowest and the highest time, in seconds. */
  first: Infinity,
  last: -Infinity,
  samples: 0,
  /** The first value in the `by` column. */
  group: null as string | null,
  /** Two sums of hashes of the samples. */
  sum: 0,
  otherSum: 0,
  /** Hashes of the first few different readings. */
  levels: new Set<number>(),
  /** The digest after 1, 2, 4, 8, … samples. */
  milestones: [] as string[],
  /** The numbers of samples at which a digest is still wanted, greatest first, and the digests that were taken. */
  stops: stops.toSorted((a, b) => b - a),
  digestsAt: new Map<number, string>(),
  nextStop: 1,
});

/** What was read from a log, in a few numbers that do not depend on its format, its headers or its order of columns. */
export type Survey = ReturnType<typeof newSurvey>;

/** Equal for logs with the same samples, in any order. */
export const digestOf = ({ samples, sum, otherSum }: Survey): string => `${samples}:${sum}:${otherSum}`;

/** Whether its readings vary so much that no other motor would give the same. */
export const isVaried = ({ levels }: Survey): boolean => levels.size >= LEVELS_THAT_TELL;

function noteDigest(survey: Survey): void {
  const { samples, stops, milestones } = survey;
  if (samples === 2 ** milestones.length) milestones.push(digestOf(survey));
  if (stops.at(-1) === samples) survey.digestsAt.set(samples, digestOf(survey));
  while (stops.at(-1) === samples) stops.pop();
  survey.nextStop = Math.min(2 ** milestones.length, stops.at(-1) ?? Infinity);
}

function addBlock(survey: Survey, { log, block, firstSample }: LogBlock): void {
  const { values, samples, labels } = block;
  const { width, axis } = log.plan.scan;
  survey.group ??= labels.find(({ kept }) => kept)?.group ?? null;
  const motors = labels.map(({ motor, kept }) => (kept ? hashText(0, motor ?? '') : null));
  for (let sample = 0, at = 0; sample < samples; sample++, at += width) {
    const motor = motors[values[at + Slot.Label]! | 0] ?? null;
    if (motor === null) continue;
    const time = axis === null ? values[at + Slot.Time]! : axis.origin + axis.step * (firstSample + sample);
    if (time < survey.first) survey.first = time;
    if (time > survey.last) survey.last = time;
    let readings = 0;
    for (let slot = Slot.FirstChannel; slot < width; slot++) {
      const value = values[at + slot]!;
      // Single precision takes off what a conversion of units, or a workbook, did to the last digits.
      if (!Number.isNaN(value)) readings = (readings + hashNumber(1, Math.fround(value))) | 0;
    }
    if (!isVaried(survey)) survey.levels.add(readings);
    const moment = hashNumber(motor, Math.round(time * 1000));
    survey.sum = (survey.sum + scramble(moment ^ readings)) | 0;
    survey.otherSum = (survey.otherSum + scramble(moment + Math.imul(readings, 0x9e3779b1))) | 0;
    survey.samples++;
    if (survey.samples === survey.nextStop) noteDigest(survey);
  }
}

/** For each log that is to be surveyed, the numbers of samples at which a digest is wanted. */
export type SurveyPlan = ReadonlyMap<Log, readonly number[]>;

export const surveysOf = (logs: readonly Log[], plan: SurveyPlan): LogReducer<(Survey | null)[], Map<Log, Survey>> => ({
  start: () => logs.map((log) => (plan.has(log) ? newSurvey(plan.get(log)) : null)),
  add(surveys, block) {
    const survey = surveys[block.logId];
    if (survey) addBlock(survey, block);
  },
  finish: (surveys) => new Map(surveys.flatMap((survey, id) => (survey ? [[logs[id]!, survey]] : []))),
});

/** Reads logs only to survey them. */
export function surveyLogs(plan: SurveyPlan, run: Run): Promise<Map<Log, Survey>> {
  const logs = [...plan.keys()];
  run.expect(bytesIn(logs));
  return reduceLogs(surveysOf(logs, plan), logs, run);
}
