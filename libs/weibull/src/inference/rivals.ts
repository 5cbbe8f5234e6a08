import type { Distribution } from '@motorlife/domain';
import { LOGNORMAL, WEIBULL, type Family } from '../distributions/family.ts';
import { effectIndices, LEVEL, maximizeLikelihood, safeStart, SHAPE } from '../likelihood/strata.ts';
import { bestLevel } from '../likelihood/weibull-peak.ts';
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
}

/** The Weibull, lognormal and exponential fits, each with the fit's stress terms. There are none with a known shape. */
export function fitRivals({ strata, surface, sample, model }: Fit): Rival[] {
  if (surface === null) return [];
  const effects = effectIndices(strata);
  const rival = (distribution: Distribution, family: Family, { point, value }: Omit<Maximum, 'covariance'>): Rival => {
    const k = effects.length + (distribution === 'exponential' ? 1 : 2);
    const spareUnits = sample.units - k - 1;
    return {
      distribution,
      logLikelihood: value,
      aicc: spareUnits > 0 ? 2 * k - 2 * value + (2 * k * (k + 1)) / spareUnits : null,
      bLife: (percent) =>
        fromLog(Math.log(model.origin) + (family.quantile(percent / 100) + point[LEVEL]!) / point[SHAPE]!),
    };
  };
  const { level, shape } = surface.peak;
  const rivals = [rival('weibull', WEIBULL, { point: [level, shape], value: surface.height })];

  // Without stress terms, starts near the answer are at hand, and they save steps.
  const isPlain = effects.length === 0;
  const lognormalFrom = (start: number[]) => maximizeLikelihood(strata, LOGNORMAL, start, [LEVEL, ...effects, SHAPE]);
  const fromWeibull = isPlain ? lognormalFrom([0.6 * level - 0.3, 0.6 * shape]) : undefined;
  const lognormal = fromWeibull ?? lognormalFrom(safeStart(strata));
  if (lognormal) rivals.push(rival('lognormal', LOGNORMAL, lognormal));

  const start = [isPlain ? bestLevel(strata[0]!.data, 1) : 0, 1, ...effects.map(() => 0)];
  const exponential = maximizeLikelihood(strata, WEIBULL, start, [LEVEL, ...effects]);
  if (exponential) rivals.push(rival('exponential', WEIBULL, exponential));
  return rivals;
}
