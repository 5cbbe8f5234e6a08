type Named = { readonly id: string; readonly name: string };

/** The breadcrumbs of a page under a design, or under one of its datasets. */
export const aboveDataset = (design: Named, dataset?: Named) => [
  [design.name, `/designs/${design.id}`] as const,
  ...(dataset ? [[dataset.name, `/datasets/${dataset.id}`] as const] : []),
];
