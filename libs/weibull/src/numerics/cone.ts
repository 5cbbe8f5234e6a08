import { sumOf } from './sums.ts';

type Row = readonly number[];

/** With every axis scaled to 1, an entry smaller than this is a rounding error. */
const ROUNDING = 1e-10;

/**
 * Whether `target` is a sum of the rows with no negative weight, by the first phase of the simplex method. Each axis has
 * an equation, which ends in what is left of the target, and is `unmet` until a row has entered for it.
 */
function isInCone(rows: readonly Row[], target: Row): boolean {
  const last = rows.length;
  const equations = target.map((entry, axis) =>
    Float64Array.from([...rows.map((row) => row[axis]!), entry], (value) => value * Math.sign(entry)),
  );
  const unmet = new Set(equations);
  while (unmet.size > 0) {
    const open = [...unmet];
    const gains = rows.map((_, column) => sumOf(open.map((equation) => equation[column]!)));
    const entering = gains.reduce((best, gain, column) => (gain > gains[best]! ? column : best), 0);
    const limiting = equations.filter((equation) => equation[entering]! > ROUNDING);
    if (!(gains[entering]! > ROUNDING) || limiting.length === 0) return false;
    const reach = (equation: Float64Array) => equation[last]! / equation[entering]!;
    const pivot = limiting.reduce((tightest, equation) => (reach(equation) < reach(tightest) ? equation : tightest));
    const scale = pivot[entering]!;
    for (let column = 0; column <= last; column++) pivot[column]! /= scale;
    for (const equation of equations.filter((other) => other !== pivot)) {
      const share = equation[entering]!;
      for (let column = 0; column <= last; column++) equation[column]! -= share * pivot[column]!;
    }
    unmet.delete(pivot);
  }
  return true;
}

/**
 * Whether some direction d other than 0 has row·d ≥ 0 for every row. None has exactly when the rows' cone is the whole
 * space, and so holds a basis and the negative of its sum. The basis is skewed, since ties could make the simplex method cycle.
 */
export function hasOpenDirection(rows: readonly Row[]): boolean {
  if (rows.length === 0) return true;
  const sizes = rows[0]!.map((_, axis) => rows.reduce((most, row) => Math.max(most, Math.abs(row[axis]!)), 0));
  if (sizes.includes(0)) return true;
  const scaled = rows.map((row) => row.map((entry, axis) => entry / sizes[axis]!));
  const skew = (i: number, j: number) => (1 + Math.sin(1 + i + Math.SQRT2 * j * j) / 2) / (2 * sizes.length);
  const basis = sizes.map((_, i) => sizes.map((__, j) => (i === j ? 1 : skew(i, j))));
  const opposite = sizes.map((_, axis) => -sumOf(basis.map((vector) => vector[axis]!)));
  return ![...basis, opposite].every((target) => isInCone(scaled, target));
}
