import type { Family } from '../distributions/family.ts';
import { FIRST_EFFECT, SHAPE } from '../likelihood/layout.ts';
import { maximizeLikelihood, safeStart, type Stratum } from '../likelihood/strata.ts';
import { hasOpenDirection } from '../numerics/cone.ts';
import type { Maximum } from '../numerics/newton.ts';
import type { Sample } from '../samples/sample.ts';
import type { CarriedGroup } from './groups.ts';

const hasWorked = ({ failed, suspended, intervals }: Sample): boolean =>
  failed.times.length + suspended.times.length > 0 || intervals.some(({ start }) => start > 0);

/**
 * Whether the likelihood rises for ever along the coefficients, where Newton's method would stop anywhere. It does so
 * exactly when they can move without lengthening the life of a group with a failure, or shortening that of a group in
 * which a unit was seen working. This is separation, as in logistic regression (Silvapulle and Burridge, 1986).
 */
export function isSeparated(groups: readonly CarriedGroup[]): boolean {
  const rowOf = ({ meanCovariates }: CarriedGroup) => [1, ...meanCovariates];
  const working = groups.filter(({ sample }) => hasWorked(sample)).map(rowOf);
  const failing = groups.filter(({ sample }) => sample.failures > 0).map(rowOf);
  return hasOpenDirection([...working, ...failing.map((row) => row.map((entry) => -entry))]);
}

/** A likelihood that only levels off as β grows looks like a peak with an enormous β or standard error. */
const isTruePeak = ({ point, covariance }: Maximum): boolean =>
  point[SHAPE]! <= 1e6 && covariance[SHAPE]![SHAPE]! <= (100 * point[SHAPE]!) ** 2;

/** How far each covariate moved within the units' histories, at the most. */
function swingsOf(strata: readonly Stratum[]): number[] {
  const swings = strata[0]!.covariates.map(() => 0);
  for (const row of strata.flatMap(({ history }) => history?.covariates ?? [])) {
    for (const [term, covariate] of row.entries()) swings[term] = Math.max(swings[term]!, Math.abs(covariate));
  }
  return swings;
}

/**
 * Where a stress rose with the age, a steep shape and a strong effect explain the same late failures, and the likelihood
 * can have a peak for each. So the search also starts where each such stress changes the rate twentyfold.
 */
function startsOf(strata: readonly Stratum[], knownShape: number | undefined): number[][] {
  const safe = safeStart(strata);
  const start = knownShape === undefined ? safe : safe.with(SHAPE, knownShape);
  const withEffects = swingsOf(strata).flatMap((swing, term) =>
    swing === 0 ? [] : [-3, 3].map((change) => start.with(FIRST_EFFECT + term, (change * start[SHAPE]!) / swing)),
  );
  return [start, ...withEffects];
}

/** The highest peak over the parameters `free`, with any effect that is not among them held at 0. */
export function stressPeak(
  strata: readonly Stratum[],
  family: Family,
  free: readonly number[],
  knownShape: number | undefined,
): Maximum | undefined {
  const peaks = startsOf(strata, knownShape)
    .filter((start) => start.every((effect, i) => i < FIRST_EFFECT || effect === 0 || free.includes(i)))
    .flatMap((start) => maximizeLikelihood(strata, family, start, free) ?? [])
    .filter((peak) => knownShape !== undefined || isTruePeak(peak));
  return peaks.sort((a, b) => b.value - a.value)[0];
}
