/** Numbers the labels that are alike, from the oldest, so that each option of a list can be told from the others. */
export const toldApart = (newestFirst: readonly string[]): string[] =>
  newestFirst.map((label, index) =>
    newestFirst.indexOf(label) === newestFirst.lastIndexOf(label)
      ? label
      : `${label} (${newestFirst.slice(index).filter((other) => other === label).length})`,
  );
