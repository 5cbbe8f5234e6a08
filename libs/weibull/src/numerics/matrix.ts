/** A square matrix, as a list of rows. */
export type Matrix = number[][];

/**
 * Inverts the rows and columns `chosen` of a symmetric matrix in place, by Gauss-Jordan elimination, and returns their
 * determinant. That is 0 unless they are positive definite, which is also why no pivoting is needed.
 */
export function invertInPlace(matrix: Matrix, chosen: readonly number[]): number {
  let determinant = 1;
  for (const k of chosen) {
    const pivotRow = matrix[k]!;
    const pivot = pivotRow[k]!;
    if (!(pivot > 0 && pivot < Infinity)) return 0;
    determinant *= pivot;
    pivotRow[k] = 1;
    for (const j of chosen) pivotRow[j]! /= pivot;
    for (const i of chosen) {
      if (i === k) continue;
      const row = matrix[i]!;
      const factor = row[k]!;
      row[k] = 0;
      for (const j of chosen) row[j]! -= factor * pivotRow[j]!;
    }
  }
  return determinant;
}

/** Inverts a matrix that is not positive definite, with as much added to its diagonal as makes it so. False if none does. */
export function invertDamped(matrix: Matrix, chosen: readonly number[]): boolean {
  const original = matrix.map((row) => row.slice());
  for (let damping = 1e-3; damping < 1e9; damping *= 4) {
    for (const i of chosen) {
      for (const j of chosen) matrix[i]![j] = original[i]![j]!;
      matrix[i]![i] = (1 + damping) * (Math.abs(original[i]![i]!) || 1);
    }
    if (invertInPlace(matrix, chosen) > 0) return true;
  }
  return false;
}
