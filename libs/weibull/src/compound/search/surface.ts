import { invertInPlace, type Matrix } from '../../numerics/matrix.ts';
import type { Objective } from '../../numerics/newton.ts';

export type Point = readonly number[];

/** A log-likelihood within walls. A coordinate whose two walls are equal is held. */
export interface Surface {
  readonly objective: Objective;
  readonly low: Point;
  readonly high: Point;
  /** For each coordinate, a change that would make quite another distribution. Steps are measured in these. */
  sizesAt(point: Point): number[];
}

/** A function at a point, with its slopes and minus its second derivatives. */
export interface Spot {
  readonly point: Point;
  readonly value: number;
  readonly gradient: readonly number[];
  readonly information: Matrix;
}

export const LEAST_DAMPING = 1e-10;
export const MOST_DAMPING = 1e14;

export function spotAt({ objective, low, high }: Surface, near: Point): Spot {
  const point = near.map((x, i) => Math.min(high[i]!, Math.max(low[i]!, x)));
  const gradient = point.slice();
  const information = point.map(() => point.slice());
  const value = objective(point, gradient, information);
  const isSound = Number.isFinite(value + dot(gradient, gradient));
  return { point, value: isSound ? value : -Infinity, gradient, information };
}

export function dot(a: Point, b: Point): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}

/** Those of the coordinates `among` that no wall stops from moving in a direction. */
export function freeToMove(
  { low, high }: Surface,
  point: Point,
  direction: Point,
  among?: readonly number[],
): number[] {
  const free: number[] = [];
  for (let i = 0; i < point.length; i++) {
    const isStopped = (point[i]! <= low[i]! && direction[i]! <= 0) || (point[i]! >= high[i]! && direction[i]! >= 0);
    if (!isStopped && (among?.includes(i) ?? true)) free.push(i);
  }
  return free;
}

/** Solves (matrix + damping/size²)·x = vector in the free coordinates. Undefined unless that is positive definite. */
export function dampedSolver(matrix: Matrix, free: readonly number[], sizes: Point, damping: number) {
  const inverse = matrix.map((row) => row.slice());
  for (const i of free) inverse[i]![i]! += damping / (sizes[i]! * sizes[i]!);
  if (!(invertInPlace(inverse, free) > 0)) return undefined;
  return (vector: Point): number[] => {
    const solution = vector.slice().fill(0);
    for (const i of free) for (const j of free) solution[i]! += inverse[i]![j]! * vector[j]!;
    return solution;
  };
}

/** The end of a step, which is cut short at the first wall, and where it would move any coordinate by over its size. */
export function stepFrom({ low, high }: Surface, point: Point, step: Point, sizes: Point): number[] {
  let share = 1;
  for (let i = 0; i < point.length; i++) {
    // A step that is stopped by a wall goes a hair beyond it, so that `spotAt` puts it exactly there.
    const room = (1 + 1e-9) * (step[i]! > 0 ? high[i]! - point[i]! : point[i]! - low[i]!);
    if (step[i] !== 0) share = Math.min(share, Math.min(room, sizes[i]!) / Math.abs(step[i]!));
  }
  return point.map((x, i) => x + share * step[i]!);
}

/** The greatest difference between two points in any coordinate, in its size. */
export function distance(surface: Surface, a: Point, b: Point): number {
  return surface.sizesAt(a).reduce((most, size, i) => Math.max(most, Math.abs(a[i]! - b[i]!) / size), 0);
}

/** The same surface with other walls for one coordinate. */
export const narrowed = (surface: Surface, coordinate: number, low: number, high = low): Surface => ({
  objective: surface.objective,
  low: surface.low.with(coordinate, low),
  high: surface.high.with(coordinate, high),
  sizesAt: surface.sizesAt,
});
