import type { BoundsMethod, Estimate } from '@motorlife/domain';
import { bLife } from '../distributions/quantities.ts';
import type { Limit } from '../inference/bounds/bounds.ts';
import { ConditionalBounds } from '../inference/bounds/conditional.ts';
import { levelDistribution } from '../inference/bounds/known-shape.ts';
import { deviateOf, fromLog } from '../inference/confidence.ts';
import type { Fit } from '../inference/fit.ts';
import { betaLogOdds, betaProbability } from '../numerics/beta.ts';
import { normalProbability } from '../numerics/normal.ts';
import { peakValue } from '../numerics/peak.ts';
import { closeBracket, findRoot } from '../numerics/root.ts';
import { sumOf } from '../numerics/sums.ts';
import { watchedSum } from '../samples/log-sample.ts';

interface LifeRatio {
  /** The second fit's B-life over the first's, with a two-sided interval. */
  readonly ratio: Estimate;
  /** The confidence that the ratio is above 1. */
  readonly probabilityLonger: number;
  readonly method: BoundsMethod;
}

/** Bounds on the difference of two log lives, and the confidence that it is above 0. */
interface Difference {
  readonly lower: number;
  readonly upper: number;
  readonly probability: number;
}

/** The distribution of the logarithm of a life. */
interface LogLife {
  readonly limit: Limit;
  probability(y: number): number;
}

/** Convolves two distributions by summing over normal scores of the narrower, on a grid that is halved until it settles. */
function convolve(first: LogLife, second: LogLife, z: number): Difference {
  const firstWidth = first.limit(z) - first.limit(-z);
  if (firstWidth > second.limit(z) - second.limit(-z)) {
    const reversed = convolve(second, first, z);
    return { lower: -reversed.upper, upper: -reversed.lower, probability: 1 - reversed.probability };
  }
  const nodes: { y: number; weight: number }[] = [];
  const chanceBelow = (difference: number): number =>
    sumOf(nodes.map(({ y, weight }) => weight * second.probability(y + difference))) /
    sumOf(nodes.map(({ weight }) => weight));
  const tails = [normalProbability(-z), normalProbability(z)];
  const centre = first.limit(0);
  let bounds = [second.limit(-z) - centre, second.limit(z) - centre];
  for (let step = 0.5; step > 0.005; step /= 2) {
    // Each round after the first adds only the scores halfway between those that it already has.
    const isFirst = nodes.length === 0;
    for (let score = isFirst ? -4.5 : step - 4.5; score <= 4.5; score += isFirst ? step : 2 * step) {
      nodes.push({ y: first.limit(score), weight: Math.exp((-score * score) / 2) });
    }
    const previous = bounds;
    const stride = firstWidth * (isFirst ? 0.2 : 0.002);
    bounds = tails.map((p, i) => findRoot((difference) => chanceBelow(difference) - p, previous[i]!, stride, 1e-7));
    if (!isFirst && bounds.every((bound, i) => Math.abs(bound - previous[i]!) < 2e-4 * (1 + Math.abs(bound)))) break;
  }
  return { lower: bounds[0]!, upper: bounds[1]!, probability: Math.min(1, Math.max(0, 1 - chanceBelow(0))) };
}

/**
 * Independent log-likelihoods add, so a bound on the difference splits z² between the two fits in the most extreme way.
 * A fit with conditional bounds enters with those, since the profile likelihood of a small test is far too narrow.
 */
function profile(first: Limit, second: Limit, z: number): Difference {
  const limit: Limit = (total) => {
    const sign = total < 0 ? -1 : 1;
    const split = (angle: number): number => sign * (second(total * Math.cos(angle)) - first(-total * Math.sin(angle)));
    return sign * peakValue(split, 0, Math.PI / 2, 1e-4);
  };
  const scoreOfZero = (): number => {
    const least = limit(-6);
    const most = limit(6);
    if (least >= 0) return -6;
    return most <= 0 ? 6 : closeBracket(limit, -6, least, 6, most, 1e-6);
  };
  const probability = normalProbability(-scoreOfZero());
  return { lower: limit(-z), upper: limit(z), probability };
}

/** With a known shape, the confidence that the ratio is above 1 has a range. This is its point nearest to a half. */
const cautious = (atLeast: number, atMost: number): number => Math.min(atMost, Math.max(atLeast, 0.5));

/**
 * With a known shape, (η₂/η₁)ᵝ is S₂/S₁ times the odds of a beta variable, which is the F form of docs/methods.md.
 * The lower bound counts one failure more for the second fit, and the upper bound one more for the first.
 */
function byKnownShape(first: Fit, second: Fit, z: number): Difference {
  const { shape } = first.model;
  const logSum = ({ strata, model }: Fit): number =>
    Math.log(watchedSum(strata[0]!.data, shape)) + shape * Math.log(model.origin);
  const exposure = logSum(second) - logSum(first);
  const r1 = first.sample.failures;
  const r2 = second.sample.failures;
  const tail = normalProbability(-z);
  const share = 1 / (1 + Math.exp(exposure));
  const atLeast = r1 === 0 ? 0 : 1 - betaProbability(share, r1, r2 + 1);
  const atMost = r2 === 0 ? 1 : 1 - betaProbability(share, r1 + 1, r2);
  return {
    lower: r1 === 0 ? -Infinity : (exposure + betaLogOdds(tail, r1, r2 + 1)) / shape,
    upper: r2 === 0 ? Infinity : (exposure + betaLogOdds(1 - tail, r1 + 1, r2)) / shape,
    probability: cautious(atLeast, atMost),
  };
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
  const probability = cautious(low?.probability ?? 0, high?.probability ?? 1);
  return { lower: low?.lower ?? -Infinity, upper: high?.upper ?? Infinity, probability };
}

/** Compares one B-life of two plain fits made with the same options. Each enters with its own method of bounds. */
export function lifeRatio(first: Fit, second: Fit, percent: number): LifeRatio {
  const z = deviateOf({ level: first.model.confidence.level, sides: 'two' });
  const firstBounds = first.model.bounds;
  const secondBounds = second.model.bounds;
  const firstLife = bLife(first.model.axes, percent);
  const secondLife = bLife(second.model.axes, percent);
  const method = firstBounds.method === 'conditional' ? secondBounds.method : firstBounds.method;
  const difference = (): Difference => {
    if (firstBounds instanceof ConditionalBounds && secondBounds instanceof ConditionalBounds) {
      return convolve(firstBounds.distributionOf(firstLife), secondBounds.distributionOf(secondLife), z);
    }
    if (method !== 'chi_square') return profile(firstBounds.of(firstLife), secondBounds.of(secondLife), z);
    const isInspected = first.sample.intervals.length + second.sample.intervals.length > 0;
    return isInspected ? byKnownShapeInspected(first, second, z) : byKnownShape(first, second, z);
  };
  const { lower, upper, probability } = difference();
  const estimate = fromLog(secondLife.at(second.model.parameters) - firstLife.at(first.model.parameters));
  return { ratio: { estimate, lower: fromLog(lower), upper: fromLog(upper) }, probabilityLonger: probability, method };
}
