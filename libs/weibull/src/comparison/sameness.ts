import type { Fit } from '../inference/fit.ts';
import { familyOf } from '../inference/options.ts';
import { ratioTest, testCommonShape, type RatioTest } from '../likelihood/ratio-tests.ts';
import { condenseForFit, maximumLikelihood, profileAt } from '../likelihood/plain-peak.ts';
import { sumOf } from '../numerics/sums.ts';
import { toLogSample } from '../samples/log-sample.ts';
import { toSample, type Observation, type Sample, type Tally } from '../samples/sample.ts';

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

const rowsOf = ({ times, counts }: Tally, status: Observation['status']): Observation[] =>
  Array.from(times, (time, i) => ({ time, status, count: counts[i]! }));

function pool(samples: readonly Sample[]): Sample {
  const observations = samples.flatMap(({ failed, suspended, intervals }) => [
    ...rowsOf(failed, 'failed'),
    ...rowsOf(suspended, 'suspended'),
    ...intervals.map(({ start, end, count }) => ({ start, time: end, status: 'interval' as const, count })),
  ]);
  // A sample no longer knows which unit entered when, and the likelihood need not.
  const entries = samples.flatMap(({ entered }) => rowsOf(entered, 'suspended'));
  return { ...toSample(observations), entered: toSample(entries).suspended };
}

/** Whether the fits are plain ones of one model, so that pooling their samples gives its special case. */
const canBePooled = (fits: readonly Fit[]): boolean =>
  fits.every(
    ({ mission, options }) =>
      mission === undefined &&
      options.shapeRange === undefined &&
      options.shape === fits[0]!.options.shape &&
      familyOf(options) === familyOf(fits[0]!.options),
  );

/**
 * Tests whether the fits share one shape, and whether one distribution serves them all. Both are null where the fits
 * have different models, a range for β, or a stress term that was estimated.
 */
export function testSameness(fits: readonly Fit[]) {
  if (!canBePooled(fits)) return { commonShape: null, commonDistribution: null };
  const knownShape = fits[0]!.options.shape;
  const family = familyOf(fits[0]!.options);
  const groups = fits.map(({ strata }) => strata[0]!.data);
  const together = condenseForFit(toLogSample(pool(fits.map((fit) => fit.weighted ?? fit.sample))), knownShape);
  const shape = knownShape ?? maximumLikelihood(together, family)?.shape;
  const apart = sumOf(fits.map(({ likelihood }, i) => likelihood?.peak.value ?? profileAt(groups[i]!, knownShape!)));
  const degrees = (fits.length - 1) * (knownShape === undefined ? 2 : 1);
  return {
    commonShape: knownShape === undefined ? testCommonShape(groups, family) : null,
    commonDistribution: shape === undefined ? null : ratioTest(apart, profileAt(together, shape, family), degrees),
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
