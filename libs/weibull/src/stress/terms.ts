import { invertInPlace } from '../numerics/matrix.ts';
import { sumOf } from '../numerics/sums.ts';

/** One term of ln η = a + Σ b·x. It gives the covariate x under some conditions, and the fit estimates b. */
export type StressTerm<Conditions> = (conditions: Conditions) => number;

/** Each term's covariate under `conditions`, less that under `reference`. */
export const covariatesOf = <Conditions>(
  terms: readonly StressTerm<Conditions>[],
  conditions: Conditions,
  reference: Conditions,
): number[] => terms.map((term) => term(conditions) - term(reference));

/** Beyond this variance inflation factor, only rounding errors set a term apart from the others. */
const MOST_INFLATION = 1e10;

/** Whether tests under these conditions fix every coefficient: no covariate is constant or follows from the others. */
export function canTellApart<Conditions>(terms: readonly StressTerm<Conditions>[], tested: readonly Conditions[]) {
  const indices = [...terms.keys()];
  const rows = tested.map((conditions) => covariatesOf(terms, conditions, tested[0]!));
  const scatterOf = (i: number, j: number): number => sumOf(rows.map((row) => row[i]! * row[j]!));
  const inverse = indices.map((i) => indices.map((j) => scatterOf(i, j)));
  if (!invertInPlace(inverse, indices)) return false;
  return indices.every((i) => scatterOf(i, i) * inverse[i]![i]! < MOST_INFLATION);
}
