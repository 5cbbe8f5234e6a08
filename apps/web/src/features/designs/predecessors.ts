import { groupBy } from '@motorlife/domain';

interface Generation {
  readonly id: string;
  readonly predecessor: { readonly id: string } | null;
}

/** The designs that a design may follow: neither itself nor any that descends from it. A new one has no id. */
export function possiblePredecessors<Design extends Generation>(designs: readonly Design[], id: string | undefined) {
  const successors = groupBy(designs, ({ predecessor }) => predecessor?.id);
  const descendants = new Set(id === undefined ? [] : [id]);
  // A set's loop also visits what is added during it.
  for (const ancestor of descendants) successors.get(ancestor)?.forEach((design) => descendants.add(design.id));
  return designs.filter((design) => !descendants.has(design.id));
}
