import type { Objective } from '../../numerics/newton.ts';
import { findRoot } from '../../numerics/root.ts';
import type { Data } from '../data/terms.ts';
import type { Point } from '../search/surface.ts';
import type { Compound } from './compound.ts';
import { logShareOf, logSumExp, pooledHazard } from './populations.ts';
import {
  addedHazard,
  clear,
  hazardOf,
  LEAST_LEVEL,
  LEAST_SHAPE,
  mirror,
  MOST_HAZARD_AT_ENTRY,
  MOST_LEVEL,
  scaleParameter,
  shapeParameter,
  weibullRemainingLife,
  WeibullTerm,
} from './weibull-part.ts';

// Looking up a global in the hot loops doubles their time under Jest.
const { abs, exp, log, log1p } = Math;

/** A point is [level₁, shape₁, level₂, shape₂, ln(p/(1 − p))]. */
export const ODDS = 4;
const MOST_ODDS = 30;

function objectiveOf({ terms, units }: Data): Objective {
  const first = new WeibullTerm();
  const second = new WeibullTerm();
  const contrast = new Float64Array(5).fill(1);
  return (point, gradient, information) => {
    const [level1, shape1, level2, shape2, logOdds] = point as [number, number, number, number, number];
    const logShape1 = log(shape1);
    const logShape2 = log(shape2);
    const logSecond = logShareOf(-logOdds);
    const fraction = exp(logShareOf(logOdds));
    let value = 0;
    let atEntry = 0;
    clear(gradient, information);
    for (const { kind, logTime, logStart, count } of terms) {
      first.set(kind, logTime, logStart, level1, shape1, logShape1);
      second.set(kind, logTime, logStart, level2, shape2, logShape2);
      // The chances that the term is of each population, with one exponential for both.
      const lead = logOdds + first.value - second.value;
      const ratio = exp(-abs(lead));
      const ofFirst = (lead > 0 ? 1 : ratio) / (1 + ratio);
      const ofSecond = (lead > 0 ? ratio : 1) / (1 + ratio);
      const logChance = logSecond + (lead > 0 ? logOdds + first.value : second.value) + log1p(ratio);
      value += count * logChance;
      if (count < 0) atEntry += count * logChance;
      if (ofFirst > 0) first.addTo(gradient, information, 0, count * ofFirst);
      if (ofSecond > 0) second.addTo(gradient, information, 2, count * ofSecond);
      gradient[ODDS]! += count * (ofFirst - fraction);
      information[ODDS]![ODDS]! += count * fraction * (1 - fraction);
      if (ratio < 1e-30) continue;
      // Not knowing the population takes away the variance of the score (Louis, 1982).
      contrast[0] = first.byLevel;
      contrast[1] = first.byShape;
      contrast[2] = -second.byLevel;
      contrast[3] = -second.byShape;
      for (let i = 0; i < 5; i++) {
        const row = information[i]!;
        const weight = count * ofFirst * ofSecond * contrast[i]!;
        for (let j = i; j < 5; j++) row[j]! -= weight * contrast[j]!;
      }
    }
    mirror(information);
    return atEntry > MOST_HAZARD_AT_ENTRY * units ? -Infinity : value;
  };
}

/** The log odds that a unit of this age is of the first population. */
function oddsAt(point: Point, age: number): number {
  if (age === 0) return point[ODDS]!;
  const x = log(age);
  return point[ODDS]! - hazardOf(point[1]! * x - point[0]!) + hazardOf(point[3]! * x - point[2]!);
}

function hazardWithin(point: Point, age: number, horizon: number): number {
  const first = addedHazard(point[0]!, point[1]!, age, horizon);
  const second = addedHazard(point[2]!, point[3]!, age, horizon);
  return pooledHazard(oddsAt(point, age), first, second);
}

function logHazardRate(point: Point, time: number): number {
  const logOdds = oddsAt(point, time);
  const logRateOf = (at: number) => log(point[at + 1]!) + (point[at + 1]! - 1) * log(time) - point[at]!;
  return logSumExp(logShareOf(logOdds) + logRateOf(0), logShareOf(-logOdds) + logRateOf(2));
}

function logLife(point: Point, hazard: number): number {
  const excess = (x: number): number =>
    pooledHazard(point[ODDS]!, hazardOf(point[1]! * x - point[0]!), hazardOf(point[3]! * x - point[2]!)) / hazard - 1;
  return findRoot(excess, (log(hazard) + point[0]!) / point[1]!, 0.25, 1e-13);
}

function meanRemainingLife(point: Point, age: number): number {
  const logOdds = oddsAt(point, age);
  const partOf = (at: number, share: number): number =>
    share > 0 ? share * weibullRemainingLife(point[at]!, point[at + 1]!, age) : 0;
  return partOf(0, exp(logShareOf(logOdds))) + partOf(2, exp(logShareOf(-logOdds)));
}

/** F = p·F₁ + (1 − p)·F₂, with no shape above `mostShape`: without such a limit the likelihood would have none. */
export function mixture(data: Data, mostShape: number): Compound {
  return {
    data,
    objective: objectiveOf(data),
    low: [LEAST_LEVEL, LEAST_SHAPE, LEAST_LEVEL, LEAST_SHAPE, -MOST_ODDS],
    high: [MOST_LEVEL, mostShape, MOST_LEVEL, mostShape, MOST_ODDS],
    sizesAt: (point) => [1 + abs(point[0]!), 0.7 * point[1]!, 1 + abs(point[2]!), 0.7 * point[3]!, 1.5],
    shapes: [1, 3],
    parameters: [
      {
        name: 'fraction',
        goal: (point) => point[ODDS]!,
        valueOf: (logOdds) => (abs(logOdds) < MOST_ODDS ? 1 / (1 + exp(-logOdds)) : Number(logOdds > 0)),
      },
      shapeParameter('shape_1', 0, mostShape),
      scaleParameter('scale_1', 0, data.origin),
      shapeParameter('shape_2', 2, mostShape),
      scaleParameter('scale_2', 2, data.origin),
    ],
    hazardWithin,
    logHazardRate,
    logLife,
    meanRemainingLife,
    over: (other) => mixture(other, mostShape),
    ordered: (point) =>
      point[0]! / point[1]! <= point[2]! / point[3]!
        ? point
        : [point[2]!, point[3]!, point[0]!, point[1]!, -point[ODDS]!],
  };
}
