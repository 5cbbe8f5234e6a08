import type { Objective } from '../../numerics/newton.ts';
import type { Data } from '../data/terms.ts';
import type { Point } from '../search/surface.ts';
import type { Compound } from './compound.ts';
import {
  addedHazard,
  clear,
  LEAST_LEVEL,
  LEAST_SHAPE,
  mirror,
  MOST_HAZARD_AT_ENTRY,
  MOST_LEVEL,
  MOST_SHAPE,
  shapeParameter,
  timeWithinReach,
  weibullRemainingLife,
  WeibullTerm,
} from './weibull-part.ts';

// Looking up a global in the hot loops doubles their time under Jest.
const { abs, exp, expm1, log, log1p, max, min } = Math;

/** A point is [level, shape, ln(1 − γ/t₁)], where t₁ is the first failure, and z = shape·ln((t − γ)/(1 − γ)) − level. */
export const GAP = 2;

/**
 * With β < 1 the likelihood is infinite at γ = t₁, which no record of finite precision could show. So γ stays short of
 * t₁ by this share of the time to the next failure, or of t₁ if that is less.
 */
const LEAST_GAP = 1e-3;

/** A time that is beyond γ by this share of itself stands for the limit as it nears γ. */
export const JUST_AFTER = 1e-10;

function objectiveOf({ terms, units }: Data, first: number): Objective {
  const part = new WeibullTerm();
  return (point, gradient, information) => {
    const [level, shape, logGap] = point as [number, number, number];
    const logShape = log(shape);
    const gap = first * exp(logGap);
    const span = 1 - first + gap;
    const logSpan = log(span);
    const spanSlope = gap / span;
    let value = 0;
    let atEntry = 0;
    clear(gradient, information);
    for (const { kind, time, start, count } of terms) {
      const age = time - first + gap;
      if (age <= 0) continue;
      const startAge = start > 0 ? start - first + gap : 0;
      const x = log(age / span);
      const xStart = startAge > 0 ? log(startAge / span) : 0;
      part.set(kind, x, startAge > 0 ? xStart : -Infinity, level, shape, logShape);
      part.addTo(gradient, information, 0, count);
      value += count * part.value;
      if (count < 0) atEntry += count * part.value;
      // The slope of ln(t − γ) in the third coordinate is u = gap/(t − γ), and that of u is u·(1 − u).
      const u = gap / age;
      const slope = u - spanSlope;
      let byGap = part.byEnd * slope;
      let levelGap = -part.endEnd * slope;
      let shapeGap = part.endEnd * slope * x;
      let gapGap = shape * part.endEnd * slope * slope + part.byEnd * slope * (1 - u - spanSlope);
      if (startAge > 0) {
        const startSlope = gap / startAge - spanSlope;
        const ofStart = part.startStart * startSlope + part.endStart * slope;
        byGap += part.byStart * startSlope;
        levelGap -= ofStart + part.endStart * startSlope;
        shapeGap += ofStart * xStart + part.endStart * startSlope * x;
        gapGap += shape * startSlope * (ofStart + part.endStart * slope);
        gapGap += part.byStart * startSlope * (1 - gap / startAge - spanSlope);
      }
      const densities = kind === 'failed' ? count : 0;
      value -= densities * logSpan;
      gradient[GAP]! += count * shape * byGap - densities * u;
      information[0]![GAP]! -= count * shape * levelGap;
      information[1]![GAP]! -= count * (shape * shapeGap + byGap);
      information[GAP]![GAP]! -= count * shape * gapGap - densities * u * (1 - u);
    }
    mirror(information);
    return atEntry > MOST_HAZARD_AT_ENTRY * units ? -Infinity : value;
  };
}

export const firstFailureAfter = ({ failed }: Data, after: number): number =>
  failed.reduce((first, { time }) => (time > after ? min(first, time) : first), Infinity);

/** A Weibull distribution of t − γ, with γ from 0 to the first failure. */
export function weibull3(data: Data, first = firstFailureAfter(data, 0)): Compound {
  const leastLogGap = log(LEAST_GAP * min(1, firstFailureAfter(data, first) / first - 1));
  const locationOf = (point: Point): number => max(0, -first * expm1(point[GAP]!));
  /** The level for t − γ itself. */
  const levelOf = (point: Point): number => point[0]! + point[1]! * log1p(-locationOf(point));
  return {
    data,
    objective: objectiveOf(data, first),
    low: [LEAST_LEVEL, LEAST_SHAPE, leastLogGap],
    high: [MOST_LEVEL, MOST_SHAPE, 0],
    sizesAt: (point) => [1 + abs(point[0]!), 0.7 * point[1]!, 1],
    shapes: [1],
    parameters: [
      {
        name: 'location',
        goal: (point) => -point[GAP]!,
        valueOf: (goal) => data.origin * first * (goal >= -leastLogGap ? 1 : max(0, -expm1(-goal))),
      },
      shapeParameter('shape', 0),
      {
        name: 'scale',
        goal: (point) => levelOf(point) / point[1]!,
        valueOf: (goal) => timeWithinReach(goal, data.origin),
      },
    ],
    hazardWithin(point, age, horizon) {
      const since = age - locationOf(point);
      if (since + horizon <= 0) return 0;
      return addedHazard(levelOf(point), point[1]!, max(0, since), horizon + min(0, since));
    },
    logHazardRate(point, time) {
      const since = time - locationOf(point);
      if (since > 0 && since < 2 * JUST_AFTER * time && point[1]! < 1) return Infinity;
      return since > 0 ? log(point[1]!) + (point[1]! - 1) * log(since) - levelOf(point) : -Infinity;
    },
    logLife: (point, hazard) => log(locationOf(point) + exp((log(hazard) + levelOf(point)) / point[1]!)),
    meanRemainingLife(point, age) {
      const since = age - locationOf(point);
      return weibullRemainingLife(levelOf(point), point[1]!, max(0, since)) - min(0, since);
    },
    over: (other) => weibull3(other, first),
    ordered: (point) => point,
  };
}
