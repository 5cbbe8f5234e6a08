import type { Matrix } from '../numerics/matrix.ts';
import type { Objective } from '../numerics/newton.ts';
import { FIRST_EFFECT, LEVEL, SHAPE } from './layout.ts';

/**
 * Conditions that take turns, each with its share of the time and a covariate for each stress term. The shares add up
 * to 1. Under covariates x and coefficients b, life is used up at the rate exp(−x·b), and under a mix at their mean rate.
 */
export interface Mix {
  readonly shares: readonly number[];
  readonly covariates: readonly (readonly number[])[];
}

/** The logarithm of a mix's rate, and each condition's share of the life that is used up. */
export function rateOf({ shares, covariates }: Mix, coefficients: readonly number[]) {
  const damage = covariates.map((row) => {
    let logRate = 0;
    for (let term = 0; term < row.length; term++) logRate -= row[term]! * coefficients[term]!;
    return logRate;
  });
  const highest = damage.reduce((most, logRate) => Math.max(most, logRate), -Infinity);
  let total = 0;
  for (let i = 0; i < damage.length; i++) {
    damage[i] = shares[i]! * Math.exp(damage[i]! - highest);
    total += damage[i]!;
  }
  for (let i = 0; i < damage.length; i++) damage[i]! /= total;
  return { logRate: highest + Math.log(total), damage };
}

export const coefficientsOf = (point: readonly number[]): number[] =>
  point.slice(FIRST_EFFECT).map((effect) => effect / point[SHAPE]!);

/** The level under a mix, from a model's parameters at covariates of 0. */
export const levelUnder = (mix: Mix, point: readonly number[]): number =>
  point[LEVEL]! - point[SHAPE]! * rateOf(mix, coefficientsOf(point)).logRate;

/**
 * A mix's log rate with two derivatives in the model's parameters. Those of x·b in each of them are `moves`, and the log
 * rate has minus their mean under the damage as its slope, and their covariance in its curvature.
 */
function expandRate(mix: Mix, point: readonly number[]) {
  const shape = point[SHAPE]!;
  const coefficients = coefficientsOf(point);
  const { logRate, damage } = rateOf(mix, coefficients);
  const slope = point.map(() => 0);
  const curvature: Matrix = point.map(() => slope.slice());
  const moves = slope.slice();
  for (let row = 0; row < damage.length; row++) {
    const covariates = mix.covariates[row]!;
    moves[SHAPE] = 0;
    for (let term = 0; term < covariates.length; term++) {
      moves[FIRST_EFFECT + term] = covariates[term]! / shape;
      moves[SHAPE] -= (covariates[term]! * coefficients[term]!) / shape;
    }
    for (let i = SHAPE; i < point.length; i++) {
      const weighted = damage[row]! * moves[i]!;
      slope[i]! -= weighted;
      for (let j = SHAPE; j <= i; j++) curvature[i]![j]! += weighted * moves[j]!;
    }
  }
  for (let i = SHAPE; i < point.length; i++) {
    curvature[i]![SHAPE]! -= ((i === SHAPE ? 2 : 1) * slope[i]!) / shape;
    for (let j = SHAPE; j <= i; j++) {
      curvature[i]![j]! -= slope[i]! * slope[j]!;
      curvature[j]![i] = curvature[i]![j]!;
    }
  }
  return { logRate, slope, curvature };
}

/**
 * The objective with its level moved by `direction`·shape·ln(rate), and with `logRates`·ln(rate) added to its value.
 * A direction of −1 speeds up units that ran under the mix. One of 1 makes the model's own level that under the mix.
 */
export function underMix(objective: Objective, mix: Mix, direction: 1 | -1, logRates = 0): Objective {
  return (point, gradient, information) => {
    const shape = point[SHAPE]!;
    if (!(shape > 0)) return -Infinity;
    const { logRate, slope, curvature } = expandRate(mix, point);
    const value = objective(point.with(LEVEL, point[LEVEL]! + direction * shape * logRate), gradient, information);
    const levelMoves = slope.map((bySlope, i) => direction * (shape * bySlope + (i === SHAPE ? logRate : 0)));
    const byLevel = gradient[LEVEL]!;
    const levelRow = information[LEVEL]!.slice();
    for (let i = 0; i < point.length; i++) {
      gradient[i]! += byLevel * levelMoves[i]! + logRates * slope[i]!;
      for (let j = 0; j < point.length; j++) {
        const levelBend = shape * curvature[i]![j]! + (i === SHAPE ? slope[j]! : 0) + (j === SHAPE ? slope[i]! : 0);
        const throughLevel =
          levelMoves[i]! * (levelRow[j]! + levelRow[LEVEL]! * levelMoves[j]!) + levelRow[i]! * levelMoves[j]!;
        information[i]![j]! += throughLevel - byLevel * direction * levelBend - logRates * curvature[i]![j]!;
      }
    }
    return value + logRates * logRate;
  };
}
