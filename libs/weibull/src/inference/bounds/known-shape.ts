import type { BoundsMethod } from '@motorlife/domain';
import { WEIBULL } from '../../distributions/weibull.ts';
import type { Parameters } from '../../distributions/quantities.ts';
import { logLikelihood } from '../../likelihood/log-likelihood.ts';
import { normalProbability } from '../../numerics/normal.ts';
import { findRoot } from '../../numerics/root.ts';
import { DistributionTable, logGammaTable } from '../../numerics/table.ts';
import { watchedSum, type LogSample } from '../../samples/log-sample.ts';
import type { Bounds, Limit } from './bounds.ts';

/** With β given, every quantity is a monotone function of the level, and takes its bounds from those of the level. */
function fromLevel(method: BoundsMethod, shape: number, limit: Limit): Bounds {
  const levels = new Map<number, number>();
  const levelAt = (z: number): number => {
    if (!levels.has(z)) levels.set(z, limit(z));
    return levels.get(z)!;
  };
  return {
    method,
    shape: (z) => z * Infinity,
    of(quantity) {
      const risesWithLevel = quantity.slope({ level: 0, shape }) > 0;
      return (z) => quantity.at({ level: levelAt(risesWithLevel ? z : -z), shape });
    },
  };
}

/** Bounds that were made for a likelihood whose shape was held. */
export const atKnownShape = (bounds: Bounds, shape: number): Bounds =>
  fromLevel(bounds.method, shape, bounds.of({ at: ({ level }) => level, slope: () => 1 }));

/**
 * Weibayes bounds for exact times. With S = Σ (tᵝ − entryᵝ) and r failures, at one-sided level q, ηᵝ lies between
 * 2S/χ²(q; 2r + 2) and 2S/χ²(1 − q; 2r). With no failure there is no upper bound.
 */
export function chiSquareBounds(data: LogSample, shape: number): Bounds {
  const sum = watchedSum(data, shape);
  return fromLevel('chi_square', shape, (z) => {
    const events = z < 0 ? data.failures + 1 : data.failures;
    return events === 0 ? Infinity : Math.log(sum / events) - logGammaTable(events).quantile(normalProbability(-z));
  });
}

/**
 * The likelihood at a known shape as a distribution of the level, with `extra` failures more. With exact times,
 * S·exp(−level) then follows Gamma(r + `extra`), which is what the χ² bounds rest on. Needs r + `extra` above 0.
 */
export function levelDistribution(data: LogSample, { level, shape }: Parameters, extra: 0 | 1): DistributionTable {
  const logDensity = (at: number) => {
    const { value, byLevel, levelLevel } = logLikelihood(data, WEIBULL, at, shape);
    return { value: value - extra * at, slope: byLevel - extra, curvature: levelLevel };
  };
  const start = data.failures === 0 ? Math.log(watchedSum(data, shape)) : level;
  return new DistributionTable(logDensity, start, 0.1 / Math.sqrt(data.failures + extra), 27);
}

/**
 * The χ² bounds carried over to interval records: the lower bound on life counts one failure more. They tend to the χ²
 * bounds as the intervals narrow, and with one inspection of equal units the lower is that of Clopper and Pearson.
 */
export function inspectedChiSquareBounds(data: LogSample, peak: Parameters): Bounds {
  const tables: DistributionTable[] = [];
  return fromLevel('chi_square', peak.shape, (z) => {
    const extra = z < 0 ? 1 : 0;
    tables[extra] ??= levelDistribution(data, peak, extra);
    return tables[extra].quantile(normalProbability(z));
  });
}

/** Likelihood-ratio bounds with β given, for interval records. With few failures they are optimistic. */
export function knownShapeRatioBounds(data: LogSample, { level, shape }: Parameters): Bounds {
  const height = logLikelihood(data, WEIBULL, level, shape).value;
  const signedRoot = (at: number): number =>
    Math.sign(at - level) * Math.sqrt(2 * Math.max(0, height - logLikelihood(data, WEIBULL, at, shape).value));
  return fromLevel('likelihood_ratio', shape, (z) =>
    findRoot((at) => signedRoot(at) - z, level, 1 / Math.sqrt(data.failures)),
  );
}
