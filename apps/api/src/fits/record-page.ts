import type { Page, PageArgs } from '../graphql/connection.ts';
import type { Context } from '../graphql/context.ts';
import { checkPageSize, cursorOf, valuesOf } from '../graphql/keyset.ts';
import { idOf } from '../records/validity.ts';
import type { FitRow } from './tables.ts';

/** A fit's records never change, so a position among them is a key. */
export function recordPage(context: Context, { snapshot, datasetId }: FitRow, args: PageArgs): Page<object> {
  checkPageSize(context, args);
  const from = args.after ? Number(valuesOf(args.after, ['integer'])[0]) + 1 : 0;
  const load = () => context.compute('usedRecords', { snapshot, from, length: args.first });
  let loaded: ReturnType<typeof load> | undefined;
  return {
    count: async () => (await (loaded ??= load())).total,
    async slice() {
      const { page, total } = await (loaded ??= load());
      const edges = page.map(({ stored, motor, ...record }, index) => {
        const source = stored && {
          failureRecordId: idOf({ datasetId, addedIn: stored[0], position: stored[1] }),
          revision: stored[2],
        };
        return { node: { ...record, motorSerial: motor, ...source }, cursor: cursorOf([from + index]) };
      });
      return { edges, hasNextPage: from + page.length < total };
    },
  };
}
