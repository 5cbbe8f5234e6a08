import { condenseSample } from '../condense.ts';
import type { Fit } from '../fit.ts';
import { toLogSample } from '../log-sample.ts';
import { maximumLikelihood } from '../mle.ts';
import type { Sample } from '../sample.ts';
import { profileAt, ratioTest, testCommonShape } from './homogeneity.ts';
import type { RatioTest } from './homogeneity.ts';

/** Tests whether the fits share one shape, and whether one distribution serves them all. `pooled` joins their samples. */
export function testSameness(
  fits: readonly Fit[],
  pooled: Sample,
): { commonShape: RatioTest | null; commonDistribution: RatioTest | null } {
  const known = fits[0]!.options.shape;
  const groups = fits.map(({ strata }) => strata[0]!.data);
  const together = condenseSample(toLogSample(pooled), (data) => known ?? maximumLikelihood(data)?.shape);
  const shape = known ?? maximumLikelihood(together)?.shape;
  const apart = fits.reduce((sum, { surface }, i) => sum + (surface?.height ?? profileAt(groups[i]!, known!)), 0);
  const degrees = (fits.length - 1) * (known === undefined ? 2 : 1);
  return {
    commonShape: known === undefined ? testCommonShape(groups) : null,
    commonDistribution: shape === undefined ? null : ratioTest(apart, profileAt(together, shape), degrees),
  };
}

/** Holm's step-down adjustment, in the order given: the chance of any false finding is then at most the level. */
export function holm(pValues: readonly number[]): number[] {
  const order = pValues.map((_, i) => i).sort((a, b) => pValues[a]! - pValues[b]!);
  const adjusted = [...pValues];
  let highest = 0;
  order.forEach((index, rank) => {
    highest = Math.max(highest, Math.min(1, (order.length - rank) * pValues[index]!));
    adjusted[index] = highest;
  });
  return adjusted;
}
