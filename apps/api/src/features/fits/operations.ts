import { and, eq, gte, lt, sql } from 'drizzle-orm';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Arg, Args, Authorized, Ctx, Field, ID, InputType, Query, Resolver } from 'type-graphql';
import { checkedTime } from '../../platform/errors/input-checks.ts';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { pageOf, when } from '../../platform/graphql/keyset.ts';
import { fits } from '../../schema/fits.ts';
import { IS_HEADLINE } from './headline.ts';
import { FitKindEnum } from './series-args.ts';
import { IS_CURRENT, IS_TRIAL, KIND, STATUS } from './series.ts';
import { IS_STALE } from './staleness.ts';
import { Fit, FitConnection, FitStatus } from './types.ts';
import { fitById } from './view.ts';

@InputType('FitFilterInput', { description: 'Which fits to list. All that is given must hold.' })
class FitFilterInput {
  @Field(() => ID, { nullable: true, description: "Only this design's, from any of its datasets." }) designId?: string;
  @Field(() => ID, { nullable: true, description: "Only this dataset's." }) datasetId?: string;
  @Field(() => FitKindEnum, { nullable: true, description: 'Only those of this kind.' }) kind?: string;
  @Field(() => FitStatus, { nullable: true, description: 'Only those of this status.' }) status?: string;
  @Field(() => Boolean, { nullable: true, description: 'As `Fit.isStale`.' }) isStale?: boolean;
  @Field(() => Boolean, { nullable: true, description: 'Whether it is the current fit of its dataset, kind and mode.' })
  isCurrent?: boolean;
  @Field(() => Boolean, { nullable: true, description: 'Whether it is the headline fit of its dataset.' })
  isHeadline?: boolean;
  @Field(() => Boolean, { nullable: true, description: 'Whether it is a what-if.' }) isTrial?: boolean;
  @Field(() => GraphQLDateTimeISO, { nullable: true, description: 'Made at or after this time.' }) since?: Date;
  @Field(() => GraphQLDateTimeISO, { nullable: true, description: 'Made before this time.' }) before?: Date;
}

const whereOf = (filter: FitFilterInput) =>
  and(
    when(filter.designId, (id) => sql`${fits.datasetId} in (select id from datasets where design_id = ${id})`),
    when(filter.datasetId, (id) => eq(fits.datasetId, id)),
    when(filter.kind, (kind) => eq(KIND, kind)),
    when(filter.status, (status) => eq(STATUS, status)),
    when(filter.isStale, (isStale) => eq(IS_STALE, isStale)),
    when(filter.isCurrent, (isCurrent) => eq(IS_CURRENT, isCurrent)),
    when(filter.isHeadline, (isHeadline) => eq(IS_HEADLINE, isHeadline)),
    when(filter.isTrial, (isTrial) => eq(IS_TRIAL, isTrial)),
    when(filter.since, (time) => gte(fits.createdAt, checkedTime(time, 'filter.since'))),
    when(filter.before, (time) => lt(fits.createdAt, checkedTime(time, 'filter.before'))),
  );

@Resolver()
export class FitOperationResolver {
  @Authorized('viewer')
  @Query(() => Fit, { nullable: true, description: 'A fit.' })
  fit(@Arg('id', () => ID, { description: 'Its id.' }) id: string, @Ctx() context: Context) {
    return fitById(context, id);
  }

  @Authorized('viewer')
  @Query(() => FitConnection, { complexity: pageCost, description: 'Fits of any design.' })
  fits(
    @Args(() => PageArgs) page: PageArgs,
    @Arg('filter', () => FitFilterInput, { nullable: true, description: 'Which ones.' }) filter: FitFilterInput | null,
    @Arg('newestFirst', () => Boolean, { defaultValue: true, description: 'Their order.' }) newestFirst: boolean,
    @Ctx() context: Context,
  ) {
    return pageOf(context, page, fits, { where: whereOf(filter ?? {}), by: ['sequence'], isDescending: newestFirst });
  }
}
