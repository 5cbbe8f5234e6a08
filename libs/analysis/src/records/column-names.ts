const folded = (column: string): string =>
  column
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** `Load (kN)` and `load_kn` are one column. */
export const isSameColumn = (first: string, second: string): boolean => folded(first) === folded(second);
