import type { Place } from '@motorlife/evidence';
import { and, eq, inArray, isNotNull, ne, or } from 'drizzle-orm';
import { listLoader } from '../../platform/access/loaders.ts';
import type { Scope } from '../../platform/access/scope.ts';
import type { Sql } from '../../platform/database/database.ts';
import { imports, type ImportRow } from '../../schema/imports.ts';

type Link = Pick<ImportRow, 'addedIn' | 'retiredIn' | 'retirement' | 'carried'>;
const keyOf = ({ addedIn, position }: Omit<Place, 'datasetId'>): string => `${addedIn}.${position}`;

/**
 * Which rows of a dataset's imports are one row. In a table that grew a row keeps its position, unless the later
 * import's `carried` says otherwise. A table that replaced another has only the rows that are listed there.
 */
class Lineage {
  private readonly grewInto = new Map<number, number>();
  private readonly grewFrom = new Map<number, number[]>();
  private readonly movedTo = new Map<string, Omit<Place, 'datasetId'> | null>();
  private readonly movedFrom = new Map<string, Omit<Place, 'datasetId'>[]>();

  constructor(links: readonly Link[]) {
    for (const { addedIn, retiredIn, retirement, carried } of links) {
      if (retirement === 'superseded') {
        this.grewInto.set(addedIn, retiredIn!);
        this.grewFrom.set(retiredIn!, [...(this.grewFrom.get(retiredIn!) ?? []), addedIn]);
      }
      for (const { to, ...from } of carried ?? []) {
        const target = to === null ? null : { addedIn, position: to };
        this.movedTo.set(keyOf(from), target);
        if (target) this.movedFrom.set(keyOf(target), [...(this.movedFrom.get(keyOf(target)) ?? []), from]);
      }
    }
  }

  /** The row as each earlier import had it. */
  earlierSelves(place: Place): Place[] {
    const selves = [place];
    for (const self of selves) {
      const inPlace = (this.grewFrom.get(self.addedIn) ?? []).map((addedIn) => ({ addedIn, position: self.position }));
      const earlier = [
        ...inPlace.filter((row) => !this.movedTo.has(keyOf(row))),
        ...(this.movedFrom.get(keyOf(self)) ?? []),
      ];
      selves.push(...earlier.map((row) => ({ datasetId: place.datasetId, ...row })));
    }
    return selves.slice(1);
  }

  /** The row in the last import that took it over. */
  latestSelf(place: Place): Place {
    for (let self = place; ;) {
      const grown = this.grewInto.get(self.addedIn);
      const inPlace = grown === undefined ? null : { addedIn: grown, position: self.position };
      const next = this.movedTo.has(keyOf(self)) ? this.movedTo.get(keyOf(self)) : inPlace;
      if (!next) return self;
      self = { datasetId: place.datasetId, ...next };
    }
  }
}

function linksOf(database: Sql, datasetIds: string[]) {
  const { datasetId, addedIn, retiredIn, retirement, carried } = imports;
  const isLinked = or(eq(retirement, 'superseded'), isNotNull(carried));
  return database
    .select({ datasetId, addedIn, retiredIn, retirement, carried })
    .from(imports)
    .where(and(inArray(datasetId, datasetIds), ne(imports.kind, 'log'), isLinked));
}

/** For use in a transaction. */
export const lineageOf = async (database: Sql, datasetId: string): Promise<Lineage> =>
  new Lineage(await linksOf(database, [datasetId]));

const loadLinks = listLoader((link: Link & { datasetId: string }) => link.datasetId, linksOf);

/** A row as each earlier import had it. */
export const earlierSelvesOf = async (scope: Scope, place: Place): Promise<Place[]> =>
  new Lineage(await loadLinks(scope, place.datasetId)).earlierSelves(place);
