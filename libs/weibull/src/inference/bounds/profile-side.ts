import { SHAPE } from '../../likelihood/layout.ts';
import type { Likelihood } from '../../likelihood/likelihood.ts';
import { leastShapeOf, linearProfile, profileThrough, type ProfilePoint } from '../../likelihood/profile.ts';
import { tiedPoint, type Tie } from '../../likelihood/ties.ts';

export type ProfileMethod = 'likelihood_ratio' | 'adjusted';

/** Nearer to the peak than this many standard errors, r and its adjustment are interpolated. */
export const NEAR_PEAK = 0.05;
/** A point that misses the normal deviate by less than this leaves only a last step, which needs no check. */
const CLOSE = 1e-6;
/** In one step, the search goes no further than this many times its last, and divides the shape by no more. */
const MOST_GROWTH = 4;
/** Further than this many standard errors from the estimate, a bound is taken not to exist. */
const FARTHEST = 1e6;
const MOST_STEPS = 100;
/** A trial that finds no maximum costs as much as fifty that do. So many show a ridge without end, and no bound. */
const MOST_LOST_TRIALS = 12;

type Point = readonly number[];

/** A bound, which is ±Infinity if none exists, and the parameters at which the search ended. */
export interface ProfileEnd {
  readonly bound: number;
  readonly point: Point;
}

/** A point of the profile, with the normal deviate at which it is the bound. */
interface Station {
  readonly point: Point;
  /** asinh of its value's distance from the estimate, in standard errors. Halving this closes in on any bound. */
  readonly distance: number;
  readonly deviate: number;
}

/** `share` of the way from one point to another, or beyond. It stops short where the shape would fall too far. */
function along(from: Point, to: Point, share: number): number[] {
  const fall = from[SHAPE]! - to[SHAPE]!;
  const least = (share > 1 && to[SHAPE]! > 0 ? to[SHAPE]! : from[SHAPE]!) / MOST_GROWTH;
  const taken =
    fall * share > 0 && (share > 1 || to[SHAPE]! <= 0) ? Math.min(share, (from[SHAPE]! - least) / fall) : share;
  return from.map((coordinate, i) => coordinate + taken * (to[i]! - coordinate));
}

/**
 * One side of the profile likelihood of a tie's value.
 *
 * The likeliest parameters for each value lie on a nearly straight path from the peak, along which the deviate grows
 * nearly evenly. So the secant method runs on the parameters, and each trial begins next to its own maximum. Where that
 * makes little headway, the search steps or bisects in the value itself.
 */
export class ProfileSide {
  private readonly peak: Point;
  private readonly estimate: number;
  private readonly error: number;
  private readonly oneErrorOut: Point;

  constructor(
    private readonly likelihood: Likelihood,
    private readonly tie: Tie,
    private readonly side: number,
    private readonly method: ProfileMethod,
  ) {
    const { error, direction } = linearProfile(likelihood, tie);
    this.peak = likelihood.peak.point;
    this.estimate = tie.valueAt(this.peak);
    this.error = error;
    this.oneErrorOut = this.peak.map((coordinate, i) => coordinate + side * direction[i]!);
  }

  private distanceOf(point: Point): number {
    return Math.asinh((this.side * (this.tie.valueAt(point) - this.estimate)) / this.error);
  }

  private movedTo(distance: number, point: Point): Point {
    return tiedPoint(this.tie, this.estimate + this.side * this.error * Math.sinh(distance), point);
  }

  /** Whether the shape is as low as a search goes, and only that keeps the value from running off. */
  private runsOffAt(point: Point): boolean {
    if (point[SHAPE]! > 2 * leastShapeOf(this.likelihood)) return false;
    return this.side * (this.tie.valueAt(point.with(SHAPE, point[SHAPE]! / 1000)) - this.tie.valueAt(point)) > 1;
  }

  private endAt(point: Point): ProfileEnd {
    return { point, bound: this.runsOffAt(point) ? this.side * Infinity : this.tie.valueAt(point) };
  }

  /** The wider of two bounds lies where the smaller of r and r* reaches the deviate. */
  private wideningOf({ adjustment }: ProfilePoint): number {
    return this.method === 'adjusted' ? Math.min(0, adjustment) : 0;
  }

  anchor(): ProfilePoint | undefined {
    return profileThrough(this.likelihood, this.tie, along(this.peak, this.oneErrorOut, NEAR_PEAK));
  }

  /** The bound at a confidence near 50 %, unless it lies beyond this side's anchor. */
  nearPeak(goal: number, opposite: ProfileSide): number | undefined {
    const here = this.anchor();
    const there = opposite.anchor();
    if (here === undefined || there === undefined || here.root + this.wideningOf(here) < goal) return undefined;
    // An adjustment is measured outwards, so that of the other side has the other sign.
    const atPeak = (here.adjustment * there.root - there.adjustment * here.root) / (here.root + there.root);
    const byAdjusted = this.method === 'adjusted' ? (goal - atPeak) / (here.root + here.adjustment - atPeak) : 0;
    return this.tie.valueAt(along(this.peak, here.point, Math.max(goal / here.root, byAdjusted)));
  }

  /** The bound on the branch of the profile that runs through `point`. A point on the other side gives the estimate. */
  searchFrom(point: Point, goal: number): number | undefined {
    if (this.runsOffAt(point)) return this.side * Infinity;
    return this.distanceOf(point) > 0 ? this.search(goal, point)?.bound : this.estimate;
  }

  /** Where the deviate reaches `goal`. Undefined if the search is lost. */
  search(
    goal: number,
    first: Point = along(this.peak, this.oneErrorOut, Math.max(goal, NEAR_PEAK)),
  ): ProfileEnd | undefined {
    let short: Station = { point: this.peak, distance: 0, deviate: 0 };
    let beyond = Infinity;
    let last: Station | undefined;
    let proposal: Point | undefined = first;
    let lostTrials = 0;
    for (let step = 0; step < MOST_STEPS; step++) {
      const proposed = proposal ? this.distanceOf(proposal) : NaN;
      const isTaken = proposed > short.distance && proposed < beyond;
      const distance = isTaken ? proposed : Math.min(short.distance + 1, (short.distance + beyond) / 2);
      const found = profileThrough(
        this.likelihood,
        this.tie,
        isTaken ? proposal! : this.movedTo(distance, short.point),
      );
      if (found === undefined) {
        lostTrials++;
        if (lostTrials === MOST_LOST_TRIALS) return undefined;
        proposal = this.movedTo((short.distance + distance) / 2, short.point);
        continue;
      }
      const station = { point: found.point, distance, deviate: found.root + this.wideningOf(found) };
      // The adjustment changes slowly, so the first stands in for that at the peak.
      const previous = last ?? { ...short, deviate: this.wideningOf(found) };
      last = station;
      const share = (goal - previous.deviate) / (station.deviate - previous.deviate);
      const miss = Math.abs(station.deviate - goal);
      const next = along(previous.point, station.point, Math.min(share, MOST_GROWTH));
      if (miss < CLOSE) return this.endAt(Math.abs(share - 1) < 0.5 ? next : station.point);

      if (station.deviate > goal) beyond = distance;
      else if (this.runsOffAt(station.point) || Math.sinh(distance) > FARTHEST)
        return { point: station.point, bound: this.side * Infinity };
      else short = station;
      if (beyond - short.distance < 1e-10) return this.endAt(station.point);
      const isConverging = step === 0 || miss < 0.7 * Math.abs(previous.deviate - goal);
      proposal = isConverging ? next : undefined;
    }
    return undefined;
  }
}
