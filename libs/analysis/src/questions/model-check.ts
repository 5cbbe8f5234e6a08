import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { fitRivals } from '@motorlife/weibull';
import type { Estimate, Fit, Rival } from '@motorlife/weibull';
import { isOutside } from '../cautions.ts';
import type { FailurePattern, ModelCheck, TargetResult } from '../result.ts';

/** AICc values closer than this do not tell two distributions apart. */
const CLEAR_LEAD = 2;
/** The factor by which a clearly better distribution's B10 must differ to be worth a warning. */
const LARGE_CHANGE = 1.2;

interface Answers {
  readonly b10: Estimate;
  readonly pattern: FailurePattern;
  readonly target: TargetResult | undefined;
}

/** The percent of a B-life on which `rival` gives another answer than the Weibull fit, if there is one. */
function disputedPercent(rival: Rival, weibull: Rival, { b10, pattern, target }: Answers): number | undefined {
  const lead = (weibull.aicc ?? NaN) - (rival.aicc ?? NaN);
  // The exponential is the Weibull with β = 1, so an interval on β that excludes 1 has already ruled it out.
  if (!(lead > -CLEAR_LEAD) || (rival.distribution === 'exponential' && pattern !== 'random')) return undefined;
  if (target !== undefined && target.verdict !== 'not_shown') {
    const life = rival.bLife(target.percent);
    if (life !== null && life >= target.life !== (target.verdict === 'met')) return target.percent;
  }
  const change = Math.abs(Math.log((rival.bLife(10) ?? NaN) / (weibull.bLife(10) ?? NaN)));
  const isClearlyBetter = rival.distribution === 'lognormal' && lead > CLEAR_LEAD;
  return isOutside(rival.bLife(10), b10) || (isClearlyBetter && change > Math.log(LARGE_CHANGE)) ? 10 : undefined;
}

/** Fits the other distributions, and warns when one that fits as well would change the answer. */
export function checkModel(fit: Fit, answers: Answers): { check: ModelCheck; warnings: Message[] } | undefined {
  const rivals = fitRivals(fit);
  const [weibull, ...others] = rivals;
  if (weibull === undefined) return undefined;
  // In a small sample the exponential can lead by AICc's penalty alone, against the evidence of β's interval.
  const open = rivals.filter(({ distribution }) => distribution !== 'exponential' || answers.pattern === 'random');
  const best = open.reduce((leader, rival) => ((rival.aicc ?? Infinity) < (leader.aicc ?? -Infinity) ? rival : leader));
  const warnings = others.flatMap((rival) => {
    const percent = disputedPercent(rival, weibull, answers);
    if (percent === undefined) return [];
    const [life, weibull_life] = [rival.bLife(percent), weibull.bLife(percent)];
    if (life === null || weibull_life === null) return [];
    return [message('distribution_matters', { distribution: rival.distribution, percent, life, weibull_life })];
  });
  const distributions = rivals.map(({ distribution, logLikelihood, aicc, bLife }) => ({
    distribution,
    log_likelihood: logLikelihood,
    aicc,
    b10: bLife(10),
  }));
  return { check: { best: best.aicc === null ? null : best.distribution, distributions }, warnings };
}
