import { DARK, styleAt } from '@motorlife/charts/style';
import type { Style } from '@motorlife/charts/style';
import { useQuery } from '@tanstack/react-query';
import { graphql } from '../../../shared/api/graphql.ts';
import { allOf } from '../../../shared/api/pages.ts';
import { useIsDark } from '../../../shared/styles/theme.ts';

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
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

/** Every design, oldest first. None is ever deleted, so its place here gives it one colour and marker for good. */
export const useCatalog = () =>
  useQuery({ queryKey: ['catalog'], queryFn: () => allOf(Catalog, {}, ({ designs }) => designs), staleTime: 10_000 });

export const useDatasetsOf = (id: string) =>
  useQuery({
    queryKey: ['datasets', id],
    queryFn: async () => (id ? allOf(DatasetNames, { id }, ({ design }) => design?.datasets) : []),
  });

/** The styles of designs that share a chart. Where two have one colour, the later takes the next that is free. */
export function useStyles(designIds: readonly string[]): Style[] {
  const catalog = useCatalog().data ?? [];
  const styles: Style[] = [];
  for (const id of designIds) {
    let place = Math.max(
      0,
      catalog.findIndex((design) => design.id === id),
    );
    const isTaken = () =>
      styles.length < DARK.colours.size && styles.some(({ colour }) => colour === styleAt(place).colour);
    while (isTaken()) place++;
    styles.push(styleAt(place));
  }
  return styles;
}

/** A style's colour on this theme. */
export const useColour = ({ colour }: Style): string => (useIsDark() && DARK.colours.get(colour)) || colour;

export const useDesignColour = (designId: string): string => useColour(useStyles([designId])[0]!);
