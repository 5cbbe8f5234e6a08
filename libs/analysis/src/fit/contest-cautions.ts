import type { Estimate, ForecastResult, TargetResult } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import { sumOf, type Rival, type Tally } from '@motorlife/weibull';
import { compoundOf } from '../settings/models.ts';
import { isOutside } from './bounds-cautions.ts';
import { finiteOrNull, isClearlyBetter, type Contest } from './model-check.ts';

/** The factor by which a clearly better distribution's answer must differ to be worth a warning. */
const LARGE_CHANGE = 1.2;

/** What a result answers, which another distribution might dispute. */
export interface Answers {
  readonly b10: Estimate;
  readonly targets: readonly TargetResult[];
  readonly forecast: readonly ForecastResult[];
  readonly survivors: Tally | null;
  readonly time_unit: string;
}

const differ = (first: number, second: number): boolean => Math.abs(Math.log(first / second)) > Math.log(LARGE_CHANGE);

/** A B-life that is never reached is longer than any. */
const lifeOf = (rival: Rival, percent: number): number => rival.bLife(percent) ?? (compoundOf(rival) ? Infinity : NaN);

/** The percent of a B-life on which `rival` gives another answer than the fit, if there is one. */
function disputedPercent(rival: Rival, own: Rival, { b10, targets }: Answers): number | undefined {
  const reached = targets.find(({ verdict, percent, life }) => verdict === 'missed' && lifeOf(rival, percent) >= life);
  if (reached) return reached.percent;
  const isClear = rival.distribution !== 'exponential' && isClearlyBetter(rival, own);
  return isOutside(lifeOf(rival, 10), b10) || (isClear && differ(lifeOf(rival, 10), lifeOf(own, 10))) ? 10 : undefined;
}

function lifeCaution(rival: Rival, own: Rival, answers: Answers): Message[] {
  const percent = disputedPercent(rival, own, answers);
  if (percent === undefined) return [];
  const life = lifeOf(rival, percent);
  const ownLife = lifeOf(own, percent);
  if (Number.isNaN(life) || Number.isNaN(ownLife)) return [];
  const { distribution } = rival;
  const { time_unit } = answers;
  if (own.distribution === 'weibull' && !compoundOf(rival)) {
    return [message('distribution_matters', { distribution, percent, life, weibull_life: ownLife, time_unit })];
  }
  const lives = { life: finiteOrNull(life), fitted_life: finiteOrNull(ownLife) };
  return [message('distribution_changes_life', { distribution, percent, ...lives, time_unit })];
}

function expectedFailures({ cumulativeHazard }: Rival, { times, counts }: Tally, horizon: number): number {
  return sumOf(
    Array.from(times, (age, i) => -counts[i]! * Math.expm1(cumulativeHazard(age) - cumulativeHazard(age + horizon))),
  );
}

/** A forecast is disputed by a clearly better distribution that expects clearly another count. */
function forecastCaution(rival: Rival, own: Rival, { forecast, survivors, time_unit }: Answers): Message[] {
  if (survivors === null || !isClearlyBetter(rival, own)) return [];
  for (const { horizon, expected_failures, lower, upper } of forecast) {
    const expected = expectedFailures(rival, survivors, horizon);
    const fitted_expected = expected_failures ?? 0;
    const isOutsideInterval = Math.round(expected) < lower || Math.round(expected) > upper;
    if (!isOutsideInterval && !(differ(expected, fitted_expected) && Math.abs(expected - fitted_expected) >= 1))
      continue;
    const { distribution } = rival;
    return [message('distribution_changes_forecast', { distribution, horizon, expected, fitted_expected, time_unit })];
  }
  return [];
}

/**
 * Warns of each simple contender that would change the answer, and of the best one that would change a forecast or is
 * compound. One that would take away a pass has barred it already.
 */
export function contestCautions({ own, contenders }: Contest, answers: Answers): Message[] {
  const [best] = contenders.toSorted((a, b) => a.aicc! - b.aicc!);
  const named = contenders.filter((rival) => rival === best || !compoundOf(rival));
  return [
    ...named.flatMap((rival) => lifeCaution(rival, own, answers)),
    ...(best ? forecastCaution(best, own, answers) : []),
  ];
}
