import type { Family } from './family.ts';
import type { LogSample } from './log-sample.ts';

/**
 * A Weibull distribution as ln H(t) = shape·ln(t/origin) − level, so that level = β·ln(η/origin).
 * In these two parameters the log-likelihood is concave under any censoring: it has one peak and convex contours.
 */
export interface Parameters {
  readonly level: number;
  readonly shape: number;
}

/** A log-likelihood with its first and second derivatives. */
export interface Expansion {
  value: number;
  byLevel: number;
  byShape: number;
  levelLevel: number;
  levelShape: number;
  shapeShape: number;
}

function addIntervals(total: Expansion, data: LogSample, family: Family, level: number, shape: number): void {
  for (const { start, end, count } of data.intervals) {
    const before = start === -Infinity ? 0 : family.survival(shape * start - level).value;
    const logChance = before + Math.log(-Math.expm1(family.survival(shape * end - level).value - before));
    let [byLevel, byShape, levelLevel, levelShape, shapeShape] = [0, 0, 0, 0, 0];
    for (let sign = start === -Infinity ? 1 : -1; sign <= 1; sign += 2) {
      const x = sign < 0 ? start : end;
      const density = family.density(shape * x - level);
      const share = sign * Math.exp(density.value - logChance);
      if (share === 0) continue;
      byLevel -= share;
      byShape += share * x;
      levelLevel += share * density.slope;
      levelShape -= share * density.slope * x;
      shapeShape += share * density.slope * x * x;
    }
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
  const total = { value: 0, byLevel: 0, byShape: 0, levelLevel: 0, levelShape: 0, shapeShape: 0 };
  const logFactor = Math.log(shape) - Math.log(data.origin);
  for (let part = 0; part < 2; part++) {
    const { logs, counts } = part === 0 ? data.failed : data.suspended;
    for (let i = 0; i < logs.length; i++) {
      const x = logs[i]!;
      const count = counts[i]!;
      const term = part === 0 ? family.density(shape * x - level) : family.survival(shape * x - level);
      total.value += count * term.value;
      total.byLevel -= count * term.slope;
      total.byShape += count * term.slope * x;
      total.levelLevel += count * term.curvature;
      total.levelShape -= count * term.curvature * x;
      total.shapeShape += count * term.curvature * x * x;
      if (part === 1) continue;
      total.value += count * (logFactor - x);
      total.byShape += count / shape;
      total.shapeShape -= count / (shape * shape);
    }
  }
  addIntervals(total, data, family, level, shape);
  if (!(shape > 0) || Number.isNaN(total.value)) total.value = -Infinity;
  return total;
}
