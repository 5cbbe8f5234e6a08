import type { LifeRecord } from '@motorlife/domain';
import { furtherTimeNeeded } from '@motorlife/weibull';
import type { Fit, Tally } from '@motorlife/weibull';
import { isSurvivor } from '../records/survivors.ts';
import type { Goal } from './bounds-verdict.ts';
import { contradicts, failuresSeen, unitsToCome } from './failures-seen.ts';
import { furtherTimeByPlan } from './plan-bound.ts';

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
export function furtherTime(fit: Fit, survivors: Tally, goal: Goal, dead: number): number | null {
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
export function dateAfter(records: readonly LifeRecord[], time: number): string | null {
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
