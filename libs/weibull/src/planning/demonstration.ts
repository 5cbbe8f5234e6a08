import { hazardOfPercent } from '../distributions/quantities.ts';
import { betaLogOdds, betaProbability } from '../numerics/beta.ts';
import { firstWhole } from '../numerics/root.ts';

/** A test that is to show that at most `percent` of the units fail by `life`, if the shape is as assumed. */
export interface Demonstration {
  readonly percent: number;
  readonly life: number;
  readonly shape: number;
  readonly confidence: number;
  readonly failuresAllowed: number;
}

/**
 * The time that each of `units` must run: L·(ln R_t/ln R)^(1/β), where R_t makes the binomial chance of f or fewer
 * failures 1 − C. So 1 − R_t is the C-quantile of Beta(f + 1, n − f). Failed units are not replaced. Needs n > f.
 */
export function demonstrationTime(test: Demonstration, units: number): number {
  const logOdds = betaLogOdds(test.confidence, test.failuresAllowed + 1, units - test.failuresAllowed);
  return test.life * (Math.log1p(Math.exp(logOdds)) / hazardOfPercent(test.percent)) ** (1 / test.shape);
}

/** The chance of passing, for units whose B-life is `margin` times the target. */
export function chanceOfPassing(test: Demonstration, units: number, time: number, margin: number): number {
  const failing = -Math.expm1(-hazardOfPercent(test.percent) * (time / (margin * test.life)) ** test.shape);
  return 1 - betaProbability(failing, test.failuresAllowed + 1, units - test.failuresAllowed);
}

/** The fewest units that show the target when each runs for `time`; Infinity if a million million would not. */
export function demonstrationUnits(test: Demonstration, time: number): number {
  // The allowance lets a time from `demonstrationTime` give its own number of units back.
  const suffice = (units: number): boolean => chanceOfPassing(test, units, time, 1) <= 1 - test.confidence + 1e-11;
  let enough = test.failuresAllowed + 1;
  for (; !suffice(enough); enough *= 2) if (enough > 1e12) return Infinity;
  return firstWhole(test.failuresAllowed + 1, enough, suffice);
}

/**
 * The chance of `failures` or more among `units`, if each fails with the chance `share`. The units need not be whole.
 * It is the regularised incomplete beta function I(share; k, n − k + 1).
 */
export function chanceOfAsMany(failures: number, units: number, share: number): number {
  return failures === 0 ? 1 : betaProbability(share, failures, units - failures + 1);
}
