import type { Family } from '../distributions/family.ts';
import { WEIBULL } from '../distributions/weibull.ts';
import { chiSquareTail } from '../numerics/gamma.ts';
import { peakValue } from '../numerics/peak.ts';
import { sumOf } from '../numerics/sums.ts';
import type { LogSample } from '../samples/log-sample.ts';
import { maximumLikelihood, profileAt } from './plain-peak.ts';

/** A likelihood-ratio test, referred to χ². */
export interface RatioTest {
  readonly statistic: number;
  readonly degrees: number;
  readonly pValue: number;
}

/** `free` and `restricted` are the greatest log-likelihoods of a model and of its special case. */
export function ratioTest(free: number, restricted: number, degrees: number): RatioTest {
  const statistic = Math.max(0, 2 * (free - restricted));
  return { statistic, degrees, pValue: chiSquareTail(statistic, degrees) };
}

/** The greatest log-likelihood with a scale for each group and one shape, which lies between `least` and `most`. */
export function commonShapeHeight(groups: readonly LogSample[], least: number, most: number, family: Family): number {
  const height = (logShape: number): number => sumOf(groups.map((data) => profileAt(data, Math.exp(logShape), family)));
  return peakValue(height, Math.log(least), Math.log(most), 1e-8);
}

/** Tests one shape against a shape for each group, among the groups that have an estimate. Null with fewer than two. */
export function testCommonShape(groups: readonly LogSample[], family = WEIBULL): RatioTest | null {
  const fitted = groups.flatMap((data) => {
    const shape = maximumLikelihood(data, family)?.shape;
    return shape === undefined ? [] : [{ data, shape }];
  });
  if (fitted.length < 2) return null;
  const shapes = fitted.map(({ shape }) => shape).sort((a, b) => a - b);
  const apart = sumOf(fitted.map(({ data, shape }) => profileAt(data, shape, family)));
  const samples = fitted.map(({ data }) => data);
  return ratioTest(apart, commonShapeHeight(samples, shapes[0]!, shapes.at(-1)!, family), fitted.length - 1);
}
