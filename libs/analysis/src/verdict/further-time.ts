import type { LifeRecord } from '@motorlife/domain';
import { furtherTimeNeeded, type Fit, type Tally } from '@motorlife/weibull';
import { isSurvivor, survivorsOf, unitsIn } from '../records/survivors.ts';
import type { Goal } from './bounds-verdict.ts';
import { verdictOf, type Evidence } from './evidence.ts';
import { contradicts, failuresSeen, unitsToCome } from './failures-seen.ts';
import { furtherTimeByPlan } from './plan-bound.ts';
import { orNull } from './refits.ts';
import { mayHaveRejections, rejectionsOf } from './rejections.ts';
import { isCompound, type Subject } from './subject.ts';

function timeForBounds(fit: Fit, survivors: Tally, goal: Goal, dead: number): number | null {
  const { shape } = fit.options;
  const atLevel = { ...fit, model: fit.model.withConfidence({ level: goal.confidence }) };
  const times = [
    furtherTimeNeeded(atLevel, survivors, goal.percent, goal.life),
    shape === undefined ? null : furtherTimeByPlan({ ...goal, shape }, fit.sample, survivors, dead),
  ].filter((time) => time !== null);
  return times.length === 0 ? null : Math.min(...times);
}

/**
 * The time that every survivor must run on without a failure for the bound to reach the target, with the failures seen
 * not contradicting it. Null if no time would do.
 */
function timeOfOneFit(fit: Fit, survivors: Tally, goal: Goal, dead: number): number | null {
  const time = timeForBounds(fit, survivors, goal, dead);
  if (time === null) return null;
  const seen = failuresSeen(fit.sample, goal.life, dead);
  const isContradictedAfter = (further: number): boolean => {
    const later = { ...survivors, times: survivors.times.map((age) => age + further) };
    const added = unitsToCome(survivors, goal.life) - unitsToCome(later, goal.life);
    return contradicts(goal, { ...seen, units: seen.units + added });
  };
  if (!isContradictedAfter(time)) return time;
  const toTargetLife = Math.max(time, goal.life - survivors.times[0]!);
  return isContradictedAfter(toTargetLife) ? null : toTargetLife;
}

const runOn = (records: readonly LifeRecord[], time: number): LifeRecord[] =>
  records.map((record) => (isSurvivor(record) ? { ...record, time: record.time + time } : record));

/** Each step of the search below fits all records again. */
const MOST_RECORDS_REFITTED = 2000;
/** In multiples of the oldest survivor's age. */
const FURTHEST = 1e4;

/** The same time for any model: the shortest after which the fit of the longer test meets the target. */
function timeByRefits(records: readonly LifeRecord[], survivors: Tally, goal: Goal, evidence: Evidence): number | null {
  const { refit, settings, dead } = evidence;
  const oldest = survivors.times.at(-1);
  if (oldest === undefined || records.length > MOST_RECORDS_REFITTED) return null;
  const isMetAfter = (time: number) =>
    verdictOf(
      orNull(() => refit(runOn(records, time), settings)),
      goal,
      dead,
    ) === 'met';
  if (isMetAfter(0)) return 0;
  // Running on lowers an estimated β, and with it the early B-lives, so the search must not leap over a pass.
  let short = 0;
  let enough = oldest / 16;
  while (!isMetAfter(enough)) {
    if (enough > FURTHEST * oldest) return null;
    short = enough;
    enough *= 2;
  }
  while (enough - short > 1e-6 * (oldest + enough)) {
    const middle = (short + enough) / 2;
    if (isMetAfter(middle)) enough = middle;
    else short = middle;
  }
  return enough;
}

function furtherTime(subject: Subject, records: readonly LifeRecord[], goal: Goal, evidence: Evidence): number | null {
  const survivors = survivorsOf(records);
  const fit = subject.fits[0]!;
  if (evidence.furtherTime === 'by_refits') return timeByRefits(records, survivors, goal, evidence);
  return evidence.furtherTime === 'unknown' || isCompound(fit)
    ? null
    : timeOfOneFit(fit, survivors, goal, evidence.dead);
}

/** The end of the year 9999, in seconds since 1970. */
const LAST_DATE = 253_402_300_799;

/** The day on which the slowest survivor will have run `time` more, at its pace so far. Null unless all have a clock. */
function dateAfter(records: readonly LifeRecord[], time: number): string | null {
  let newest = -Infinity;
  let longestWait = 0;
  for (const record of records) {
    if (!isSurvivor(record)) continue;
    const clock = record.logged?.clock;
    if (!clock) return null;
    const hours = (time * record.logged.hours) / record.time;
    newest = Math.max(newest, clock.last);
    longestWait = Math.max(longestWait, (3600 * hours) / clock.pace);
  }
  const seconds = newest + longestWait;
  return seconds > 0 && seconds < LAST_DATE ? new Date(1000 * seconds).toISOString().slice(0, 10) : null;
}

/** Survivors that run far past the failures can come to reject an assumption, and so take away the pass that they earn. */
function wouldContradict(goal: Goal, time: number, { set, settings, subject, refit, dead }: Evidence): boolean {
  if (!mayHaveRejections(settings, subject)) return false;
  const records = runOn(set.records, time);
  const later = orNull(() => refit(records, settings));
  const rejections = later === null ? [] : rejectionsOf({ records, settings, subject: later, refit });
  return rejections.some(({ withoutIt }) => verdictOf(withoutIt(), goal, dead) !== 'met');
}

/** The longest of the times that the readings need. Among modes, it is not known beforehand which is the worst. */
function timeUnderAll(goal: Goal, evidence: Evidence): number | null {
  const { set, subject, readings, aliases } = evidence;
  const worst = readings.filter(({ side }) => side === 'worst');
  const plain = worst.length === 0 || aliases?.size ? [{ subject, records: set.records }] : [];
  let longest = 0;
  for (const { subject: fitted, records } of [...plain, ...worst]) {
    const time = fitted && furtherTime(fitted, records, goal, evidence);
    if (time === null) return null;
    longest = Math.max(longest, time);
  }
  return longest;
}

/** What running on would show. It is reckoned on the worst reading, since the verdict must hold under that too. */
export function outlookOf(goal: Goal, mayRunOn: boolean, evidence: Evidence) {
  const { set, readings } = evidence;
  const worst = readings.find(({ side }) => side === 'worst');
  const records = worst?.records ?? set.records;
  const survivors = survivorsOf(records);
  const time = mayRunOn ? timeUnderAll(goal, evidence) : null;
  const taken_at_worst = worst?.doubted.reduce((sum, { count }) => sum + count, 0) ?? 0;
  const further_time = time === null || time === 0 || wouldContradict(goal, time, evidence) ? null : time;
  return {
    survivors: unitsIn(survivors),
    ...(taken_at_worst > 0 && { taken_at_worst }),
    further_time,
    shown_on: further_time === null ? null : dateAfter(records, further_time),
  };
}
