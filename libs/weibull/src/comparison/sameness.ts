import type { Fit } from '../inference/fit.ts';
import { ratioTest, testCommonShape, type RatioTest } from '../likelihood/ratio-tests.ts';
import { condenseForFit, maximumLikelihood, profileAt } from '../likelihood/plain-peak.ts';
import { sumOf } from '../numerics/sums.ts';
import { toLogSample } from '../samples/log-sample.ts';
import type { Sample } from '../samples/sample.ts';

/** Tests a fit's assumed β against the one that its failures give. Null where they give none. */
export function testAssumedShape(fit: Fit): (RatioTest & { readonly estimate: number }) | null {
  const data = condenseForFit(toLogSample(fit.weighted ?? fit.sample));
  const estimate = maximumLikelihood(data)?.shape;
  if (estimate === undefined) return null;
  return { ...ratioTest(profileAt(data, estimate), profileAt(data, fit.model.shape), 1), estimate };
}

/** Tests one β against a β for each sample. Null unless two of them have an estimate. */
export const testSameShape = (samples: readonly Sample[]): RatioTest | null =>
  testCommonShape(samples.map((sample) => condenseForFit(toLogSample(sample))));

/** Tests whether the fits share one shape, and whether one distribution serves them all. `pooled` joins their samples. */
export function testSameness(fits: readonly Fit[], pooled: Sample) {
  const knownShape = fits[0]!.options.shape;
  const groups = fits.map(({ strata }) => strata[0]!.data);
  const together = condenseForFit(toLogSample(pooled), knownShape);
  const shape = knownShape ?? maximumLikelihood(together)?.shape;
  const apart = sumOf(fits.map(({ likelihood }, i) => likelihood?.peak.value ?? profileAt(groups[i]!, knownShape!)));
  const degrees = (fits.length - 1) * (knownShape === undefined ? 2 : 1);
  return {
    commonShape: knownShape === undefined ? testCommonShape(groups) : null,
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
