interface Named {
  readonly id: string;
  readonly name: string;
  readonly isArchived: boolean;
}

/** Designs or datasets for a picker, after a choice of none. Given `chosen`, archived ones other than it are left out. */
export const optionsOf = (none: string, all: readonly Named[] = [], chosen?: string) => [
  ['', none] as const,
  ...all
    .filter(({ id, isArchived }) => !isArchived || (chosen ?? id) === id)
    .map(({ id, name }) => [id, name] as const),
];
