import type { BoundsMethod, Estimate } from '@motorlife/domain';
import type { Limit } from '../bounds/bounds.ts';
import { ConditionalBounds } from '../bounds/conditional.ts';
import { levelDistribution } from '../bounds/known-shape.ts';
import { deviateOf, fromLog } from '../estimate.ts';
import type { Fit } from '../fit.ts';
import { powerSum } from '../log-sample.ts';
import { betaLogOdds, betaProbability } from '../numerics/beta.ts';
import { normalProbability } from '../numerics/normal.ts';
import { peakValue } from '../numerics/peak.ts';
import { closeBracket, findRoot } from '../numerics/root.ts';
import { bLife, logValue } from '../quantity.ts';

export interface LifeRatio {
  /** The second fit's B-life over the first's, with a two-sided interval. */
  readonly ratio: Estimate;
  /** The confidence that the ratio is above 1. */
  readonly probabilityLonger: number;
  readonly method: BoundsMethod;
}

/** Bounds on the logarithm of the ratio, and the confidence that it is above 0. */
type Difference = readonly [lower: number, upper: number, probability: number];

/** The distribution of the logarithm of a life. */
interface LogLife {
  readonly limit: Limit;
  probability(y: number): number;
}

/** The convolution of two distributions, summed over normal scores of the narrower one. */
function convolve(first: LogLife, second: LogLife, z: number): Difference {
  const [firstWidth, secondWidth] = [first.limit(z) - first.limit(-z), second.limit(z) - second.limit(-z)];
  if (firstWidth > secondWidth) {
    const [lower, upper, probability] = convolve(second, first, z);
    return [-upper, -lower, 1 - probability];
  }
  const nodes: { y: number; weight: number }[] = [];
  const below = (difference: number): number =>
    nodes.reduce((sum, { y, weight }) => sum + weight * second.probability(y + difference), 0) /
    nodes.reduce((sum, { weight }) => sum + weight, 0);
  const centre = first.limit(0);
  let bounds = [second.limit(-z) - centre, second.limit(z) - centre];
  for (let step = 0.5, settled = false; !settled && step > 0.005; step /= 2) {
    const isFirst = nodes.length === 0;
    for (let score = isFirst ? -4.5 : step - 4.5; score <= 4.5; score += isFirst ? step : 2 * step) {
      nodes.push({ y: first.limit(score), weight: Math.exp((-score * score) / 2) });
    }
    const previous = bounds;
    bounds = [normalProbability(-z), normalProbability(z)].map((p, i) =>
      findRoot((difference) => below(difference) - p, previous[i]!, firstWidth * (isFirst ? 0.2 : 0.002), 1e-7),
    );
    settled = !isFirst && bounds.every((bound, i) => Math.abs(bound - previous[i]!) < 2e-4 * (1 + Math.abs(bound)));
  }
  return [bounds[0]!, bounds[1]!, Math.min(1, Math.max(0, 1 - below(0)))];
}

/**
 * Independent likelihoods add, so the profile of a difference shares z² between the two in the most extreme way.
 * Conditional bounds take part as they are: the profile likelihood of a small test would be far too narrow.
 */
function profile(first: Limit, second: Limit, z: number): Difference {
  const limit: Limit = (total) => {
    const sign = total < 0 ? -1 : 1;
    const split = (angle: number): number => sign * (second(total * Math.cos(angle)) - first(-total * Math.sin(angle)));
    return sign * peakValue(split, 0, Math.PI / 2, 1e-4);
  };
  const [least, most] = [limit(-6), limit(6)];
  const score = least >= 0 ? -6 : most <= 0 ? 6 : closeBracket(limit, -6, least, 6, most, 1e-6);
  return [limit(-z), limit(z), normalProbability(-score)];
}

/**
 * With a known shape, (η₂/η₁)ᵝ is S₂/S₁ times the odds of a beta variable, which is the F form of docs/methods.md.
 * Each side counts one failure more against itself; of the two probabilities that gives, the more cautious is taken.
 */
function byKnownShape(first: Fit, second: Fit, z: number): Difference {
  const { shape } = first.model;
  const logSum = ({ strata, model }: Fit): number =>
    Math.log(powerSum(strata[0]!.data, shape).sum) + shape * Math.log(model.origin);
  const exposure = logSum(second) - logSum(first);
  const [r1, r2] = [first.sample.failures, second.sample.failures];
  const tail = normalProbability(-z);
  const share = 1 / (1 + Math.exp(exposure));
  const atLeast = r1 === 0 ? 0 : 1 - betaProbability(share, r1, r2 + 1);
  const atMost = r2 === 0 ? 1 : 1 - betaProbability(share, r1 + 1, r2);
  return [
    r1 === 0 ? -Infinity : (exposure + betaLogOdds(tail, r1, r2 + 1)) / shape,
    r2 === 0 ? Infinity : (exposure + betaLogOdds(1 - tail, r1 + 1, r2)) / shape,
    Math.min(atMost, Math.max(atLeast, 0.5)),
  ];
}

/** `byKnownShape` where interval records leave no closed form. */
function byKnownShapeInspected(first: Fit, second: Fit, z: number): Difference {
  const logScale = ({ strata, model: { origin, parameters, shape } }: Fit, extra: 0 | 1): LogLife => {
    const levels = levelDistribution(strata[0]!.data, parameters, extra);
    return {
      limit: (at) => Math.log(origin) + levels.quantile(normalProbability(at)) / shape,
      probability: (y) => levels.probability(shape * (y - Math.log(origin))),
    };
  };
  const low = first.sample.failures === 0 ? null : convolve(logScale(first, 0), logScale(second, 1), z);
  const high = second.sample.failures === 0 ? null : convolve(logScale(first, 1), logScale(second, 0), z);
  return [low?.[0] ?? -Infinity, high?.[1] ?? Infinity, Math.min(high?.[2] ?? 1, Math.max(low?.[2] ?? 0, 0.5))];
}

/** Compares one B-life of two plain fits made with the same options. Each enters with its own method of bounds. */
export function lifeRatio(first: Fit, second: Fit, percent: number): LifeRatio {
  const z = deviateOf({ level: first.model.confidence.level, sides: 'two' });
  const [one, other] = [first.model, second.model];
  const method = one.boundsMethod === other.boundsMethod ? one.boundsMethod : 'likelihood_ratio';
  const [life, otherLife] = [bLife(one.origin, percent), bLife(other.origin, percent)];
  const inspected = first.sample.intervals.length + second.sample.intervals.length > 0;
  const [lower, upper, probabilityLonger] =
    one.bounds instanceof ConditionalBounds && other.bounds instanceof ConditionalBounds
      ? convolve(one.bounds.distributionOf(life), other.bounds.distributionOf(otherLife), z)
      : method === 'chi_square'
        ? (inspected ? byKnownShapeInspected : byKnownShape)(first, second, z)
        : profile(one.bounds.of(life), other.bounds.of(otherLife), z);
  const estimate = fromLog(logValue(otherLife, other.parameters) - logValue(life, one.parameters));
  return { ratio: { estimate, lower: fromLog(lower), upper: fromLog(upper) }, probabilityLonger, method };
}
