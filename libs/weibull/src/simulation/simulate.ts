import { WEIBULL } from '../distributions/weibull.ts';
import type { Parameters } from '../distributions/quantities.ts';
import { bestLevel, maximumLikelihood } from '../likelihood/plain-peak.ts';
import { regress, type Regression } from '../nonparametric/probability-plot.ts';
import { randomStream } from '../numerics/random.ts';
import type { LogSample } from '../samples/log-sample.ts';
import { Bench } from './bench.ts';
import type { SimulationPlan } from './plan.ts';

/** The refits of consecutive iterations. NaN marks an iteration with no estimate, or with no correlation. */
export interface Draws {
  readonly shape: Float64Array;
  /** ln η. */
  readonly logScale: Float64Array;
  readonly correlation: Float64Array;
}

function emptyDraws(size: number): Draws {
  const blank = (): Float64Array => new Float64Array(size).fill(NaN);
  return { shape: blank(), logScale: blank(), correlation: blank() };
}

function refit(data: LogSample, plan: SimulationPlan, regression: Regression | undefined): Parameters | undefined {
  const { method, shape } = plan.options;
  if (shape !== undefined) return { level: bestLevel(data, shape), shape };
  return method === 'mle' ? maximumLikelihood(data, WEIBULL, regression?.rry.shape) : regression?.[method];
}

/** Runs iterations `from` up to, but not including, `to`. What an iteration gives does not depend on the range. */
export function simulate(plan: SimulationPlan, from = 0, to = plan.iterations): Draws {
  const draws = emptyDraws(to - from);
  const { ranks, ties } = plan.options;
  const ranking = { ranks, ties, cache: new Float64Array(Math.min(plan.units + 1, 100_000)) };
  const bench = new Bench(plan);
  for (let i = 0; i < to - from; i++) {
    const data = bench.draw(randomStream(plan.seed, from + i));
    const regression = regress(data, ranking);
    const parameters = refit(data, plan, regression);
    if (regression !== undefined) draws.correlation[i] = regression.correlation;
    if (parameters === undefined || !Number.isFinite(parameters.level)) continue;
    draws.shape[i] = parameters.shape;
    draws.logScale[i] = Math.log(data.origin) + parameters.level / parameters.shape;
  }
  return draws;
}

/** Joins the draws of consecutive ranges, given in order. */
export function joinDraws(ranges: readonly Draws[]): Draws {
  const joined = emptyDraws(ranges.reduce((size, range) => size + range.shape.length, 0));
  let offset = 0;
  for (const range of ranges) {
    for (const key of ['shape', 'logScale', 'correlation'] as const) joined[key].set(range[key], offset);
    offset += range.shape.length;
  }
  return joined;
}
