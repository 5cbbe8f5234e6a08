import { WEIBULL } from '../family.ts';
import { logLikelihood } from '../likelihood.ts';
import type { LogSample } from '../log-sample.ts';
import { bestLevel, maximumLikelihood } from '../mle.ts';
import { chiSquareTail } from '../numerics/gamma.ts';
import { peakValue } from '../numerics/peak.ts';

/** A likelihood-ratio test, referred to χ². */
export interface RatioTest {
  readonly statistic: number;
  readonly degrees: number;
  readonly pValue: number;
}

export function ratioTest(free: number, restricted: number, degrees: number): RatioTest {
  const statistic = Math.max(0, 2 * (free - restricted));
  return { statistic, degrees, pValue: chiSquareTail(statistic, degrees) };
}

/** The greatest log-likelihood at a given shape. Where the scale runs off to 0 or infinity, it is the limit, 0. */
export function profileAt(data: LogSample, shape: number): number {
  const level = bestLevel(data, shape);
  return Number.isFinite(level) ? logLikelihood(data, WEIBULL, level, shape).value : 0;
}

/** The greatest log-likelihood with a scale for each group and one shape, which lies between `least` and `most`. */
export function commonShapeHeight(groups: readonly LogSample[], least: number, most: number): number {
  const height = (logShape: number): number =>
    groups.reduce((sum, data) => sum + profileAt(data, Math.exp(logShape)), 0);
  return peakValue(height, Math.log(least), Math.log(most), 1e-8);
}

/** Tests one shape against a shape for each group, among the groups that have an estimate. Null with fewer than two. */
export function testCommonShape(groups: readonly LogSample[]): RatioTest | null {
  const fitted = groups.flatMap((data) => {
    const shape = maximumLikelihood(data)?.shape;
    return shape === undefined ? [] : [{ data, shape }];
  });
  if (fitted.length < 2) return null;
  const shapes = fitted.map(({ shape }) => shape).sort((a, b) => a - b);
  const apart = fitted.reduce((sum, { data, shape }) => sum + profileAt(data, shape), 0);
  const samples = fitted.map(({ data }) => data);
  return ratioTest(apart, commonShapeHeight(samples, shapes[0]!, shapes.at(-1)!), fitted.length - 1);
}
