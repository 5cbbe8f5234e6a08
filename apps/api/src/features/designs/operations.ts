import { and, eq } from 'drizzle-orm';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import {
  arg,
  Args,
  Ctx,
  enumOf,
  ID,
  mutation,
  operations,
  optionalArg,
  optionalQuery,
  query,
} from '../../platform/graphql/declare.ts';
import { demand, normalName } from '../../platform/errors/input-checks.ts';
import { contains, pageOf, when } from '../../platform/graphql/keyset.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { archiveDesign, createDesign, updateDesign } from './designs.ts';
import { DesignChangeInput, DesignInput } from './inputs.ts';
import { designs } from '../../schema/designs.ts';
import { Design, DesignConnection } from './types.ts';

const DesignPayload = payloadOf('DesignPayload', { design: [() => Design, 'The design.'] });
const DesignOrder = enumOf('DesignOrder', 'The order of designs.', {
  name: 'By name.',
  oldest: 'Oldest first.',
  newest: 'Newest first.',
});
const designId = arg('id', () => ID, 'The design.');

@operations
export class DesignOperations {
  @optionalQuery('viewer', () => Design, 'A design, by its id or by its name.')
  async design(
    @optionalArg('id', () => ID, 'Its id.') id: string | null | undefined,
    @optionalArg('name', () => String, 'Its name.') name: string | null | undefined,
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

  @query('viewer', () => DesignConnection, 'The designs.', pageCost)
  designs(
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('search', () => String, 'A part of the name.') search: string | null,
    @arg('includeArchived', () => Boolean, 'Whether to list archived ones too.', false) includeArchived: boolean,
    @arg('orderBy', () => DesignOrder, 'Their order.', 'name') order: string,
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

  @mutation('engineer', () => DesignPayload, 'Makes a design.')
  async designCreate(@arg('input', () => DesignInput, 'The design.') input: DesignInput, @Ctx() context: Context) {
    return { design: await context.write((writing) => createDesign(writing, input)) };
  }

  @mutation('engineer', () => DesignPayload, 'Changes a design.')
  async designUpdate(
    @designId id: string,
    @arg('change', () => DesignChangeInput, 'What to change.') change: DesignChangeInput,
    @Ctx() context: Context,
  ) {
    return { design: await context.write((writing) => updateDesign(writing, id, change)) };
  }

  @mutation('engineer', () => DesignPayload, 'Closes a design and its datasets to writes. They stay readable.')
  async designArchive(@designId id: string, @Ctx() context: Context) {
    return { design: await context.write((writing) => archiveDesign(writing, id, true)) };
  }

  @mutation('engineer', () => DesignPayload, 'Opens an archived design again.')
  async designUnarchive(@designId id: string, @Ctx() context: Context) {
    return { design: await context.write((writing) => archiveDesign(writing, id, false)) };
  }
}
