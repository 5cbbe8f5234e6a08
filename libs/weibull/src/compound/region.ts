import type { Compound, Estimated } from './distributions/compound.ts';
import { surveyGoals } from './goals.ts';
import { climb, highestFirst } from './search/climb.ts';
import { extremeFrom, type Extreme, type Goal } from './search/extreme.ts';
import { distance, narrowed, spotAt, type Spot } from './search/surface.ts';

/** How many landmarks a bound looks at, and from how many of them it searches. */
const STARTS = 60;
const SEARCHES = 12;
/** A bound is also sought from this many inland points. Landmarks lie on capes, and lead to no other. */
const INLAND_SEARCHES = 8;
/** Factors on a shape, each of which makes a further start out of the best extreme. */
const TURNS = [1 / 6, 1 / 2.5, 2.5, 6];
const TURNING_STEPS = 12;

/**
 * The points whose log-likelihood is at least `cut`. A likelihood-ratio bound is an extreme over them. They may form
 * several islands with many capes, so each island is surveyed once, and a bound is sought from its best landmarks.
 * No bound depends on which others were asked for.
 */
export class Region {
  private readonly compound: Compound;
  /** For each seed in the region, it and the extremes that were found from it. */
  private readonly landmarks: Spot[][] = [];
  private readonly inland: readonly Spot[];

  constructor(
    private readonly estimated: Estimated,
    seeds: readonly Spot[],
    readonly cut: number,
  ) {
    this.compound = estimated.compound;
    const goals = surveyGoals(this.compound);
    const surveyed: Spot[] = [];
    for (const seed of [estimated.peak, ...seeds.toSorted(highestFirst)].map((spot) => this.ordered(spot))) {
      if (seed.value < cut || surveyed.some((other) => this.isNear(other, seed))) continue;
      surveyed.push(seed);
      const found = [seed];
      for (const goal of goals) {
        const spot = this.ordered(this.extremeNear(goal, seed).spot);
        if (![found, ...this.landmarks].some((spots) => spots.some((other) => this.isNear(other, spot))))
          found.push(spot);
      }
      this.landmarks.push(found);
    }
    this.inland = estimated.scatterAbove(cut).map((spot) => this.ordered(spot));
  }

  private ordered(spot: Spot): Spot {
    const point = this.compound.ordered(spot.point);
    if (point === spot.point) return spot;
    return { ...spotAt(this.compound, point), value: spot.value };
  }

  private isNear(a: Spot, b: Spot): boolean {
    return Math.abs(a.value - b.value) < 1e-3 && distance(this.compound, a.point, b.point) < 1e-3;
  }

  /** Whether the goal seems to rise all the way from a start to an extreme, inside the region. */
  private leadsTo(goal: Goal, start: Extreme, end: Extreme): boolean {
    const middle = start.spot.point.map((x, i) => (x + end.spot.point[i]!) / 2);
    const value = goal(middle);
    return value >= start.value && value <= end.value && spotAt(this.compound, middle).value >= this.cut;
  }

  /**
   * The extremes at which one Weibull part is steeper or flatter than at a spot. It is turned about `time`, and its shape
   * is held meanwhile: a free one would slide back to the cape that it came from.
   */
  private turned(goal: Goal, { point }: Spot, factor: number, time = 1): Spot[] {
    const { low, high, shapes } = this.compound;
    return shapes.flatMap((at) => {
      const shape = Math.min(high[at]!, Math.max(low[at]!, factor * point[at]!));
      const level = point[at - 1]! + (shape - point[at]!) * Math.log(time);
      const held = narrowed(this.compound, at, shape);
      const start = climb(held, point.with(at - 1, level), TURNING_STEPS);
      return start.value < this.cut ? [] : this.ordered(extremeFrom(held, this.cut, goal, start).spot);
    });
  }

  /** The maximum of a goal that is reached from one start. */
  extremeNear(goal: Goal, start: Spot): Extreme {
    return extremeFrom(this.compound, this.cut, goal, start);
  }

  /** The maximum of a goal over the region. `time` is that of which the goal speaks, if any. */
  extreme(goal: Goal, time?: number): Extreme {
    const rated = (spot: Spot): Extreme => ({ value: goal(spot.point), spot, isLost: false });
    const greatestFirst = (a: Extreme, b: Extreme): number => (a.value === b.value ? 0 : b.value - a.value);
    const ranked = this.landmarks.map((spots) => spots.map(rated).sort(greatestFirst));
    const leaders = ranked.map((island) => island[0]!).sort(greatestFirst);
    const others = ranked.flatMap((island) => island.slice(1, STARTS)).sort(greatestFirst);
    const special = time === undefined ? [] : this.estimated.seedsAt(time, this.cut);
    const inland = this.inland.map(rated).sort(greatestFirst).slice(0, INLAND_SEARCHES);
    const fixed = [...special.filter(({ value }) => value >= this.cut).map(rated), ...inland];
    const likeliest = [...leaders.slice(0, STARTS), ...others.slice(0, STARTS)].sort(greatestFirst);
    const found: Extreme[] = [];
    for (const start of [...fixed, ...likeliest]) {
      if (found.length === SEARCHES + fixed.length || found[0]?.value === Infinity) break;
      if (found.some((end) => this.leadsTo(goal, start, end))) continue;
      found.push(this.extremeNear(goal, start.spot));
      found.sort(greatestFirst);
    }
    const best = found[0]!;
    if (best.value === Infinity) return best;
    const turned = TURNS.flatMap((factor) => this.turned(goal, best.spot, factor, time));
    return [best, ...turned.map((start) => this.extremeNear(goal, start))].sort(greatestFirst)[0]!;
  }
}

/**
 * The region of each normal deviate, which is surveyed when it is first needed.
 * @param margin what is added to each deviate
 */
export function regionsOf(estimated: Estimated, margin: number): (z: number) => Region {
  const regions = new Map<number, Region>();
  let seeds: Spot[] | undefined;
  return (z) => {
    const cut = estimated.peak.value - (Math.abs(z) + margin) ** 2 / 2;
    seeds ??= estimated.seeds();
    const region = regions.get(cut) ?? new Region(estimated, seeds, cut);
    regions.set(cut, region);
    return region;
  };
}
