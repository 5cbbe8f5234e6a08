import { toLogSample } from './log-sample.ts';
import type { RankOptions } from './ranks.ts';
import { visitPlot } from './regression.ts';
import type { Sample } from './sample.ts';
import { turnbull } from './turnbull.ts';

export interface PlottingPosition {
  readonly time: number;
  /** F, the fraction failed. */
  readonly probability: number;
}

/** The reliability from `time` until the next step. It is 1 before the first. */
export interface SurvivalStep {
  readonly time: number;
  readonly reliability: number;
}

/** Undoes the rounding of a time's trip through its logarithm. */
const timeAt = (x: number, origin: number): number => Number((origin * Math.exp(x)).toPrecision(14));

/**
 * The points of the probability plot, in time order. Beyond `most`, those that would overlap on Weibull paper are left
 * out, so the tails stay whole and about `most` remain.
 */
export function plottingPositions(sample: Sample, options: RankOptions, most = 2000): PlottingPosition[] {
  const xs: number[] = [];
  const ys: number[] = [];
  visitPlot(toLogSample(sample), options, (x, y) => {
    xs.push(x);
    ys.push(y);
  });
  const last = xs.length - 1;
  const along = (i: number): number => xs[i]! / (xs[last]! - xs[0]! || 1) + ys[i]! / (ys[last]! - ys[0]! || 1);
  const positions: PlottingPosition[] = [];
  for (let i = 0, shown = -Infinity; i <= last; i++) {
    if (last >= most && i < last && along(i) - shown < 2 / most) continue;
    shown = along(i);
    positions.push({ time: timeAt(xs[i]!, sample.longest), probability: -Math.expm1(-Math.exp(ys[i]!)) });
  }
  return positions;
}

function productLimit({ failed, suspended, units }: Sample): SurvivalStep[] {
  let [atRisk, reliability, passed] = [units, 1, 0];
  return Array.from(failed.times, (time, i) => {
    while (passed < suspended.times.length && suspended.times[passed]! < time) atRisk -= suspended.counts[passed++]!;
    reliability *= 1 - failed.counts[i]! / atRisk;
    atRisk -= failed.counts[i]!;
    return { time, reliability };
  });
}

/** The Kaplan-Meier estimate, or Turnbull's with interval records. Beyond `most` steps, the smallest are joined. */
export function kaplanMeier(sample: Sample, most = 2000): SurvivalStep[] {
  const steps =
    sample.intervals.length === 0
      ? productLimit(sample)
      : turnbull(toLogSample(sample)).map(({ x, after }) => ({
          time: timeAt(x, sample.longest),
          reliability: 1 - after,
        }));
  if (steps.length <= most) return steps;
  const leastDrop = (1 - steps.at(-1)!.reliability) / most;
  let shown = Infinity;
  return steps.filter(({ reliability }, i) => {
    if (shown - reliability < leastDrop && i < steps.length - 1) return false;
    shown = reliability;
    return true;
  });
}
