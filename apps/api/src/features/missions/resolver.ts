import type { PinnedMission } from '@motorlife/evidence';
import { Arg, Args, Authorized, Ctx, FieldResolver, ID, Int, Query, Resolver, Root } from 'type-graphql';
import { demand } from '../../platform/errors/input-checks.ts';
import { IncludeArchivedArg, PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import type { MissionRow } from '../../schema/missions.ts';
import { Design } from '../designs/types.ts';
import { designsNaming, findMission, findMissionNamed, listMissions, revisionsOf } from './reading.ts';
import { Mission, MissionConnection, MissionRevision, PinnedMissionType } from './types.ts';

@Resolver(() => Mission)
export class MissionResolver {
  @Authorized('viewer')
  @Query(() => Mission, { nullable: true, description: 'A mission, by its id or by its name.' })
  mission(
    @Arg('id', () => ID, { nullable: true, description: 'Its id.' }) id: string | null | undefined,
    @Arg('name', () => String, { nullable: true, description: 'Its name.' }) name: string | null | undefined,
    @Ctx() { scope }: Context,
  ) {
    demand((typeof id === 'string') !== (typeof name === 'string'), 'id', id, 'id | name');
    return typeof name === 'string' ? findMissionNamed(scope, name) : findMission(scope, id);
  }

  @Authorized('viewer')
  @Query(() => MissionConnection, { complexity: pageCost, description: 'The missions, by name.' })
  missions(
    @Args(() => PageArgs) page: PageArgs,
    @Arg('search', () => String, { nullable: true, description: 'A part of the name.' }) search: string | null,
    @IncludeArchivedArg includeArchived: boolean,
    @Ctx() { scope }: Context,
  ) {
    return listMissions(scope, page, search, includeArchived);
  }

  @FieldResolver(() => Int, { description: 'The number of its `latest` revision.' })
  revision(@Root() { latestRevision }: MissionRow) {
    return latestRevision;
  }

  @FieldResolver(() => MissionRevision, { description: 'The revision that analyses and requirements take.' })
  async latest(@Root() { id }: MissionRow, @Ctx() { scope }: Context) {
    const [latest] = await revisionsOf(scope, id);
    return latest;
  }

  @FieldResolver(() => [MissionRevision], { complexity: 5, description: 'Newest first.' })
  revisions(@Root() { id }: MissionRow, @Ctx() { scope }: Context) {
    return revisionsOf(scope, id);
  }

  @FieldResolver(() => [Design], { complexity: 5, description: 'Those that have a requirement under it, by name.' })
  designs(@Root() { id }: MissionRow, @Ctx() { scope }: Context) {
    return designsNaming(scope, id);
  }
}

@Resolver(() => PinnedMissionType)
export class PinnedMissionResolver {
  @FieldResolver(() => Boolean, { description: 'Whether the mission has a later revision.' })
  async isRevised(@Root() { id, revision }: PinnedMission, @Ctx() { scope }: Context) {
    const mission = await findMission(scope, id);
    return mission!.latestRevision > revision;
  }
}
