import { Arg, Args, Authorized, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { demand } from '../../platform/errors/input-checks.ts';
import { Attribute, attributeList } from '../../platform/graphql/attributes.ts';
import { IncludeArchivedArg, PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { enumOf } from '../../platform/graphql/enums.ts';
import { ExpectedArg } from '../../platform/graphql/expected-arg.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import type { DesignRow } from '../../schema/designs.ts';
import { DesignChangeInput, DesignInput, LifeTargetType } from './inputs.ts';
import { archiveDesign, createDesign, findDesign, findDesignNamed, listDesigns, updateDesign } from './service.ts';
import { Design, DesignConnection } from './types.ts';

const DesignPayload = payloadOf('DesignPayload', { design: [() => Design, 'The design.'] });
const DesignOrder = enumOf('DesignOrder', 'The order of designs.', {
  name: 'By name.',
  oldest: 'Oldest first.',
  newest: 'Newest first.',
});

@Resolver(() => Design)
export class DesignResolver {
  @Authorized('viewer')
  @Query(() => Design, { nullable: true, description: 'A design, by its id or by its name.' })
  design(
    @Arg('id', () => ID, { nullable: true, description: 'Its id.' }) id: string | null | undefined,
    @Arg('name', () => String, { nullable: true, description: 'Its name.' }) name: string | null | undefined,
    @Ctx() { scope }: Context,
  ) {
    demand((typeof id === 'string') !== (typeof name === 'string'), 'id', id, 'id | name');
    return typeof name === 'string' ? findDesignNamed(scope, name) : findDesign(scope, id);
  }

  @Authorized('viewer')
  @Query(() => DesignConnection, { complexity: pageCost, description: 'The designs.' })
  designs(
    @Args(() => PageArgs) page: PageArgs,
    @Arg('search', () => String, { nullable: true, description: 'A part of the name.' }) search: string | null,
    @IncludeArchivedArg includeArchived: boolean,
    @Arg('orderBy', () => DesignOrder, { defaultValue: 'name', description: 'Their order.' }) order: string,
    @Ctx() { scope }: Context,
  ) {
    return listDesigns(scope, page, { search, includeArchived, order });
  }

  @Authorized('engineer')
  @Mutation(() => DesignPayload, { description: 'Makes a design.' })
  async designCreate(
    @Arg('input', () => DesignInput, { description: 'The design.' }) input: DesignInput,
    @Ctx() { scope }: Context,
  ) {
    return { design: await createDesign(scope, input) };
  }

  @Authorized('engineer')
  @Mutation(() => DesignPayload, { description: 'Changes a design.' })
  async designUpdate(
    @Arg('id', () => ID, { description: 'The design.' }) id: string,
    @Arg('change', () => DesignChangeInput, { description: 'What to change.' }) change: DesignChangeInput,
    @ExpectedArg('name, predecessorId, referenceDatasetId, ratedEfficiency, defaultCriteria, attributes')
    expected: unknown,
    @Ctx() { scope }: Context,
  ) {
    return { design: await updateDesign(scope, id, change, expected) };
  }

  @Authorized('engineer')
  @Mutation(() => DesignPayload, { description: 'Closes a design and its datasets to writes. They stay readable.' })
  async designArchive(@Arg('id', () => ID, { description: 'The design.' }) id: string, @Ctx() { scope }: Context) {
    return { design: await archiveDesign(scope, id, true) };
  }

  @Authorized('engineer')
  @Mutation(() => DesignPayload, { description: 'Opens an archived design again.' })
  async designUnarchive(@Arg('id', () => ID, { description: 'The design.' }) id: string, @Ctx() { scope }: Context) {
    return { design: await archiveDesign(scope, id, false) };
  }

  @FieldResolver(() => LifeTargetType, { nullable: true, description: 'The first of its `requirements`.' })
  target(@Root() { requirements }: DesignRow) {
    return requirements[0];
  }

  @FieldResolver(() => [Attribute], { description: 'Free attributes.' })
  attributes(@Root() design: DesignRow) {
    return attributeList(design.attributes);
  }

  @FieldResolver(() => Design, { nullable: true, description: 'The design that it follows.' })
  predecessor(@Root() { predecessorId }: DesignRow, @Ctx() { scope }: Context) {
    return findDesign(scope, predecessorId);
  }
}
