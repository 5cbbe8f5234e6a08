type Row = readonly number[];

/** A difference that is a smaller share of its terms than this is a rounding error. */
const ROUNDING = 1e-10;

/** A row without its first entry, for the directions d with `pivot`·d = 0. The pivot's first entry is above 0. */
function eliminate(row: Row, pivot: Row): Row {
  return row.slice(1).map((entry, i) => {
    const difference = entry - (row[0]! * pivot[i + 1]!) / pivot[0]!;
    return Math.abs(difference) < ROUNDING * Math.abs(entry) ? 0 : difference;
  });
}

/**
 * Whether some direction d other than 0 has row·d ≥ 0 for every row. If the first axis is not one, any such d can slide
 * along that axis until some row·d is 0, which leaves one unknown fewer. It takes up to nᵏ steps for n rows of length k.
 */
export function hasOpenDirection(rows: readonly Row[]): boolean {
  const pivots = rows.filter((row) => row[0]! > 0);
  if (pivots.length === 0 || rows.every((row) => row[0]! >= 0)) return true;
  if (pivots[0]!.length === 1) return false;
  return pivots.some((pivot) => hasOpenDirection(rows.map((row) => eliminate(row, pivot))));
}
