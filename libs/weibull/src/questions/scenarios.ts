import { ShapeDistribution } from '../bounds/shape-distribution.ts';
import type { Node } from '../bounds/shape-distribution.ts';
import { WEIBULL } from '../family.ts';
import type { Fit } from '../fit.ts';
import { logLikelihood } from '../likelihood.ts';
import type { Parameters } from '../likelihood.ts';
import { powerSum } from '../log-sample.ts';
import type { LogSample } from '../log-sample.ts';
import { bestLevel } from '../mle.ts';

/** A pair of parameters that the data allow. The weights of a list add up to 1. */
export type Scenario = Node;

/** Scenarios below e to the minus this of the likeliest are left out. */
const DEPTH = 11;

/** Walks an even grid both ways from `start` for as long as `visit` says that the weight still counts. */
function walk(start: number, step: number, visit: (at: number) => boolean): void {
  for (let at = start; visit(at); at += step);
  for (let at = start - step; visit(at); at -= step);
}

/** Each row of the grid is shifted by the golden ratio, so that together they leave no gaps in the level. */
const shiftOf = (row: number): number => (row * 0.6180339887498949) % 1;

function normalized(scenarios: readonly Scenario[]): Scenario[] {
  const total = scenarios.reduce((sum, { weight }) => sum + weight, 0);
  return scenarios.map(({ level, shape, weight }) => ({ level, shape, weight: weight / total }));
}

/** Spreads each node over the levels that Gamma(`events`) gives it, `perError` to a standard error. */
function overGamma(nodes: readonly Node[], events: number, perError: number): Scenario[] {
  const heaviest = nodes.reduce((most, { weight }) => Math.max(most, weight), 0);
  const step = 1 / (perError * Math.sqrt(events));
  const scenarios: Scenario[] = [];
  nodes.forEach(({ level, shape, weight }, row) =>
    walk(shiftOf(row) * step, step, (x) => {
      const logWeight = Math.log(weight / heaviest) + events * (x - Math.expm1(x));
      return logWeight > -DEPTH && scenarios.push({ level: level - x, shape, weight: Math.exp(logWeight) }) > 0;
    }),
  );
  return normalized(scenarios);
}

/** Interval records have no conditional distribution. The likelihood, even in the level and in ln β, stands in for it. */
function overLikelihood(data: LogSample, peak: Parameters, shapeError: number | null, extra = 0): Scenario[] {
  const height = logLikelihood(data, WEIBULL, peak.level, peak.shape).value;
  const step = 1 / ((shapeError === null ? 100 : 3) * Math.sqrt(data.failures));
  const scenarios: Scenario[] = [];
  let rows = 0;
  const addRow = (shape: number): boolean => {
    const before = scenarios.length;
    walk(bestLevel(data, shape) + shiftOf(rows++) * step, step, (level) => {
      const logWeight = logLikelihood(data, WEIBULL, level, shape).value - height - extra * (level - peak.level);
      return logWeight > -DEPTH && scenarios.push({ level, shape, weight: Math.exp(logWeight) }) > 0;
    });
    return scenarios.length > before;
  };
  if (shapeError === null) addRow(peak.shape);
  // Where the likelihood does not vanish as β goes to 0, the weights would have no finite sum without a least β.
  else walk(0, Math.min(1, shapeError / peak.shape) / 5, (at) => at > -3 && addRow(peak.shape * Math.exp(at)));
  return normalized(scenarios);
}

/**
 * What the true parameters might be, for the lower and for the upper end of a forecast. The two differ only with a
 * known shape, where the upper end counts one failure more, as the χ² bounds do. An empty list means no failures.
 */
export function scenariosOf({ strata, surface, model }: Fit): { low: Scenario[]; high: Scenario[] } {
  const { data } = strata[0]!;
  const both = (scenarios: Scenario[]) => ({ low: scenarios, high: scenarios });
  if (data.intervals.length > 0) {
    if (surface !== null) return both(overLikelihood(data, surface.peak, Math.sqrt(surface.covariance.shape)));
    return { low: overLikelihood(data, model.parameters, null), high: overLikelihood(data, model.parameters, null, 1) };
  }
  if (surface !== null) {
    const shapes = new ShapeDistribution(data, surface.peak);
    return both(overGamma(shapes.grid(data.units > 200 ? 3 : 2), shapes.events, 3));
  }
  const { shape } = model;
  const { sum } = powerSum(data, shape);
  const given = (events: number): Scenario[] =>
    events === 0 ? [] : overGamma([{ level: Math.log(sum / events), shape, weight: 1 }], events, 100);
  return { low: given(data.failures), high: given(data.failures + 1) };
}
