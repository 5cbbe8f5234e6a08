import type { LifeRecord } from '@motorlife/domain';
import { furtherTimeNeeded, type Fit, type Tally } from '@motorlife/weibull';
import { isSurvivor, survivorsOf, unitsIn } from '../records/survivors.ts';
import type { Goal } from './bounds-verdict.ts';
import { verdictOf, type Evidence } from './evidence.ts';
import { contradicts, failuresSeen, unitsToCome } from './failures-seen.ts';
import { furtherTimeByPlan } from './plan-bound.ts';
import { orNull, shapeRejection } from './refits.ts';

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
function furtherTime(fit: Fit, survivors: Tally, goal: Goal, dead: number): number | null {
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

/** Survivors that run far past the failures can come to reject the assumed β, and so take away the pass that they earn. */
function wouldContradictShape(goal: Goal, time: number, { set, settings, subject, refit, dead }: Evidence): boolean {
  if (settings.shape === undefined || subject.sample.failures < 2) return false;
  const later = set.records.map((record) => (isSurvivor(record) ? { ...record, time: record.time + time } : record));
  if (shapeRejection(refit(later, settings.shape).fits) === null) return false;
  const estimated = orNull(() => refit(later, undefined));
  return verdictOf(estimated, goal, dead) !== 'met';
}

/** What running on would show. It is reckoned on the worst reading, since the verdict must hold under that too. */
export function outlookOf(goal: Goal, mayRunOn: boolean, evidence: Evidence) {
  const { set, subject, readings, dead, canTellFurtherTime } = evidence;
  const worst = readings.find(({ side }) => side === 'worst');
  const records = worst?.records ?? set.records;
  const survivors = survivorsOf(records);
  const fit = (worst === undefined ? subject : worst.subject)?.fits[0];
  const time = mayRunOn && canTellFurtherTime && fit !== undefined ? furtherTime(fit, survivors, goal, dead) : null;
  const further_time = time === null || time === 0 || wouldContradictShape(goal, time, evidence) ? null : time;
  return {
    survivors: unitsIn(survivors),
    ...(worst && { taken_at_worst: worst.doubted.reduce((sum, { count }) => sum + count, 0) }),
    further_time,
    shown_on: further_time === null ? null : dateAfter(records, further_time),
  };
}
