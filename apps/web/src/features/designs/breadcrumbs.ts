import type { Breadcrumb } from '../../shared/parts/page.tsx';

interface Named {
  readonly id: string;
  readonly name: string;
}

/** The breadcrumbs of a page under a design, or under one of its datasets. */
export function breadcrumbsTo(design: Named, dataset?: Named): Breadcrumb[] {
  const toDesign = { name: design.name, href: `/designs/${design.id}` };
  return dataset ? [toDesign, { name: dataset.name, href: `/datasets/${dataset.id}` }] : [toDesign];
}
