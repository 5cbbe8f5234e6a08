import { WEIBULL } from '../family.ts';
import { logLikelihood } from '../likelihood.ts';
import type { Parameters } from '../likelihood.ts';
import { powerSum } from '../log-sample.ts';
import type { LogSample } from '../log-sample.ts';
import { normalProbability } from '../numerics/normal.ts';
import { findRoot } from '../numerics/root.ts';
import { logGammaTable } from '../numerics/table.ts';
import { logValue } from '../quantity.ts';
import type { Bounds, BoundsMethod, Limit } from './bounds.ts';

/** With β given, every quantity is a monotone function of the level, and takes its bounds from those of the level. */
function fromLevel(method: BoundsMethod, shape: number, limit: Limit): Bounds {
  const levels = new Map<number, number>();
  const levelAt = (z: number): number => levels.get(z) ?? levels.set(z, limit(z)).get(z)!;
  return {
    method,
    shape: (z) => z * Infinity,
    of: (quantity) => (z) => logValue(quantity, { level: levelAt(quantity.slope(shape) > 0 ? z : -z), shape }),
  };
}

/**
 * Weibayes bounds for right-censored data. With S = Σ tᵝ and r failures, at one-sided level q, ηᵝ lies between
 * 2S/χ²(q; 2r + 2) and 2S/χ²(1 − q; 2r). With no failure there is no upper bound.
 */
export function chiSquareBounds(data: LogSample, shape: number): Bounds {
  const { sum } = powerSum(data, shape);
  return fromLevel('chi_square', shape, (z) => {
    const events = z < 0 ? data.failures + 1 : data.failures;
    return events === 0 ? Infinity : Math.log(sum / events) - logGammaTable(events).quantile(normalProbability(-z));
  });
}

/** Likelihood-ratio bounds with β given, for interval records, to which the χ² bounds do not apply. */
export function knownShapeRatioBounds(data: LogSample, { level, shape }: Parameters): Bounds {
  const height = logLikelihood(data, WEIBULL, level, shape).value;
  const signedRoot = (at: number): number =>
    Math.sign(at - level) * Math.sqrt(2 * Math.max(0, height - logLikelihood(data, WEIBULL, at, shape).value));
  return fromLevel('likelihood_ratio', shape, (z) =>
    findRoot((at) => signedRoot(at) - z, level, 1 / Math.sqrt(data.failures)),
  );
}
