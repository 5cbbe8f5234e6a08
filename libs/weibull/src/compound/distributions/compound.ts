import type { Data } from '../data/terms.ts';
import type { Peak } from '../search/climb.ts';
import type { Goal } from '../search/extreme.ts';
import type { Point, Spot, Surface } from '../search/surface.ts';

/** A parameter as it is reported. */
export interface Parameter {
  readonly name: string;
  /** It rises with the parameter. */
  readonly goal: Goal;
  /** From the goal's scale, ±Infinity included, to that of the sample. */
  valueOf(goal: number): number | null;
}

/** A compound distribution over one sample. All its times are in multiples of `data.origin`. */
export interface Compound extends Surface {
  readonly data: Data;
  /** The coordinate of each Weibull part's shape. Its level is the one before. */
  readonly shapes: readonly number[];
  readonly parameters: readonly Parameter[];
  /** H(age + horizon) − H(age). */
  hazardWithin(point: Point, age: number, horizon: number): number;
  logHazardRate(point: Point, time: number): number;
  /** ln t where H(t) has a value, or Infinity where it never does. */
  logLife(point: Point, hazard: number): number;
  /** Null for a distribution that has no mean. */
  readonly meanRemainingLife: ((point: Point, age: number) => number) | null;
  /** The same distribution over another form of the same sample. */
  over(data: Data): Compound;
  /** The same distribution as it is reported, where several points stand for it. */
  ordered(point: Point): Point;
}

/** A compound distribution with its estimates, and with the places from which bounds must be sought. */
export interface Estimated {
  readonly compound: Compound;
  readonly peak: Peak;
  /** A point in each part of the surface that could be high enough to bear on a bound, be it no estimate. */
  seeds(): Spot[];
  /** Points that are extreme at one time alone, and so cannot be among the seeds. */
  seedsAt(time: number, cut: number): Spot[];
  /** Points all over the region above `cut`, where that may have more capes than its seeds lead to. */
  scatterAbove(cut: number): Spot[];
  /** Whether, with a likelihood as low as `cut`, the parameters can be anything. */
  isUnidentified(cut: number): boolean;
}

/** `quick` has fewer starts, for the model check. */
export type Effort = 'full' | 'quick';
