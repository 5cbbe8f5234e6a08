import type { PlottingPosition } from '@motorlife/weibull';
import { lifeAt, type Curve } from '../curves/subject.ts';
import { clamp, rangeOf, type Range } from '../drawing/axes.ts';
import type { Paper } from '../drawing/paper.ts';

/** A B-life further than this factor from the data is left off the paper, which would otherwise squeeze them flat. */
const FARTHEST = 100;

/** The ages, less the paper's shift, that the axis must reach for one curve. */
export function timesToShow(curve: Curve, positions: readonly PlottingPosition[], { shift, ceiling }: Paper): number[] {
  const { model, sample, hasBand } = curve;
  const { estimate, lower, upper } = model.bLife(10);
  const shown = [estimate ?? lower, ...(hasBand ? [lower, upper] : [])];
  const lives = shown.filter((life) => life !== null).map((life) => life - shift);
  if (sample === null || (sample.failures === 0 && estimate !== null && hasBand)) {
    return [...lives, lifeAt(curve, 90)].filter((life) => life > 0 && life < Infinity);
  }
  const longest = sample.longest - shift;
  const earliest = (positions[0]?.time ?? sample.longest / 3) - shift;
  const firstSuspension = sample.suspended.times.find((time) => time > shift) ?? earliest + shift;
  const data = [earliest, Math.max(firstSuspension - shift, earliest / FARTHEST), longest];
  const early = clamp(lifeAt(curve, ceiling) - shift, [earliest / 3, earliest]);
  return [...data, early, ...lives.filter((life) => life > earliest / FARTHEST && life < longest * FARTHEST)];
}

/** The failed fractions that the axis must reach: those `plotted`, and the curves' at the age `end`. */
export function fractionsToShow(
  curves: readonly Curve[],
  plotted: readonly number[],
  end: number,
  paper: Paper,
): Range {
  const { ceiling } = paper;
  const reached = curves
    .map(({ model }) => model.reliability(end))
    .map(({ estimate, lower }) => 1 - (estimate ?? lower ?? 1));
  const [low, high] = rangeOf(plotted);
  const aboveHighest = high > 0 ? paper.fractionAt(paper.heightOf(high) + 0.1) : 0;
  return [
    Math.min(0.01 * ceiling, low / 1.3),
    Math.max(aboveHighest, clamp(Math.max(...reached), [0.02 * ceiling, 0.99 * ceiling])),
  ];
}
