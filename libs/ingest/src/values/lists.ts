export const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

export const distinctCount = (items: readonly unknown[]): number => new Set(items).size;

/** Without repeats, which are items with the same JSON. */
export const distinct = <T>(items: readonly T[]): T[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

/** Of an even number of values, the upper of the middle two. Of none, 0. */
export const median = (numbers: readonly number[]): number =>
  numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? 0;

export const risesAndFalls = (steps: readonly number[]) => ({
  rises: steps.filter((step) => step > 0).length,
  falls: steps.filter((step) => step < 0).length,
});
