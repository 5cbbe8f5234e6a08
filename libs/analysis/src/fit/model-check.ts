import type { Estimate, FailurePattern, ModelCheck, TargetResult } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import { fitRivals, type Fit, type Rival } from '@motorlife/weibull';
import { isOutside } from './bounds-cautions.ts';

/** AICc values closer than this do not tell two distributions apart. */
export const CLEAR_LEAD = 2;
/** The factor by which a clearly better distribution's B10 must differ to be worth a warning. */
const LARGE_CHANGE = 1.2;

/** The Weibull and the other distributions, fitted to the same data. */
export interface Contest {
  readonly check: ModelCheck;
  readonly weibull: Rival;
  /** Those that fit about as well as the Weibull, or better. */
  readonly contenders: readonly Rival[];
}

const leadOf = (rival: Rival, weibull: Rival): number => (weibull.aicc ?? NaN) - (rival.aicc ?? NaN);

/** Fits the other distributions beside the Weibull. Undefined with a known shape. */
export function fitContest(fit: Fit, pattern: FailurePattern): Contest | undefined {
  const rivals = fitRivals(fit);
  const [weibull] = rivals;
  if (weibull === undefined) return undefined;
  // The exponential is the Weibull with β = 1, so an interval on β that excludes 1 has ruled it out, even where it
  // leads by AICc's penalty alone.
  const ranked = rivals.filter(({ distribution }) => distribution !== 'exponential' || pattern === 'random');
  const best = ranked.reduce((leader, rival) =>
    (rival.aicc ?? Infinity) < (leader.aicc ?? -Infinity) ? rival : leader,
  );
  const distributions = rivals.map(({ distribution, logLikelihood, aicc, bLife }) => ({
    distribution,
    log_likelihood: logLikelihood,
    aicc,
    b10: bLife(10),
  }));
  return {
    check: { best: best.aicc === null ? null : best.distribution, distributions },
    weibull,
    contenders: ranked.filter((rival) => rival !== weibull && leadOf(rival, weibull) > -CLEAR_LEAD),
  };
}

/** The percent of a B-life on which `rival` gives another answer than the Weibull fit, if there is one. */
function disputedPercent(rival: Rival, weibull: Rival, b10: Estimate, targets: readonly TargetResult[]) {
  const reached = targets.find(
    ({ verdict, percent, life }) => verdict === 'missed' && (rival.bLife(percent) ?? 0) >= life,
  );
  if (reached) return reached.percent;
  const change = Math.abs(Math.log((rival.bLife(10) ?? NaN) / (weibull.bLife(10) ?? NaN)));
  const isClearlyBetter = rival.distribution === 'lognormal' && leadOf(rival, weibull) > CLEAR_LEAD;
  return isOutside(rival.bLife(10), b10) || (isClearlyBetter && change > Math.log(LARGE_CHANGE)) ? 10 : undefined;
}

/** Warns of each contender that would change the answer. One that would take away a pass has barred it already. */
export function contestCautions(
  { weibull, contenders }: Contest,
  b10: Estimate,
  targets: readonly TargetResult[],
  time_unit: string,
): Message[] {
  return contenders.flatMap((rival) => {
    const percent = disputedPercent(rival, weibull, b10, targets);
    if (percent === undefined) return [];
    const life = rival.bLife(percent);
    const weibull_life = weibull.bLife(percent);
    if (life === null || weibull_life === null) return [];
    return [
      message('distribution_matters', { distribution: rival.distribution, percent, life, weibull_life, time_unit }),
    ];
  });
}
