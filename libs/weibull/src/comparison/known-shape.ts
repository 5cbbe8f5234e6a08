import { levelDistribution } from '../inference/bounds/known-shape.ts';
import type { Fit } from '../inference/fit.ts';
import { betaLogOdds, betaProbability } from '../numerics/beta.ts';
import { normalProbability } from '../numerics/normal.ts';
import { watchedSum } from '../samples/log-sample.ts';
import { convolve, type Difference, type LogLife, type Question } from './difference.ts';

/** With a known shape, the confidence that the ratio is above a value has a range. This is its point nearest to a half. */
const cautious = (atLeast: number, atMost: number): number => Math.min(atMost, Math.max(atLeast, 0.5));

/**
 * With a known shape, (η₂/η₁)ᵝ is S₂/S₁ times the odds of a beta variable, which is the F form of docs/methods.md.
 * The lower bound counts one failure more for the second fit, and the upper bound one more for the first.
 */
function byExactTimes(first: Fit, second: Fit, { z, point }: Question): Difference {
  const { shape } = first.model;
  const logSum = ({ strata, model }: Fit): number =>
    Math.log(watchedSum(strata[0]!.data, shape)) + shape * Math.log(model.origin);
  const exposure = logSum(second) - logSum(first);
  const r1 = first.sample.failures;
  const r2 = second.sample.failures;
  const tail = normalProbability(-z);
  const share = 1 / (1 + Math.exp(exposure - shape * point));
  const atLeast = r1 === 0 ? 0 : 1 - betaProbability(share, r1, r2 + 1);
  const atMost = r2 === 0 ? 1 : 1 - betaProbability(share, r1 + 1, r2);
  return {
    lower: r1 === 0 ? -Infinity : (exposure + betaLogOdds(tail, r1, r2 + 1)) / shape,
    upper: r2 === 0 ? Infinity : (exposure + betaLogOdds(1 - tail, r1 + 1, r2)) / shape,
    probability: cautious(atLeast, atMost),
  };
}

/** `byExactTimes` where interval records leave no closed form. */
function byInspections(first: Fit, second: Fit, question: Question): Difference {
  const logScale = ({ strata, model: { origin, parameters, shape } }: Fit, extra: 0 | 1): LogLife => {
    const levels = levelDistribution(strata[0]!.data, parameters, extra);
    return {
      limit: (at) => Math.log(origin) + levels.quantile(normalProbability(at)) / shape,
      probability: (y) => levels.probability(shape * (y - Math.log(origin))),
    };
  };
  const low = first.sample.failures === 0 ? null : convolve(logScale(first, 0), logScale(second, 1), question);
  const high = second.sample.failures === 0 ? null : convolve(logScale(first, 1), logScale(second, 0), question);
  const probability = cautious(low?.probability ?? 0, high?.probability ?? 1);
  return { lower: low?.lower ?? -Infinity, upper: high?.upper ?? Infinity, probability };
}

/** For two fits with χ² bounds at one β, whose B-lives all have the ratio of their scales. */
export function atOneShape(first: Fit, second: Fit, question: Question): Difference {
  const isInspected = first.sample.intervals.length + second.sample.intervals.length > 0;
  return isInspected ? byInspections(first, second, question) : byExactTimes(first, second, question);
}
