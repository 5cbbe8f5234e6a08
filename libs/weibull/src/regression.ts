import type { Parameters } from './likelihood.ts';
import type { LogSample } from './log-sample.ts';
import { visitRanks } from './ranks.ts';
import type { PointVisitor, RepeatedRankOptions } from './ranks.ts';
import { turnbull } from './turnbull.ts';

/** Visits the points of the probability plot: median ranks, or Turnbull's estimate when there are interval records. */
export function visitPlot(data: LogSample, options: RepeatedRankOptions, visit: PointVisitor): void {
  if (data.intervals.length === 0) return visitRanks(data, options, visit);
  for (const { x, before, after } of turnbull(data)) visit(x, Math.log(-Math.log1p(-(before + after) / 2)), 1);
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
export function regress(data: LogSample, options: RepeatedRankOptions): Regression | undefined {
  // Welford's updates, which lose nothing when the times lie close together.
  const sums = { total: 0, meanX: 0, meanY: 0, xx: 0, xy: 0, yy: 0 };
  visitPlot(data, options, (x, y, weight) => {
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
