import type { Family } from '../distributions/family.ts';
import { SHAPE } from '../likelihood/layout.ts';
import { maximumLikelihood, profileAt } from '../likelihood/plain-peak.ts';
import { commonShapeHeight, ratioTest, type RatioTest } from '../likelihood/ratio-tests.ts';
import type { Maximum } from '../numerics/newton.ts';
import { sumOf } from '../numerics/sums.ts';
import type { LogSample } from '../samples/log-sample.ts';

/**
 * A model's peak against a free scale for each group. Null unless more groups have failures than the model needs.
 * The shape that the freely scaled groups share is sought in a wide range around their own shapes and the model's.
 */
export function testLinearity(
  groups: readonly LogSample[],
  { point, value }: Pick<Maximum, 'point' | 'value'>,
  family: Family,
  knownShape: number | undefined,
): RatioTest | null {
  const scaleParameters = point.length - 1;
  const degrees = groups.length - scaleParameters;
  const failing = groups.filter(({ failures }) => failures > 0);
  if (failing.length <= scaleParameters) return null;
  if (knownShape !== undefined)
    return ratioTest(sumOf(failing.map((data) => profileAt(data, knownShape))), value, degrees);
  const shapes = failing.flatMap((data) => maximumLikelihood(data, family)?.shape ?? []);
  if (shapes.length === 0) return null;
  const least = shapes.reduce((low, shape) => Math.min(low, shape), point[SHAPE]!);
  const most = shapes.reduce((high, shape) => Math.max(high, shape), point[SHAPE]!);
  return ratioTest(commonShapeHeight(failing, least / 4, most * 100, family), value, degrees);
}
