import { invertInPlace } from '../numerics/matrix.ts';
import { sumOf } from '../numerics/sums.ts';

/** One term of ln η = a + Σ b·x. It gives the covariate x under some conditions, and the fit estimates b. */
export type StressTerm<Conditions> = (conditions: Conditions) => number;

/** How life depends on the conditions. */
export interface StressModel<Conditions> {
  readonly terms: readonly StressTerm<Conditions>[];
  /** Σ b·x over the terms whose coefficients are given. It is Infinity under conditions that use up no life. */
  readonly given?: StressTerm<Conditions>;
}

/** Each term's covariate under `conditions`, less that under `reference`. */
export const covariatesOf = <Conditions>(
  terms: readonly StressTerm<Conditions>[],
  conditions: Conditions,
  reference: Conditions,
): number[] => terms.map((term) => term(conditions) - term(reference));

/** Beyond this variance inflation factor, only rounding errors set a term apart from the others. */
const MOST_INFLATION = 1e10;

/** Whether tests with these covariates fix the coefficients `indices`: none is constant or follows from the others. */
export function canTellApart(
  tested: readonly (readonly number[])[],
  indices: readonly number[],
  mostInflation = MOST_INFLATION,
): boolean {
  const rows = tested.map((row) => indices.map((term) => row[term]! - tested[0]![term]!));
  const places = [...indices.keys()];
  const scatterOf = (i: number, j: number): number => sumOf(rows.map((row) => row[i]! * row[j]!));
  const inverse = places.map((i) => places.map((j) => scatterOf(i, j)));
  if (invertInPlace(inverse, places) === 0) return false;
  return places.every((i) => scatterOf(i, i) * inverse[i]![i]! < mostInflation);
}

/** The first set of terms that tests with these covariates cannot tell apart, none of them spare. Empty if there is none. */
export function tangledTerms(tested: readonly (readonly number[])[], terms: number, mostInflation?: number): number[] {
  const before: number[] = [];
  for (let term = 0; term < terms; term++) {
    if (!canTellApart(tested, [...before, term], mostInflation)) {
      const isNeeded = (other: number) =>
        canTellApart(tested, [...before.filter((one) => one !== other), term], mostInflation);
      return [...before.filter(isNeeded), term];
    }
    before.push(term);
  }
  return [];
}
