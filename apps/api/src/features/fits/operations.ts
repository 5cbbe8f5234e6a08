import { and, eq, gte, lt, sql } from 'drizzle-orm';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import {
  arg,
  Args,
  Ctx,
  DateTime,
  ID,
  inputType,
  operations,
  optional,
  optionalArg,
  optionalQuery,
  query,
} from '../../platform/graphql/declare.ts';
import { checkedTime } from '../../platform/errors/input-checks.ts';
import { pageOf, when } from '../../platform/graphql/keyset.ts';
import { IS_HEADLINE } from './headline.ts';
import { FitKindEnum } from './series-args.ts';
import { IS_CURRENT, IS_TRIAL, KIND, STATUS } from './series.ts';
import { IS_STALE } from './staleness.ts';
import { fits } from '../../schema/fits.ts';
import { Fit, FitConnection, FitStatus } from './types.ts';
import { fitById } from './view.ts';

@inputType('FitFilterInput', 'Which fits to list. All that is given must hold.')
class FitFilterInput {
  @optional(() => ID, "Only this design's, from any of its datasets.") designId?: string;
  @optional(() => ID, "Only this dataset's.") datasetId?: string;
  @optional(() => FitKindEnum, 'Only those of this kind.') kind?: string;
  @optional(() => FitStatus, 'Only those of this status.') status?: string;
  @optional(() => Boolean, 'As `Fit.isStale`.') isStale?: boolean;
  @optional(() => Boolean, 'Whether it is the current fit of its dataset, kind and mode.') isCurrent?: boolean;
  @optional(() => Boolean, 'Whether it is the headline fit of its dataset.') isHeadline?: boolean;
  @optional(() => Boolean, 'Whether it is a what-if.') isTrial?: boolean;
  @optional(() => DateTime, 'Made at or after this time.') since?: Date;
  @optional(() => DateTime, 'Made before this time.') before?: Date;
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

@operations
export class FitOperations {
  @optionalQuery('viewer', () => Fit, 'A fit.')
  fit(@arg('id', () => ID, 'Its id.') id: string, @Ctx() context: Context) {
    return fitById(context, id);
  }

  @query('viewer', () => FitConnection, 'Fits of any design.', pageCost)
  fits(
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filter', () => FitFilterInput, 'Which ones.') filter: FitFilterInput | null,
    @arg('newestFirst', () => Boolean, 'Their order.', true) newestFirst: boolean,
    @Ctx() context: Context,
  ) {
    return pageOf(context, page, fits, { where: whereOf(filter ?? {}), by: ['sequence'], isDescending: newestFirst });
  }
}
