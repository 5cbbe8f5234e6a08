import { logAgeOf } from './data/terms.ts';
import type { Compound } from './distributions/compound.ts';
import type { Goal } from './search/extreme.ts';

/** Beyond this, eˣ is 0 or infinite. */
const LOG_RANGE = 700;

const withinRange = (log: number): number => (Math.abs(log) > LOG_RANGE ? log * Infinity : log);

export const hazardGoal =
  (compound: Compound, age: number, horizon: number): Goal =>
  (point) =>
    withinRange(Math.log(compound.hazardWithin(point, age, horizon)));

export const rateGoal =
  (compound: Compound, time: number): Goal =>
  (point) =>
    withinRange(compound.logHazardRate(point, time));

/** The goal whose maximum is the upper bound for a `side` of 1, and minus the lower bound for −1. */
export const toward = (side: number, goal: Goal): Goal => (side > 0 ? goal : (point) => -goal(point));

/** Goals whose extremes lie all round the region: the parameters, and H and h before, among and after the failures. */
export function surveyGoals(compound: Compound): Goal[] {
  const { failed } = compound.data;
  const ages = [0, 0.1, 0.3, 0.5, 0.7, 0.9, 1].map((share) => failed[Math.round(share * (failed.length - 1))]!);
  const times = [...new Set(ages.map((term) => Math.exp(logAgeOf(term))))];
  const goals = [
    ...compound.parameters.map(({ goal }) => goal),
    ...[times[0]! / 20, times[0]! / 2, ...times, 1.2, 4, 1000].map((time) => hazardGoal(compound, 0, time)),
    ...times.map((time) => rateGoal(compound, time)),
  ];
  return goals.flatMap((goal) => [goal, toward(-1, goal)]);
}
