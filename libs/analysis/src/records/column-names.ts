export const columnKey = (column: string): string =>
  column
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** `Load (kN)` and `load_kn` are one column. */
export const isSameColumn = (first: string, second: string): boolean => columnKey(first) === columnKey(second);
