import { ArgsType, Field } from 'type-graphql';
import type { Context } from './context.ts';
import { Ctx, field, Int, objectType, optional, Root } from './declare.ts';
import type { Type } from './declare.ts';

@ArgsType()
export class PageArgs {
  @Field(() => Int, { description: 'How many items. More than the limit is refused.', defaultValue: 50 })
  first!: number;
  @optional(() => String, 'The `endCursor` of the page before.') after?: string | null;
}

export interface Slice<Node> {
  readonly edges: readonly { readonly node: Node; readonly cursor: string }[];
  readonly hasNextPage: boolean;
}

/** A page that reads only what is asked of it. */
export interface Page<Node> {
  slice(): Promise<Slice<Node>>;
  count(context: Context): Promise<number> | number;
}

export const pageCost = ({
  args,
  childComplexity,
}: {
  args: Record<string, unknown>;
  childComplexity: number;
}): number => 1 + Math.max(1, Number(args.first)) * childComplexity;

@objectType('PageInfo', 'Where a page ends.')
class PageInfo {
  @field(() => Boolean, 'Whether more items follow.') hasNextPage!: boolean;
  @optional(() => String, 'The `after` of the next page. Null if this one is empty.') endCursor?: string;
}

export function connectionOf(name: string, type: () => object) {
  @objectType(`${name}Edge`, 'An item and its place in the list.')
  class Edge {
    @field(type as Type, 'The item.') node!: unknown;
    @field(() => String, 'The `after` that goes on from this item.') cursor!: string;
  }

  @objectType(`${name}Connection`, 'A page of a list.')
  class Connection {
    @field((() => [type()]) as Type, 'The items.')
    async nodes(@Root() page: Page<unknown>) {
      return (await page.slice()).edges.map(({ node }) => node);
    }

    @field(() => [Edge], 'The items, each with its cursor.')
    async edges(@Root() page: Page<unknown>) {
      return (await page.slice()).edges;
    }

    @field(() => PageInfo, 'Where this page ends.')
    async pageInfo(@Root() page: Page<unknown>) {
      const { edges, hasNextPage } = await page.slice();
      return { hasNextPage, endCursor: edges.at(-1)?.cursor };
    }

    @field(() => Int, 'The items on all pages together.')
    totalCount(@Root() page: Page<unknown>, @Ctx() context: Context) {
      return page.count(context);
    }
  }
  return Connection;
}
