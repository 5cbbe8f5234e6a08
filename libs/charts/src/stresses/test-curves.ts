import type { FitAnalysis } from '@motorlife/analysis';
import type { Levels } from '@motorlife/domain';
import { MOST_CURVES, type Curve } from '../curves/subject.ts';
import { styleAt } from '../drawing/style.ts';

/**
 * The curve in service, then one for each steady test, harshest first. A test under the very conditions of service
 * gives its units to the first.
 */
export function curvesByTest(
  { carriage, result }: FitAnalysis,
  inService: Curve,
  isInService: (levels: Levels) => boolean,
  labelOf: (levels: Levels) => string,
): Curve[] {
  const { tests, modelAt } = carriage!;
  const sample = tests.find(({ levels }) => isInService(levels))?.sample ?? null;
  const ofTests = tests
    .filter(({ levels, acceleration }) => acceleration > 0 && !isInService(levels))
    .toReversed()
    .slice(0, MOST_CURVES - 1)
    .map(({ levels, sample }, index): Curve => ({
      label: labelOf(levels),
      style: styleAt(index),
      model: modelAt(levels)!.withoutBounds(),
      distribution: result.distribution,
      parameters: [],
      fit: null,
      sample,
      observedUntil: sample.longest,
      hasBand: false,
      verdicts: [],
    }));
  return [{ ...inService, sample, observedUntil: sample?.longest ?? 0 }, ...ofTests];
}
