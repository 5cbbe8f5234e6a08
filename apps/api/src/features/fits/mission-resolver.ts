import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import type { MissionRow } from '../../schema/missions.ts';
import { Mission } from '../missions/types.ts';
import { listFits } from './service.ts';
import { FitConnection } from './types.ts';

@Resolver(() => Mission)
export class MissionFitsResolver {
  @FieldResolver(() => FitConnection, {
    complexity: pageCost,
    description: 'The fits under any of its revisions, newest first.',
  })
  fits(@Root() { id }: MissionRow, @Args(() => PageArgs) page: PageArgs, @Ctx() { scope }: Context) {
    return listFits(scope, page, { missionId: id }, true);
  }
}
