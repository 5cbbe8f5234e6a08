import { condenseSample } from '../condense.ts';
import type { Fit } from '../fit.ts';
import { toLogSample } from '../log-sample.ts';
import { maximumLikelihood } from '../mle.ts';
import type { Sample } from '../sample.ts';
import { profileAt, ratioTest, testCommonShape } from './homogeneity.ts';
import type { RatioTest } from './homogeneity.ts';

const dataOf = (sample: Sample) => condenseSample(toLogSample(sample), (data) => maximumLikelihood(data)?.shape);

/** Tests a fit's assumed β against the one that its failures give. Null where they give none. */
export function testAssumedShape(fit: Fit): (RatioTest & { readonly estimate: number }) | null {
  const data = dataOf(fit.weighted ?? fit.sample);
  const estimate = maximumLikelihood(data)?.shape;
  if (estimate === undefined) return null;
  return { ...ratioTest(profileAt(data, estimate), profileAt(data, fit.model.shape), 1), estimate };
}

/** Tests one β against a β for each sample. Null unless two of them have an estimate. */
export const testSameShape = (samples: readonly Sample[]): RatioTest | null => testCommonShape(samples.map(dataOf));
