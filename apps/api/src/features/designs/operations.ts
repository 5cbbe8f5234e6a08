import { and, eq } from 'drizzle-orm';
import { Arg, Args, Authorized, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import { demand, normalName } from '../../platform/errors/input-checks.ts';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { enumOf } from '../../platform/graphql/enums.ts';
import { contains, pageOf, when } from '../../platform/graphql/keyset.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { designs } from '../../schema/designs.ts';
import { archiveDesign, createDesign, updateDesign } from './designs.ts';
import { DesignChangeInput, DesignInput } from './inputs.ts';
import { Design, DesignConnection } from './types.ts';

const DesignPayload = payloadOf('DesignPayload', { design: [() => Design, 'The design.'] });
const DesignOrder = enumOf('DesignOrder', 'The order of designs.', {
  name: 'By name.',
  oldest: 'Oldest first.',
  newest: 'Newest first.',
});

@Resolver()
export class DesignOperationResolver {
  @Authorized('viewer')
  @Query(() => Design, { nullable: true, description: 'A design, by its id or by its name.' })
  async design(
    @Arg('id', () => ID, { nullable: true, description: 'Its id.' }) id: string | null | undefined,
    @Arg('name', () => String, { nullable: true, description: 'Its name.' }) name: string | null | undefined,
    @Ctx() context: Context,
  ) {
    demand((typeof id === 'string') !== (typeof name === 'string'), 'id', id, 'id | name');
    if (typeof name !== 'string') return context.byId(designs, id);
    return (
      await context.sql
        .select()
        .from(designs)
        .where(eq(designs.name, normalName(name)))
    )[0];
  }

  @Authorized('viewer')
  @Query(() => DesignConnection, { complexity: pageCost, description: 'The designs.' })
  designs(
    @Args(() => PageArgs) page: PageArgs,
    @Arg('search', () => String, { nullable: true, description: 'A part of the name.' }) search: string | null,
    @Arg('includeArchived', () => Boolean, { defaultValue: false, description: 'Whether to list archived ones too.' })
    includeArchived: boolean,
    @Arg('orderBy', () => DesignOrder, { defaultValue: 'name', description: 'Their order.' }) order: string,
    @Ctx() context: Context,
  ) {
    const where = and(
      when(search, (part) => contains(designs.name, part)),
      includeArchived ? undefined : eq(designs.isArchived, false),
    );
    return pageOf(context, page, designs, {
      where,
      by: [order === 'name' ? 'name' : 'sequence'],
      isDescending: order === 'newest',
    });
  }

  @Authorized('engineer')
  @Mutation(() => DesignPayload, { description: 'Makes a design.' })
  async designCreate(
    @Arg('input', () => DesignInput, { description: 'The design.' }) input: DesignInput,
    @Ctx() context: Context,
  ) {
    return { design: await context.write((writing) => createDesign(writing, input)) };
  }

  @Authorized('engineer')
  @Mutation(() => DesignPayload, { description: 'Changes a design.' })
  async designUpdate(
    @Arg('id', () => ID, { description: 'The design.' }) id: string,
    @Arg('change', () => DesignChangeInput, { description: 'What to change.' }) change: DesignChangeInput,
    @Ctx() context: Context,
  ) {
    return { design: await context.write((writing) => updateDesign(writing, id, change)) };
  }

  @Authorized('engineer')
  @Mutation(() => DesignPayload, { description: 'Closes a design and its datasets to writes. They stay readable.' })
  async designArchive(@Arg('id', () => ID, { description: 'The design.' }) id: string, @Ctx() context: Context) {
    return { design: await context.write((writing) => archiveDesign(writing, id, true)) };
  }

  @Authorized('engineer')
  @Mutation(() => DesignPayload, { description: 'Opens an archived design again.' })
  async designUnarchive(@Arg('id', () => ID, { description: 'The design.' }) id: string, @Ctx() context: Context) {
    return { design: await context.write((writing) => archiveDesign(writing, id, false)) };
  }
}
