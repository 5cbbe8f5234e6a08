import { and, eq, gte, lt, sql } from 'drizzle-orm';
import { PageArgs, pageCost } from '../graphql/connection.ts';
import type { Context } from '../graphql/context.ts';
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
} from '../graphql/declare.ts';
import { checkedTime } from '../graphql/inputs.ts';
import { pageOf, when } from '../graphql/keyset.ts';
import { FitKindEnum } from './series-args.ts';
import { IS_CURRENT, STATUS } from './series.ts';
import { fits } from './tables.ts';
import { Fit, FitConnection, FitStatus } from './types.ts';
import { fitById } from './view.ts';

@inputType('FitFilterInput', 'Which fits to list. All that is given must hold.')
class FitFilterInput {
  @optional(() => ID, "Only this design's, from any of its datasets.") designId?: string;
  @optional(() => ID, "Only this dataset's.") datasetId?: string;
  @optional(() => FitKindEnum, 'Only those of this kind.') kind?: string;
  @optional(() => FitStatus, 'Only those of this status.') status?: string;
  @optional(() => Boolean, 'Whether its dataset has changed since.') isStale?: boolean;
  @optional(() => Boolean, 'Whether it is the current fit of its dataset, kind and mode.') isCurrent?: boolean;
  @optional(() => DateTime, 'Made at or after this time.') since?: Date;
  @optional(() => DateTime, 'Made before this time.') before?: Date;
}

const IS_STALE = sql`(fits.dataset_version < (select version from datasets where id = fits.dataset_id))`;

const whereOf = (filter: FitFilterInput) =>
  and(
    when(filter.designId, (id) => sql`${fits.datasetId} in (select id from datasets where design_id = ${id})`),
    when(filter.datasetId, (id) => eq(fits.datasetId, id)),
    when(filter.kind, (kind) => sql`split_part(${fits.series}, ':', 1) = ${kind}`),
    when(filter.status, (status) => eq(STATUS, status)),
    when(filter.isStale, (isStale) => eq(IS_STALE, isStale)),
    when(filter.isCurrent, (isCurrent) => eq(IS_CURRENT, isCurrent)),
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
