import { useQuery } from '@tanstack/react-query';
import { fetchAllPages } from '../../../shared/api/pages.ts';
import { FitList, type ChangedFit } from '../../fits/fit-list.ts';
import { useCatalog } from '../catalog/catalog.ts';
import type { Design } from '../catalog/design.ts';

/** One design's fits, newest first. */
export interface Generation {
  readonly id: string;
  readonly name: string;
  readonly fits: readonly ChangedFit[];
}

interface Ancestor {
  readonly id: string;
  readonly name: string;
  /** Undefined for a design that has no data. */
  readonly datasetId: string | undefined;
}

/** A design's predecessors, nearest first, once the catalog has loaded. */
function usePredecessors(design: Design): Ancestor[] | undefined {
  const catalog = useCatalog().data;
  if (!catalog?.length) return undefined;
  const unvisited = new Map(catalog.map((entry) => [entry.id, entry]));
  const predecessors: Ancestor[] = [];
  let predecessor = unvisited.get(design.predecessor?.id ?? '');
  while (predecessor) {
    const { id, name, referenceDataset } = predecessor;
    predecessors.push({ id, name, datasetId: referenceDataset?.id });
    unvisited.delete(id);
    predecessor = unvisited.get(predecessor.predecessor?.id ?? '');
  }
  return predecessors;
}

async function withFits({ id, name, datasetId }: Ancestor): Promise<Generation> {
  if (datasetId === undefined) return { id, name, fits: [] };
  const fits = await fetchAllPages(FitList, { filter: { datasetId }, first: 100 }, (data) => data.fits);
  return { id, name, fits };
}

/** The design, and optionally each of its predecessors, with all the fits of its dataset. */
export function useGenerations(design: Design, datasetId: string | undefined, includePredecessors: boolean) {
  const predecessors = usePredecessors(design);
  const lineage = [{ id: design.id, name: design.name, datasetId }];
  if (includePredecessors && predecessors) lineage.push(...predecessors);
  return useQuery({
    queryKey: ['history', lineage],
    queryFn: () => Promise.all(lineage.map(withFits)),
    enabled: predecessors !== undefined,
  });
}
