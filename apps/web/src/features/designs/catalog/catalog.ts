import { useQuery } from '@tanstack/react-query';
import { graphql } from '../../../shared/api/graphql.ts';
import { fetchAllPages } from '../../../shared/api/pages.ts';

const Catalog = graphql(`
  query Catalog($after: String) {
    designs(first: 100, after: $after, includeArchived: true, orderBy: OLDEST) {
      nodes {
        id
        name
        isArchived
        predecessor {
          id
        }
        referenceDataset {
          id
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

const DatasetNames = graphql(`
  query DatasetNames($id: ID!, $after: String) {
    design(id: $id) {
      datasets(first: 100, after: $after, includeArchived: true) {
        nodes {
          id
          name
          isArchived
          timeUnit
          version
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

/** Every design, oldest first. No design is ever deleted, so its index here fixes its colour and marker for good. */
export const useCatalog = () =>
  useQuery({
    queryKey: ['catalog'],
    queryFn: () => fetchAllPages(Catalog, {}, ({ designs }) => designs),
    // Every marker uses it, and must not read it again.
    staleTime: Infinity,
  });

export const useDatasetsOf = (id: string) =>
  useQuery({
    queryKey: ['datasets', id],
    queryFn: async () => (id ? fetchAllPages(DatasetNames, { id }, ({ design }) => design?.datasets) : []),
  });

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
