import type { Objective } from '../../numerics/newton.ts';
import type { Data } from '../data/terms.ts';
import { climb, highestFirst, isDistinct, type Peak } from '../search/climb.ts';
import { narrowed, type Point } from '../search/surface.ts';
import type { Compound, Effort, Estimated } from './compound.ts';
import { logShareOf, logSumExp, pooledHazard } from './populations.ts';
import {
  addedHazard,
  clear,
  hazardOf,
  isOffWalls,
  LEAST_LEVEL,
  LEAST_SHAPE,
  mirror,
  MOST_HAZARD_AT_ENTRY,
  MOST_LEVEL,
  MOST_SHAPE,
  roughWeibull,
  scaleParameter,
  shapeParameter,
  WeibullTerm,
} from './weibull-part.ts';

// Looking up a global in the hot loops doubles their time under Jest.
const { abs, exp, expm1, log, log1p, min } = Math;

/** A point is [level, shape, ln p]. */
const FRACTION = 2;

/** ln(1 − p). */
const logSoundOf = (logFraction: number): number => log(-expm1(min(0, logFraction)));

function objectiveOf({ terms, units }: Data): Objective {
  const part = new WeibullTerm();
  return (point, gradient, information) => {
    const [level, shape, logFraction] = point as [number, number, number];
    const logShape = log(shape);
    const logSound = logSoundOf(logFraction);
    let value = 0;
    let atEntry = 0;
    clear(gradient, information);
    for (const { kind, logTime, logStart, count } of terms) {
      part.set(kind, logTime, logStart, level, shape, logShape);
      if (kind !== 'survived') {
        value += count * (logFraction + part.value);
        part.addTo(gradient, information, 0, count);
        gradient[FRACTION]! += count;
        continue;
      }
      const logSurvival = logSumExp(logFraction + part.value, logSound);
      value += count * logSurvival;
      if (count < 0) atEntry += count * logSurvival;
      // The chance that this survivor is defective, and 1/R, which is kept finite for a fraction of 1.
      const share = exp(logFraction + part.value - logSurvival);
      const inverse = exp(min(100, -logSurvival));
      const doubt = count * share * (1 - share);
      part.addTo(gradient, information, 0, count * share);
      gradient[FRACTION]! += count * (1 - inverse);
      information[0]![0]! -= doubt * part.byLevel * part.byLevel;
      information[0]![1]! -= doubt * part.byLevel * part.byShape;
      information[1]![1]! -= doubt * part.byShape * part.byShape;
      information[0]![FRACTION]! -= count * share * inverse * part.byLevel;
      information[1]![FRACTION]! -= count * share * inverse * part.byShape;
      information[FRACTION]![FRACTION]! -= count * inverse * (1 - inverse);
    }
    mirror(information);
    return atEntry > MOST_HAZARD_AT_ENTRY * units ? -Infinity : value;
  };
}

/** The log odds that a unit of this age is defective. */
const oddsAt = (point: Point, age: number): number =>
  point[FRACTION]! - logSoundOf(point[FRACTION]!) - hazardOf(point[1]! * log(age) - point[0]!);

/** F = p·F_Weibull. */
export function defective(data: Data): Compound {
  return {
    data,
    objective: objectiveOf(data),
    low: [LEAST_LEVEL, LEAST_SHAPE, -60],
    high: [MOST_LEVEL, MOST_SHAPE, 0],
    sizesAt: (point) => [1 + abs(point[0]!), 0.7 * point[1]!, 1],
    shapes: [1],
    parameters: [
      { name: 'fraction', goal: (point) => point[FRACTION]!, valueOf: (goal) => min(1, exp(goal)) },
      shapeParameter('shape', 0),
      scaleParameter('scale', 0, data.origin),
    ],
    hazardWithin: (point, age, horizon) =>
      pooledHazard(oddsAt(point, age), addedHazard(point[0]!, point[1]!, age, horizon), 0),
    logHazardRate: (point, time) =>
      logShareOf(oddsAt(point, time)) + log(point[1]!) + (point[1]! - 1) * log(time) - point[0]!,
    logLife(point, hazard) {
      const share = -expm1(-hazard) / exp(point[FRACTION]!);
      const ownHazard = point[FRACTION] === 0 ? hazard : -log1p(-min(1, share));
      return (log(ownHazard) + point[0]!) / point[1]!;
    },
    meanRemainingLife: null,
    over: defective,
    ordered: (point) => point,
  };
}

/** The plain Weibull fit, which is the best with a fraction of 1. */
export function plainPeak(compound: Compound): Peak {
  const [level, shape] = roughWeibull(compound.data.terms, 4);
  return climb(narrowed(compound, FRACTION, 0), [level, shape, 0]);
}

/** The peak above a fit in which every defective unit has failed; in full, those above the plain fit and one between. */
export function defectivePeaks(compound: Compound, plain: Peak, effort: Effort): Peak[] {
  const { failed, failures, units, terms } = compound.data;
  // With no survivor and no entry, the likelihood is the plain one times p for each unit.
  if (failed.length === terms.length) return [plain];
  const [level, shape] = roughWeibull(failed);
  const logFailedShare = log(failures / (units + 0.5));
  const starts: Point[] = [[level, shape, logFailedShare]];
  if (effort === 'full') starts.push(plain.point, [level + 1, shape, logFailedShare / 2]);
  return starts.map((start) => climb(compound, start)).sort(highestFirst);
}

/** Undefined where the likelihood rises for ever with the shape, or as it falls. */
export function estimateDefective(data: Data, effort: Effort): Estimated | undefined {
  const compound = defective(data);
  const plain = plainPeak(compound);
  const peaks = defectivePeaks(compound, plain, effort);
  // Where the ridge is level to within rounding, the data show no sound units.
  const peak = plain.value > peaks[0]!.value - 1e-9 ? plain : peaks[0]!;
  if (!isDistinct(compound, peak, [0, 1]) || !isOffWalls(peak.point, 0)) return undefined;
  return {
    compound,
    peak,
    seeds: () => [...peaks, plain],
    seedsAt: () => [],
    scatterAbove: () => [],
    isUnidentified: () => false,
  };
}
