import type { Family } from '../distributions/family.ts';
import type { Parameters } from '../distributions/quantities.ts';
import { WEIBULL } from '../distributions/weibull.ts';
import { isRightCensored, toLogSample, type LogSample } from '../samples/log-sample.ts';
import type { Sample } from '../samples/sample.ts';
import { stepsWithEntries } from './late-entry.ts';
import { visitRanks, type CachedRankOptions, type PointVisitor } from './ranks.ts';
import { turnbull } from './turnbull.ts';

export interface PlotOptions extends CachedRankOptions {
  /** That whose paper a line is fitted on. By default the Weibull. */
  readonly family?: Family;
  /** The cumulative hazard at the earliest entry, if no unit was watched before it. */
  readonly hazardAtEntry?: number;
}

/** The steps of F for a sample that has no ranks: Turnbull's estimate, or with entry ages that of Nelson and Aalen. */
export const stepsOf = (data: LogSample, hazardAtEntry = 0) =>
  data.entered.logs.length > 0 ? stepsWithEntries(data, hazardAtEntry) : turnbull(data);

/** Visits the points of the probability plot on Weibull paper: median ranks, or else the middle of each step. */
function visitPlot(data: LogSample, options: PlotOptions, visit: PointVisitor): void {
  if (isRightCensored(data)) return visitRanks(data, options, visit);
  for (const { x, before, after } of stepsOf(data, options.hazardAtEntry)) {
    const probability = (before + after) / 2;
    if (probability < 1) visit(x, WEIBULL.quantile(probability), 1);
  }
}

export interface PlottingPosition {
  readonly time: number;
  /** F, the fraction failed. */
  readonly probability: number;
}

/** The time at x, without the rounding error of its trip through a logarithm. */
export const timeAt = (x: number, origin: number): number => Number((origin * Math.exp(x)).toPrecision(14));

/**
 * The points of the probability plot, in time order. Beyond `most`, those that would overlap on Weibull paper are left
 * out, so the tails stay whole and about `most` remain.
 */
export function plottingPositions(sample: Sample, options: PlotOptions, most = 2000): PlottingPosition[] {
  const xs: number[] = [];
  const ys: number[] = [];
  visitPlot(toLogSample(sample), options, (x, y) => {
    xs.push(x);
    ys.push(y);
  });
  const last = xs.length - 1;
  const width = xs[last]! - xs[0]! || 1;
  const height = ys[last]! - ys[0]! || 1;
  const positions: PlottingPosition[] = [];
  let lastKept = -Infinity;
  for (let i = 0; i <= last; i++) {
    const distance = xs[i]! / width + ys[i]! / height;
    if (last >= most && i < last && distance - lastKept < 2 / most) continue;
    lastKept = distance;
    positions.push({ time: timeAt(xs[i]!, sample.longest), probability: -Math.expm1(-Math.exp(ys[i]!)) });
  }
  return positions;
}

export interface Regression {
  /** Pearson's r. */
  readonly correlation: number;
  /** X on Y. */
  readonly rr: Parameters;
  /** Y on X. */
  readonly rry: Parameters;
}

/** The least-squares lines through the probability plot; undefined with fewer than two distinct times. */
export function regress(data: LogSample, options: PlotOptions): Regression | undefined {
  // Welford's updates, which lose nothing when the times lie close together.
  const sums = { total: 0, meanX: 0, meanY: 0, xx: 0, xy: 0, yy: 0 };
  const { family = WEIBULL } = options;
  visitPlot(data, options, (x, logHazard, weight) => {
    const y = family === WEIBULL ? logHazard : family.quantile(-Math.expm1(-Math.exp(logHazard)));
    sums.total += weight;
    const share = weight / sums.total;
    const dx = x - sums.meanX;
    const dy = y - sums.meanY;
    sums.meanX += share * dx;
    sums.meanY += share * dy;
    sums.xx += weight * (1 - share) * dx * dx;
    sums.xy += weight * (1 - share) * dx * dy;
    sums.yy += weight * (1 - share) * dy * dy;
  });
  const { meanX, meanY, xx, xy, yy } = sums;
  if (!(xx > 0 && xy > 0)) return undefined;
  const line = (shape: number): Parameters => ({ level: shape * meanX - meanY, shape });
  const correlation = xy / Math.sqrt(xx * yy);
  // Two points lie on a line; rounding must not rank one such sample below another.
  return { correlation: correlation > 1 - 1e-14 ? 1 : correlation, rr: line(yy / xy), rry: line(xy / xx) };
}
