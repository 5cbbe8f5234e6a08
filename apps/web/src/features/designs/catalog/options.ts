interface Named {
  readonly id: string;
  readonly name: string;
  readonly isArchived: boolean;
}

/**
 * The options of a picker of designs or datasets. The first stands for none, and is labelled `noneLabel`.
 * If `chosenId` is given, archived items other than that one are left out.
 */
export function optionsOf(noneLabel: string, items: readonly Named[] = [], chosenId?: string) {
  const offered = items.filter(({ id, isArchived }) => chosenId === undefined || !isArchived || id === chosenId);
  return [['', noneLabel] as const, ...offered.map(({ id, name }) => [id, name] as const)];
}
