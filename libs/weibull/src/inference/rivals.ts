import type { Distribution } from '@motorlife/domain';
import type { Family } from '../distributions/family.ts';
import { LOGNORMAL } from '../distributions/lognormal.ts';
import { bLife, scoreAt } from '../distributions/quantities.ts';
import { WEIBULL } from '../distributions/weibull.ts';
import { LEVEL, SHAPE } from '../likelihood/layout.ts';
import { parametersOf } from '../likelihood/likelihood.ts';
import { levelUnder } from '../likelihood/mix.ts';
import { bestLevel, maximumLikelihood } from '../likelihood/plain-peak.ts';
import { effectIndices, maximizeLikelihood, safeStart } from '../likelihood/strata.ts';
import type { Maximum } from '../numerics/newton.ts';
import { fromLog } from './confidence.ts';
import type { Fit } from './fit.ts';

/** One distribution fitted to the data by maximum likelihood. */
export interface Rival {
  readonly distribution: Distribution;
  readonly logLikelihood: number;
  /** −2·ln L + 2k + 2k(k + 1)/(n − k − 1) for k parameters and n units; null unless n > k + 1. Lower is better. */
  readonly aicc: number | null;
  bLife(percent: number): number | null;
  /** H(t) at the estimates. */
  cumulativeHazard(time: number): number;
}

export function aiccOf(logLikelihood: number, parameters: number, units: number): number | null {
  const spareUnits = units - parameters - 1;
  return spareUnits > 0 ? 2 * parameters - 2 * logLikelihood + (2 * parameters * (parameters + 1)) / spareUnits : null;
}

/** A lognormal distribution that is close to a Weibull one has about this much of its shape, level and effects. */
const LOGNORMAL_SHARE = 0.6;

/** The peak in another family, sought first where the fit's own peak suggests. */
function peakIn(family: Family, { strata, likelihood, mission }: Fit): Maximum | undefined {
  const free = [LEVEL, SHAPE, ...effectIndices(strata)];
  const own = likelihood!.peak.point;
  const share = family === LOGNORMAL ? LOGNORMAL_SHARE : 1 / LOGNORMAL_SHARE;
  // The fit's level is that under its mission, and the strata's that at covariates of 0.
  const level = mission ? 2 * own[LEVEL]! - levelUnder(mission, own) : own[LEVEL]!;
  const near = own.with(LEVEL, level + (family === LOGNORMAL ? -0.5 : 0.3)).map((parameter) => share * parameter);
  const { data } = strata[0]!;
  if (mission === undefined && data.entered.logs.length > 0) {
    const peak = maximumLikelihood(data, family);
    return peak && maximizeLikelihood(strata, family, [peak.level, peak.shape], free);
  }
  return maximizeLikelihood(strata, family, near, free) ?? maximizeLikelihood(strata, family, safeStart(strata), free);
}

/** The Weibull, lognormal and exponential fits, each with the fit's stress terms. There are none with an assumed shape. */
export function fitRivals(fit: Fit): Rival[] {
  const { strata, likelihood, sample, model, mission, logJacobian } = fit;
  if (likelihood === null) return [];
  const effects = effectIndices(strata);
  function rival(distribution: Distribution, family: Family, peak: Maximum | undefined): Rival[] {
    if (peak === undefined) return [];
    const isOwn = peak === likelihood!.peak;
    const parameters = parametersOf(
      mission && !isOwn ? peak.point.with(LEVEL, levelUnder(mission, peak.point)) : peak.point,
    );
    const logLikelihood = peak.value + logJacobian;
    const aicc = aiccOf(logLikelihood, effects.length + (distribution === 'exponential' ? 1 : 2), sample.units);
    const lifeAt = (percent: number) => fromLog(bLife({ family, origin: model.origin }, percent).at(parameters));
    const cumulativeHazard = (time: number) => -family.survival(scoreAt(model.origin, time).at(parameters)).value;
    return [{ distribution, logLikelihood, aicc, bLife: lifeAt, cumulativeHazard }];
  }
  const peakOf = (family: Family) => (family === model.axes.family ? likelihood.peak : peakIn(family, fit));
  const exponentialStart = [mission ? 0 : bestLevel(strata[0]!.data, 1), 1, ...effects.map(() => 0)];
  return [
    ...rival('weibull', WEIBULL, peakOf(WEIBULL)),
    ...rival('lognormal', LOGNORMAL, peakOf(LOGNORMAL)),
    ...rival('exponential', WEIBULL, maximizeLikelihood(strata, WEIBULL, exponentialStart, [LEVEL, ...effects])),
  ];
}
