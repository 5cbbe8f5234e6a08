import type { Family } from '../distributions/family.ts';
import { WEIBULL } from '../distributions/weibull.ts';
import type { Parameters } from '../distributions/quantities.ts';
import { conditionalShapes, type GridNode, type ShapeDistribution } from '../inference/bounds/shape-distribution.ts';
import { ShapeRangeBounds } from '../inference/bounds/shape-range.ts';
import type { Fit } from '../inference/fit.ts';
import { parametersOf } from '../likelihood/likelihood.ts';
import { logLikelihood } from '../likelihood/log-likelihood.ts';
import { SHAPE } from '../likelihood/layout.ts';
import { bestLevel } from '../likelihood/plain-peak.ts';
import { normalized } from '../numerics/sums.ts';
import { isRightCensored, watchedSum, type LogSample } from '../samples/log-sample.ts';

/** Parameters with less weight than this, relative to the likeliest, are left out. */
const LEAST_LOG_WEIGHT = -11;

/** The nodes that `nodesAt` gives on an even grid, walked both ways from `start` until it gives none. */
function walk(start: number, step: number, nodesAt: (at: number) => readonly GridNode[]): GridNode[] {
  const nodes: GridNode[] = [];
  const walkFrom = (first: number, stride: number): void => {
    for (let at = first; ; at += stride) {
      const found = nodesAt(at);
      if (found.length === 0) return;
      for (const node of found) nodes.push(node);
    }
  };
  walkFrom(start, step);
  walkFrom(start - step, -step);
  return nodes;
}

const unlessNegligible = (level: number, shape: number, logWeight: number): GridNode[] =>
  logWeight > LEAST_LOG_WEIGHT ? [{ level, shape, weight: Math.exp(logWeight) }] : [];

/** Each row of the grid is shifted by the golden ratio, so that together they leave no gaps in the level. */
const shiftOf = (row: number): number => (row * 0.6180339887498949) % 1;

/** Spreads each node over the levels that Gamma(`events`) gives it, with `stepsPerError` to a standard error. */
function overGamma(shapes: readonly GridNode[], events: number, stepsPerError: number): GridNode[] {
  const heaviest = shapes.reduce((most, { weight }) => Math.max(most, weight), 0);
  const step = 1 / (stepsPerError * Math.sqrt(events));
  const rows = shapes.map(({ level, shape, weight }, row) =>
    walk(shiftOf(row) * step, step, (x) =>
      unlessNegligible(level - x, shape, Math.log(weight / heaviest) + events * (x - Math.expm1(x))),
    ),
  );
  return normalized(rows.flat());
}

/**
 * Where there is no conditional distribution, the likelihood weights a grid that is even in the level and in
 * ln β. `shapeError` is null for a known shape, and `extra` counts further failures.
 */
function overLikelihood(
  data: LogSample,
  family: Family,
  peak: Parameters,
  shapeError: number | null,
  extra = 0,
): GridNode[] {
  const height = logLikelihood(data, family, peak.level, peak.shape).value;
  const step = 1 / ((shapeError === null ? 100 : 3) * Math.sqrt(data.failures));
  let rows = 0;
  const rowAt = (shape: number): GridNode[] => {
    const start = bestLevel(data, shape, family) + shiftOf(rows) * step;
    rows++;
    return walk(start, step, (level) => {
      const logWeight = logLikelihood(data, family, level, shape).value - height - extra * (level - peak.level);
      return unlessNegligible(level, shape, logWeight);
    });
  };
  if (shapeError === null) return normalized(rowAt(peak.shape));
  // Where the likelihood does not vanish as β goes to 0, the weights would have no finite sum without a least β.
  const shapeStep = Math.min(1, shapeError / peak.shape) / 5;
  return normalized(walk(0, shapeStep, (at) => (at > -3 ? rowAt(peak.shape * Math.exp(at)) : [])));
}

/**
 * What the true parameters might be, with weights that add up to 1, for each end of a forecast. The ends differ only with
 * an assumed shape, where the upper one counts one failure more, as the χ² bounds do. `low` is empty with no failure.
 */
export function plausibleParameters({ strata, likelihood, model }: Fit): { low: GridNode[]; high: GridNode[] } {
  const { data } = strata[0]!;
  const both = (nodes: GridNode[]) => ({ low: nodes, high: nodes });
  const { axes, parameters, bounds, shape } = model;
  const overShapes = (shapes: ShapeDistribution) => overGamma(shapes.grid(data.units > 200 ? 3 : 2), shapes.events, 3);
  if (bounds instanceof ShapeRangeBounds) {
    return { low: bounds.longer ? overShapes(bounds.longer.shapes) : [], high: overShapes(bounds.shorter.shapes) };
  }
  if (likelihood !== null) {
    const { point, covariance } = likelihood.peak;
    const peak = parametersOf(point);
    if (axes.family === WEIBULL && isRightCensored(data)) return both(overShapes(conditionalShapes(data, peak)));
    return both(overLikelihood(data, axes.family, peak, Math.sqrt(covariance[SHAPE]![SHAPE]!)));
  }
  if (data.intervals.length > 0) {
    const withExtra = (extra: number) => overLikelihood(data, WEIBULL, parameters, null, extra);
    return { low: withExtra(0), high: withExtra(1) };
  }
  const sum = watchedSum(data, shape);
  const withEvents = (events: number): GridNode[] =>
    events === 0 ? [] : overGamma([{ level: Math.log(sum / events), shape, weight: 1 }], events, 100);
  return { low: withEvents(data.failures), high: withEvents(data.failures + 1) };
}
