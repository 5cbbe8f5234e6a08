import type { Family } from '../distributions/family.ts';
import type { LogDensity } from '../numerics/table.ts';
import type { LogSample } from '../samples/log-sample.ts';

/** A log-likelihood with its first and second derivatives, all 0. */
const emptyExpansion = () => ({ value: 0, byLevel: 0, byShape: 0, levelLevel: 0, levelShape: 0, shapeShape: 0 });

type Expansion = ReturnType<typeof emptyExpansion>;

/** Across an interval of z narrower than this, the density is flat, and a difference of survivals is mostly rounding. */
const NARROW = 1e-5;

const MOST_HAZARD_AT_ENTRY = 1e6;

function addTerm(total: Expansion, term: LogDensity, x: number, count: number): void {
  total.value += count * term.value;
  total.byLevel -= count * term.slope;
  total.byShape += count * term.slope * x;
  total.levelLevel += count * term.curvature;
  total.levelShape -= count * term.curvature * x;
  total.shapeShape += count * term.curvature * x * x;
}

/** Adds a factor proportional to β, which turns a density in z into one in time or into a narrow interval's chance. */
function addFactor(total: Expansion, logFactor: number, shape: number, count: number): void {
  total.value += count * logFactor;
  total.byShape += count / shape;
  total.shapeShape -= count / (shape * shape);
}

function addIntervals(total: Expansion, data: LogSample, family: Family, level: number, shape: number): void {
  for (const { start, end, count } of data.intervals) {
    if (shape * (end - start) < NARROW) {
      const middle = (start + end) / 2;
      addTerm(total, family.density(shape * middle - level), middle, count);
      addFactor(total, Math.log(shape * (end - start)), shape, count);
      continue;
    }
    const { logChance, from, to, fromSlope, toSlope } = family.interval(shape * start - level, shape * end - level);
    // The derivatives of F(end) − F(start), each divided by that chance. A start at time 0 adds nothing to them.
    const first = start === -Infinity ? 0 : start;
    const byLevel = from - to;
    const byShape = to * end - from * first;
    const levelLevel = toSlope - fromSlope;
    const levelShape = fromSlope * first - toSlope * end;
    const shapeShape = toSlope * end * end - fromSlope * first * first;
    total.value += count * logChance;
    total.byLevel += count * byLevel;
    total.byShape += count * byShape;
    total.levelLevel += count * (levelLevel - byLevel * byLevel);
    total.levelShape += count * (levelShape - byLevel * byShape);
    total.shapeShape += count * (shapeShape - byShape * byShape);
  }
}

/** The log-likelihood of the times themselves, not of their logarithms. Where it underflows it is −Infinity. */
export function logLikelihood(data: LogSample, family: Family, level: number, shape: number): Expansion {
  const total = emptyExpansion();
  const logFactor = Math.log(shape) - Math.log(data.origin);
  const { failed, suspended, entered } = data;
  for (let i = 0; i < failed.logs.length; i++) {
    const x = failed.logs[i]!;
    addTerm(total, family.density(shape * x - level), x, failed.counts[i]!);
    addFactor(total, logFactor - x, shape, failed.counts[i]!);
  }
  for (let i = 0; i < suspended.logs.length; i++) {
    const x = suspended.logs[i]!;
    addTerm(total, family.survival(shape * x - level), x, suspended.counts[i]!);
  }
  addIntervals(total, data, family, level, shape);
  const ofOutcomes = total.value;
  for (let i = 0; i < entered.logs.length; i++) {
    const x = entered.logs[i]!;
    addTerm(total, family.survival(shape * x - level), x, -entered.counts[i]!);
  }
  // Where hardly a unit would reach its entry age, the two sums are so large that their difference is rounding.
  const isLost = total.value - ofOutcomes > MOST_HAZARD_AT_ENTRY * data.units;
  if (!(shape > 0) || Number.isNaN(total.value) || isLost) total.value = -Infinity;
  return total;
}
