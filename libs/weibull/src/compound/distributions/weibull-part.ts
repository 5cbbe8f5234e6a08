import { WEIBULL } from '../../distributions/weibull.ts';
import type { Matrix } from '../../numerics/matrix.ts';
import { logAgeOf, type Term } from '../data/terms.ts';
import type { Point } from '../search/surface.ts';
import type { Parameter } from './compound.ts';

// Looking up a global in the hot loops doubles their time under Jest.
const { abs, exp, expm1, log, log1p, max, min } = Math;

/** The walls of a Weibull part, with z = shape·ln t − level. They stand for 0 and infinity. */
export const LEAST_SHAPE = 0.01;
export const MOST_SHAPE = 1e4;
export const LEAST_LEVEL = -1e6;
export const MOST_LEVEL = 60;

/** A scale or a mean beyond e to this power times the longest time, or as far below it, is one that has no bound. */
const REACH = 30;

/** Where the hazard up to the entry ages is more than this for each unit, the likelihood is lost in rounding. */
export const MOST_HAZARD_AT_ENTRY = 1e5;

/** eᶻ, which stays finite so that differences of hazards do. */
export const hazardOf = (z: number): number => exp(min(z, 300));

/** A term's logarithm under one Weibull distribution, with its derivatives. One object serves all terms in turn. */
export class WeibullTerm {
  value = 0.5;
  byLevel = 0.5;
  byShape = 0.5;
  levelLevel = 0.5;
  levelShape = 0.5;
  shapeShape = 0.5;
  /** The derivatives in z at the term's time and at its start. */
  byEnd = 0.5;
  byStart = 0.5;
  endEnd = 0.5;
  endStart = 0.5;
  startStart = 0.5;

  /** `end` and `start` are logarithms of times. A start of −Infinity is time 0. */
  set(kind: Term['kind'], end: number, start: number, level: number, shape: number, logShape: number): void {
    const z = shape * end - level;
    if (kind === 'interval') return this.setInterval(end, start, z, shape * start - level);
    const hazard = hazardOf(z);
    const isFailed = kind === 'failed';
    this.value = isFailed ? z - hazard + logShape - end : -hazard;
    this.byEnd = isFailed ? 1 - hazard : -hazard;
    this.endEnd = -hazard;
    this.byLevel = -this.byEnd;
    this.byShape = this.byEnd * end + (isFailed ? 1 / shape : 0);
    this.levelLevel = -hazard;
    this.levelShape = hazard * end;
    this.shapeShape = -hazard * end * end - (isFailed ? 1 / (shape * shape) : 0);
  }

  private setInterval(end: number, logStart: number, zEnd: number, zStart: number): void {
    const { logChance, from, to, fromSlope, toSlope } = WEIBULL.interval(min(zStart, 299), min(zEnd, 300));
    const start = logStart === -Infinity ? 0 : logStart;
    this.value = logChance;
    this.byEnd = to;
    this.byStart = -from;
    this.endEnd = toSlope - to * to;
    this.endStart = from * to;
    this.startStart = -fromSlope - from * from;
    this.byLevel = from - to;
    this.byShape = to * end - from * start;
    this.levelLevel = toSlope - fromSlope - this.byLevel * this.byLevel;
    this.levelShape = fromSlope * start - toSlope * end - this.byLevel * this.byShape;
    this.shapeShape = toSlope * end * end - fromSlope * start * start - this.byShape * this.byShape;
  }

  /** Adds the derivatives to those of the coordinates `at` and `at` + 1, in the upper triangle. */
  addTo(gradient: number[], information: Matrix, at: number, weight: number): void {
    gradient[at]! += weight * this.byLevel;
    gradient[at + 1]! += weight * this.byShape;
    information[at]![at]! -= weight * this.levelLevel;
    information[at]![at + 1]! -= weight * this.levelShape;
    information[at + 1]![at + 1]! -= weight * this.shapeShape;
  }
}

export function clear(gradient: number[], information: Matrix): void {
  gradient.fill(0);
  for (const row of information) row.fill(0);
}

/** Copies the upper triangle to the lower. */
export function mirror(matrix: Matrix): void {
  for (let i = 1; i < matrix.length; i++) for (let j = 0; j < i; j++) matrix[i]![j] = matrix[j]![i]!;
}

/** H(age + horizon) − H(age), exact also where the horizon is a tiny part of the age. */
export function addedHazard(level: number, shape: number, age: number, horizon: number): number {
  const atEnd = hazardOf(shape * log(age + horizon) - level);
  return age === 0 ? atEnd : -atEnd * expm1(-shape * log1p(horizon / age));
}

export function weibullRemainingLife(level: number, shape: number, age: number): number {
  return WEIBULL.meanRemainingLife({ age, z: shape * log(age) - level, shape, scale: exp(level / shape) });
}

/** From the logarithm of a multiple of `origin`. */
export const timeWithinReach = (logTime: number, origin: number): number | null =>
  abs(logTime) < REACH ? origin * exp(logTime) : null;

/** The shape of the part whose level is the coordinate `at`. On a wall it has no bound. */
export const shapeParameter = (name: string, at: number, mostShape = MOST_SHAPE): Parameter => ({
  name,
  goal: (point) => log(point[at + 1]!),
  valueOf: (goal) => (goal > log(1.001 * LEAST_SHAPE) && goal < log(mostShape / 1.001) ? exp(goal) : null),
});

export const scaleParameter = (name: string, at: number, origin: number): Parameter => ({
  name,
  goal: (point) => point[at]! / point[at + 1]!,
  valueOf: (goal) => timeWithinReach(goal, origin),
});

export const isOffWalls = (point: Point, at: number, mostShape = MOST_SHAPE): boolean =>
  point[at + 1]! > 1.001 * LEAST_SHAPE && point[at + 1]! < mostShape / 1.001 && point[at]! < MOST_LEVEL;

/** A rough [level, shape]: the shape from the spread of the failures, and the level from the ages of all the terms. */
export function roughWeibull(terms: readonly Term[], mostShape = MOST_SHAPE): [number, number] {
  let failures = 0;
  let first = 0;
  let second = 0;
  for (const term of terms) {
    if (term.kind === 'survived') continue;
    const logAge = logAgeOf(term);
    failures += term.count;
    first += term.count * logAge;
    second += term.count * logAge * logAge;
  }
  const variance = max(0, second / failures - (first / failures) ** 2);
  const shape = min(mostShape / 2, 1.28 / Math.sqrt(variance + 1e-4));
  let exposure = 1e-300;
  for (const term of terms) if (term.count > 0) exposure += term.count * exp(shape * logAgeOf(term));
  return [log(exposure / failures), shape];
}
