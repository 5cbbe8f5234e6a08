import type { CompoundDistribution } from '@motorlife/domain';
import { fitCompound, type CompoundFit } from '../compound/fit.ts';
import type { FitOptions } from '../inference/options.ts';
import { randomStream, type Uniform } from '../numerics/random.ts';
import { toSample, type Observation } from '../samples/sample.ts';
import { failed, OPTIONS, suspended } from './samples.ts';

const weibull = (uniform: Uniform, shape: number, scale: number): number =>
  scale * (-Math.log(uniform())) ** (1 / shape);

const DRAWS = {
  weibull3: (uniform: Uniform) => 500 + weibull(uniform, 2, 1000),
  defective: (uniform: Uniform) => (uniform() < 0.3 ? weibull(uniform, 1.5, 500) : Infinity),
  mixture: (uniform: Uniform) => (uniform() < 0.25 ? weibull(uniform, 1.5, 300) : weibull(uniform, 4, 2000)),
};

/** Simulated units, each of which is watched up to an age between 1,000 and 4,000. */
export function simulated(distribution: CompoundDistribution, units: number): Observation[] {
  const uniform = randomStream(2027, units);
  return Array.from({ length: units }, () => {
    const life = DRAWS[distribution](uniform);
    const end = 1000 + 3000 * uniform();
    return life < end ? failed(life) : suspended(end);
  });
}

export const fitAs = (
  distribution: CompoundDistribution,
  rows: readonly Observation[],
  options: Partial<FitOptions> = {},
): CompoundFit => fitCompound(distribution, toSample(rows), { ...OPTIONS, ...options });

/** Bounds at χ²(1), with no margin. */
export const BY_RATIO = { bounds: 'likelihood_ratio' } as const;
