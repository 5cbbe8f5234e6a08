/** A square matrix, as a list of rows. */
export type Matrix = number[][];

/**
 * Inverts the rows and columns `chosen` of a symmetric matrix in place, by Gauss-Jordan elimination. It returns false
 * unless they are positive definite, which is also why no pivoting is needed.
 */
export function invertInPlace(matrix: Matrix, chosen: readonly number[]): boolean {
  for (const k of chosen) {
    const pivotRow = matrix[k]!;
    const pivot = pivotRow[k]!;
    if (!(pivot > 0 && pivot < Infinity)) return false;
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
  return true;
}
