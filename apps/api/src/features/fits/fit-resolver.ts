import { Arg, Args, Authorized, Ctx, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import { PageArgs, pageCost, pageCostPlus } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import type { FitRow } from '../../schema/fits.ts';
import type { JobRow } from '../../schema/jobs.ts';
import { subjectIdOf, type EntryRow } from '../audit/entry-row.ts';
import { AuditEntry } from '../audit/types.ts';
import { findDataset, homeOf } from '../datasets/service.ts';
import { Dataset } from '../datasets/types.ts';
import { Design } from '../designs/types.ts';
import { Job } from '../jobs/types.ts';
import { findRecordRevision } from '../records/revisions.ts';
import { FailureRecord } from '../records/types.ts';
import { changesOf } from './changes.ts';
import { isHeadline } from './headline.ts';
import { FitFilterInput, FitStatusEnum } from './inputs.ts';
import { isTrial } from './series.ts';
import { findFit, lineOfFit, listFits, listTrend, listUsedRecords, ownTargetsOf, statusOfFit } from './service.ts';
import { isStale, whyStale } from './staleness.ts';
import { FitChanges, FitRecord, FitRecordConnection } from './trace-types.ts';
import { Fit, FitConnection } from './types.ts';

/** Finds fits, and says where each stands. */
@Resolver(() => Fit)
export class FitResolver {
  @Authorized('viewer')
  @Query(() => Fit, { nullable: true, description: 'A fit.' })
  fit(@Arg('id', () => ID, { description: 'Its id.' }) id: string, @Ctx() { scope }: Context) {
    return findFit(scope, id);
  }

  @Authorized('viewer')
  @Query(() => FitConnection, { complexity: pageCost, description: 'Fits of any design.' })
  fits(
    @Args(() => PageArgs) page: PageArgs,
    @Arg('filter', () => FitFilterInput, { nullable: true, description: 'Which ones.' }) filter: FitFilterInput | null,
    @Arg('newestFirst', () => Boolean, { defaultValue: true, description: 'Their order.' }) newestFirst: boolean,
    @Ctx() { scope }: Context,
  ) {
    return listFits(scope, page, filter ?? {}, newestFirst);
  }

  @FieldResolver(() => Dataset, { description: 'What was analysed.' })
  dataset(@Root() fit: FitRow, @Ctx() { scope }: Context) {
    return findDataset(scope, fit.datasetId);
  }

  @FieldResolver(() => Design, { description: "Its dataset's design." })
  async design(@Root() fit: FitRow, @Ctx() { scope }: Context) {
    return (await homeOf(scope, fit)).design;
  }

  @FieldResolver(() => FitStatusEnum, { description: 'What its reviews come to.' })
  status(@Root() { id }: FitRow, @Ctx() { scope }: Context) {
    return statusOfFit(scope, id);
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether it is a what-if, which is never current, the headline or a point of the history.',
  })
  isTrial(@Root() fit: FitRow) {
    return isTrial(fit);
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether its dataset or its mission has changed since, or this release would find another result.',
  })
  isStale(@Root() fit: FitRow, @Ctx() { scope }: Context) {
    return isStale(scope, fit.id);
  }

  @FieldResolver(() => MessageType, {
    nullable: true,
    complexity: 2,
    description:
      'Null unless it is stale: `fit_stale_since`, `fit_mission_revised`, `fit_outdated` or `fit_not_checked`.',
  })
  whyStale(@Root() fit: FitRow, @Ctx() { scope }: Context) {
    return whyStale(scope, fit);
  }

  @FieldResolver(() => Boolean, { complexity: 5, description: "Whether it is its dataset's `headlineFit`." })
  isHeadline(@Root() { id }: FitRow, @Ctx() { scope }: Context) {
    return isHeadline(scope, id);
  }

  @FieldResolver(() => String, {
    nullable: true,
    description:
      'The same for the fits on one line of a history: those of one kind and mode, under the same conditions in service. Opaque. Null for a trial.',
  })
  series(@Root() fit: FitRow, @Ctx() { scope }: Context) {
    return isTrial(fit) ? null : lineOfFit(scope, fit.id);
  }

  @FieldResolver(() => FitChanges, {
    nullable: true,
    description:
      'What changed since the point before it in its `series`, passing over withdrawn fits. Null for the first, and for a trial.',
  })
  changes(@Root() fit: FitRow, @Ctx() { scope }: Context) {
    return changesOf(scope, fit);
  }

  @FieldResolver(() => FitConnection, {
    complexity: pageCost,
    description: 'The points of its `series` up to itself, newest first, without withdrawn fits.',
  })
  trend(@Root() fit: FitRow, @Args(() => PageArgs) page: PageArgs, @Ctx() { scope }: Context) {
    return listTrend(scope, page, fit);
  }

  @FieldResolver(() => [String], {
    complexity: 5,
    description:
      "The targets that its analysis was started with. Empty if it had none, or took its design's requirements.",
  })
  ownTargets(@Root() fit: FitRow, @Ctx() { scope }: Context) {
    return ownTargetsOf(scope, fit);
  }

  @FieldResolver(() => FitRecordConnection, {
    complexity: pageCostPlus(COST.computed),
    description: 'The records that it used, with their evidence.',
  })
  records(@Root() fit: FitRow, @Args(() => PageArgs) page: PageArgs, @Ctx() { scope }: Context) {
    return listUsedRecords(scope, page, fit);
  }
}

@Resolver(() => FitRecord)
export class FitRecordResolver {
  @FieldResolver(() => FailureRecord, {
    nullable: true,
    complexity: 5,
    description: 'That revision of it. Null if it was detected.',
  })
  failureRecord(@Root() { failureRecordId, revision }: FitRecord, @Ctx() { scope }: Context) {
    return failureRecordId && findRecordRevision(scope, failureRecordId, revision!);
  }
}

@Resolver(() => Job)
export class JobFitResolver {
  @FieldResolver(() => Fit, { nullable: true, description: 'What a successful analysis made.' })
  fit(@Root() { fitId }: JobRow, @Ctx() { scope }: Context) {
    return findFit(scope, fitId);
  }
}

@Resolver(() => AuditEntry)
export class AuditEntryFitResolver {
  @FieldResolver(() => Fit, { nullable: true, description: 'The fit that it is about.' })
  fit(@Root() row: EntryRow, @Ctx() { scope }: Context) {
    return findFit(scope, subjectIdOf(row, 'fit'));
  }
}
