import type { Estimate } from './fragments.ts';

/** The gauge reaches at least from its level divided by this factor to its level times it. */
const LEAST_REACH = 4;
/** How far out a mark that must be seen may lie, as a share of the way from the level to the end. */
const FARTHEST_SHARE = 0.7;

/**
 * Gives the place of a value on a gauge's log scale, in percent, with the level at 50. The scale widens to hold the
 * estimate, and the near bound of an interval that is clear of the level.
 */
export function gaugeScale({ estimate, lower, upper }: Estimate, level: number): (value: number) => number {
  const marks = [estimate ?? level, Math.max(level, lower ?? level), Math.min(level, upper ?? level)];
  const farthest = Math.max(...marks.map((mark) => Math.abs(Math.log(mark / level))));
  const reach = Math.max(Math.log(LEAST_REACH), farthest / FARTHEST_SHARE);
  return (value) => 50 + (50 * Math.log(value / level)) / reach;
}
