import type { ComplexityEstimatorArgs } from 'graphql-query-complexity';
import { Arg, ArgsType, Field, Int, ObjectType, Root } from 'type-graphql';
import type { Page } from '../access/pages.ts';

@ArgsType()
export class PageArgs {
  @Field(() => Int, { description: 'How many items. More than the limit is refused.', defaultValue: 50 })
  first!: number;
  @Field(() => String, { nullable: true, description: 'The `endCursor` of the page before.' }) after?: string | null;
}

/** A page costs as much as its items. */
export const pageCost = ({ args, childComplexity }: ComplexityEstimatorArgs): number =>
  1 + Math.max(1, Number(args.first)) * childComplexity;

/** For a page that takes some work before its first item. */
export const pageCostPlus = (cost: number) => (field: ComplexityEstimatorArgs) => cost + pageCost(field);

@ObjectType('PageInfo', { description: 'Where a page ends.' })
class PageInfo {
  @Field(() => Boolean, { description: 'Whether more items follow.' }) hasNextPage!: boolean;
  @Field(() => String, { nullable: true, description: 'The `after` of the next page. Null if this one is empty.' })
  endCursor?: string;
}

export function connectionOf(name: string, type: () => object) {
  @ObjectType(`${name}Edge`, { description: 'An item and its place in the list.' })
  class Edge {
    @Field(type, { description: 'The item.' }) node!: unknown;
    @Field(() => String, { description: 'The `after` that goes on from this item.' }) cursor!: string;
  }

  @ObjectType(`${name}Connection`, { description: 'A page of a list.' })
  class Connection {
    @Field(() => [type()], { description: 'The items.' })
    async nodes(@Root() page: Page<unknown>) {
      return (await page.slice()).edges.map(({ node }) => node);
    }

    @Field(() => [Edge], { description: 'The items, each with its cursor.' })
    async edges(@Root() page: Page<unknown>) {
      return (await page.slice()).edges;
    }

    @Field(() => PageInfo, { description: 'Where this page ends.' })
    async pageInfo(@Root() page: Page<unknown>) {
      const { edges, hasNextPage } = await page.slice();
      return { hasNextPage, endCursor: edges.at(-1)?.cursor };
    }

    @Field(() => Int, { description: 'The items on all pages together.' })
    totalCount(@Root() page: Page<unknown>) {
      return page.count();
    }
  }
  return Connection;
}

export const IncludeArchivedArg = Arg('includeArchived', () => Boolean, {
  defaultValue: false,
  description: 'Whether to list archived ones too.',
});
