import type { Limit } from '../inference/bounds/bounds.ts';
import { normalProbability } from '../numerics/normal.ts';
import { peakValue } from '../numerics/peak.ts';
import { closeBracket, findRoot } from '../numerics/root.ts';
import { sumOf } from '../numerics/sums.ts';

/** What is asked of the second log life less the first. */
export interface Question {
  /** The normal deviate of each bound. */
  readonly z: number;
  readonly point: number;
}

/** Bounds on that difference, and the confidence that it is above the question's point. */
export interface Difference {
  readonly lower: number;
  readonly upper: number;
  readonly probability: number;
}

/** The distribution of the logarithm of a life. */
export interface LogLife {
  readonly limit: Limit;
  probability(y: number): number;
}

/** The bounds of an assumed β jump at a deviate of 0, so they need its sign to know which end is meant. */
export const LEAST_DEVIATE = 1e-9;

/** Convolves two distributions by summing over normal scores of the narrower, on a grid that is halved until it settles. */
export function convolve(first: LogLife, second: LogLife, { z, point }: Question): Difference {
  const firstWidth = first.limit(z) - first.limit(-z);
  if (firstWidth > second.limit(z) - second.limit(-z)) {
    const reversed = convolve(second, first, { z, point: -point });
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
  return { lower: bounds[0]!, upper: bounds[1]!, probability: Math.min(1, Math.max(0, 1 - chanceBelow(point))) };
}

/**
 * Independent log-likelihoods add, so a bound on the difference splits z² between the two fits in the most extreme way.
 * Each fit enters with its own bounds, since the profile likelihood of a small test is far too narrow. Where one lacks
 * a bound, as a test with no failure does above, the difference lacks the one that rests on it.
 */
export function joinLimits(first: Limit, second: Limit, { z, point }: Question): Difference {
  const limit: Limit = (deviate) => {
    const sign = deviate < 0 ? -1 : 1;
    const total = sign * Math.max(LEAST_DEVIATE, Math.abs(deviate));
    const split = (angle: number): number => sign * (second(total * Math.cos(angle)) - first(-total * Math.sin(angle)));
    return sign * peakValue(split, 0, Math.PI / 2, 1e-4);
  };
  const excess = (deviate: number): number => limit(deviate) - point;
  const scoreOfPoint = (): number => {
    const least = excess(-6);
    if (least >= 0) return -6;
    const most = excess(6);
    return most <= 0 ? 6 : closeBracket(excess, -6, least, 6, most, 1e-6);
  };
  const probability = normalProbability(-scoreOfPoint());
  return { lower: limit(-z), upper: limit(z), probability };
}
