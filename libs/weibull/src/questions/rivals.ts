import type { Distribution } from '@motorlife/domain';
import { fromLog } from '../estimate.ts';
import { LOGNORMAL, WEIBULL } from '../family.ts';
import type { Fit } from '../fit.ts';
import { bestLevel, gentleShape } from '../mle.ts';
import { EFFECT, LEVEL, maximize, SHAPE } from '../newton.ts';
import { normalQuantile } from '../numerics/normal.ts';

/** One distribution fitted to the data by maximum likelihood. */
export interface Rival {
  readonly distribution: Distribution;
  readonly logLikelihood: number;
  /** −2·ln L + 2k + 2k(k + 1)/(n − k − 1) for k parameters and n units; null unless n > k + 1. Lower is better. */
  readonly aicc: number | null;
  bLife(percent: number): number | null;
}

/** The Weibull, lognormal and exponential fits, each with the same dependence on temperature. None with a known shape. */
export function fitRivals({ strata, surface, sample, model }: Fit): Rival[] {
  if (surface === null) return [];
  const free = strata.length > 1 ? [LEVEL, EFFECT] : [LEVEL];
  const rival = (distribution: Distribution, logLikelihood: number, level: number, shape: number): Rival => {
    const k = free.length + (distribution === 'exponential' ? 0 : 1);
    const spare = sample.units - k - 1;
    const deviate = (p: number): number =>
      distribution === 'lognormal' ? normalQuantile(p) : Math.log(-Math.log1p(-p));
    return {
      distribution,
      logLikelihood,
      aicc: spare > 0 ? 2 * k - 2 * logLikelihood + (2 * k * (k + 1)) / spare : null,
      bLife: (percent) => fromLog(Math.log(model.origin) + (deviate(percent / 100) + level) / shape),
    };
  };
  const { data } = strata[0]!;
  const { peak } = surface;
  const gentle = [0, strata.reduce((least, one) => Math.min(least, gentleShape(one.data)), Infinity), 0];
  const nearby = strata.length > 1 ? gentle : [0.6 * peak.level - 0.3, 0.6 * peak.shape, 0];
  const lognormal =
    maximize(strata, LOGNORMAL, nearby, [...free, SHAPE]) ?? maximize(strata, LOGNORMAL, gentle, [...free, SHAPE]);
  const exponential = maximize(strata, WEIBULL, [strata.length > 1 ? 0 : bestLevel(data, 1), 1, 0], free);
  const rivals = [rival('weibull', surface.height, peak.level, peak.shape)];
  if (lognormal) rivals.push(rival('lognormal', lognormal.value, lognormal.point[LEVEL]!, lognormal.point[SHAPE]!));
  if (exponential) rivals.push(rival('exponential', exponential.value, exponential.point[LEVEL]!, 1));
  return rivals;
}
