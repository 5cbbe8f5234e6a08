import type { Distribution, FailurePattern, ModelCheck } from '@motorlife/domain';
import { aiccOf, compoundRivals, fitRivals, fitSample, type Rival } from '@motorlife/weibull';
import { compoundOf } from '../settings/models.ts';
import { orNull } from '../verdict/refits.ts';
import { isCompound, type AnyFit } from '../verdict/subject.ts';

/** AICc values closer than this do not tell two distributions apart. */
export const CLEAR_LEAD = 2;
/** A compound distribution bends to chance, and needs more: on Weibull data it gets this lead in under 1 % of tests. */
const CLEAR_LEADS: Partial<Record<Distribution, number>> = { weibull3: 6, defective: 6, mixture: 10 };

/** The fitted distribution and the others, fitted to the same data. */
export interface Contest {
  readonly check: ModelCheck;
  readonly own: Rival;
  /** The simple ones that fit about as well as it does or better, and the compound ones that fit clearly better. */
  readonly contenders: readonly Rival[];
}

const leadOf = (rival: Rival, own: Rival): number => (own.aicc ?? NaN) - (rival.aicc ?? NaN);

export const isClearlyBetter = (rival: Rival, own: Rival): boolean =>
  leadOf(rival, own) > (CLEAR_LEADS[rival.distribution] ?? CLEAR_LEAD);

/** The compound distributions take no stresses, and no modes that were spread over intervals. */
function rivalsOf(fit: AnyFit, isAsTested: boolean): Rival[] {
  if (!isCompound(fit)) {
    const simple = fitRivals(fit);
    return simple.length > 0 && isAsTested && !fit.weighted ? [...simple, ...compoundRivals(fit.sample)] : simple;
  }
  const { distribution, model, sample, options, logLikelihood } = fit;
  const plain = orNull(() => fitSample(sample, options));
  const own: Rival = {
    distribution,
    logLikelihood,
    aicc: aiccOf(logLikelihood, model.compound.parameters.length, sample.units),
    bLife: (percent) => Math.exp(model.logLife(percent).estimate) || null,
    cumulativeHazard: (time) => model.cumulativeHazard(time) ?? 0,
  };
  const others = compoundRivals(sample).filter((rival) => rival.distribution !== distribution);
  return [...(plain ? fitRivals(plain) : []), own, ...others];
}

/** Undefined with a known shape, or a range for it. */
export function fitContest(
  fit: AnyFit,
  fitted: Distribution,
  pattern: FailurePattern | null,
  isAsTested: boolean,
): Contest | undefined {
  const rivals = rivalsOf(fit, isAsTested);
  const own = rivals.find(({ distribution }) => distribution === fitted);
  if (own === undefined) return undefined;
  // The exponential is the Weibull with β = 1, so an interval on β that excludes 1 has ruled it out, even where it
  // leads by AICc's penalty alone.
  const simple = rivals.filter((rival) => !compoundOf(rival));
  const ranked = rivals.filter((rival) => {
    if (compoundOf(rival)) return rival === own || simple.every((other) => isClearlyBetter(rival, other));
    return rival.distribution !== 'exponential' || pattern === 'random';
  });
  const best = ranked.reduce((leader, rival) =>
    (rival.aicc ?? Infinity) < (leader.aicc ?? -Infinity) ? rival : leader,
  );
  const distributions = rivals.map(({ distribution, logLikelihood, aicc, bLife }) => ({
    distribution,
    log_likelihood: logLikelihood,
    aicc,
    b10: finiteOrNull(bLife(10)),
  }));
  const contends = (rival: Rival) =>
    compoundOf(rival) ? isClearlyBetter(rival, own) : leadOf(rival, own) > -CLEAR_LEAD;
  return {
    check: { best: best.aicc === null ? null : best.distribution, distributions },
    own,
    contenders: ranked.filter((rival) => rival !== own && contends(rival)),
  };
}

export const finiteOrNull = (life: number | null): number | null => (life === Infinity ? null : life);
