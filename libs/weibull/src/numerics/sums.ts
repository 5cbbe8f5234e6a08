export function sumOf(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

/** The same items, with their weights scaled to add up to 1. */
export function normalized<Item extends { readonly weight: number }>(items: readonly Item[]): Item[] {
  const total = sumOf(items.map(({ weight }) => weight));
  return items.map((item) => ({ ...item, weight: item.weight / total }));
}
