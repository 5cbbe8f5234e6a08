import { and, eq, isNull } from 'drizzle-orm';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Arg, Args, Ctx, Field, FieldResolver, ID, Int, ObjectType, Resolver, Root } from 'type-graphql';
import { normalName } from '../../platform/errors/input-checks.ts';
import { connectionOf, PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { pageOf, when } from '../../platform/graphql/keyset.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import { imports } from '../../schema/imports.ts';
import { testRuns } from '../../schema/motors.ts';
import { failureRecords, motorEvents } from '../../schema/records.ts';
import { Design } from '../designs/types.ts';
import { SeriesArgs } from '../fits/series-args.ts';
import { Fit, FitConnection } from '../fits/types.ts';
import { currentFit, history } from '../fits/view.ts';
import { ImportConnection } from '../imports/types.ts';
import { IncludeRetiredRunsArg, listedRuns } from '../motors/retired-runs.ts';
import { TestRunConnection } from '../motors/types.ts';
import { IsExcludedArg, RecordFilterArgs } from '../records/inputs.ts';
import { FailureRecordConnection, MotorEventConnection } from '../records/types.ts';
import { validIn } from '../records/validity.ts';

@ObjectType('Dataset', {
  description: 'What an engineer analyses, such as one endurance campaign or the field returns.',
})
export class Dataset {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => String, { description: 'Unique within its design.' }) name!: string;
  @Field(() => String, {
    nullable: true,
    description: 'Of all its times, such as h or km. Null until it is given, or the first data settle it.',
  })
  timeUnit?: string;
  @Field(() => Int, { description: 'Raised by each change to its data.' }) version!: number;
  @Field(() => Boolean, { description: 'Whether it is closed to writes.' }) isArchived!: boolean;
  @Field(() => GraphQLDateTimeISO, { description: 'When it was made.' }) createdAt!: Date;
}

@Resolver(() => Dataset)
export class DatasetResolver {
  @FieldResolver(() => Design, { description: 'Its design.' })
  design(@Root() { designId }: DatasetRow, @Ctx() context: Context) {
    return context.byId(designs, designId);
  }

  @FieldResolver(() => FailureRecordConnection, {
    complexity: pageCost,
    description: 'Its imported and entered records. What logs come to depends on the criteria: see `Fit.records`.',
  })
  failureRecords(
    @Root() dataset: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @Args(() => RecordFilterArgs) filters: RecordFilterArgs,
    @IsExcludedArg isExcluded: boolean,
    @Ctx() context: Context,
  ) {
    const filter = and(
      when(filters.status, (status) => eq(failureRecords.status, status)),
      when(filters.mode, (mode) => eq(failureRecords.mode, normalName(mode))),
      when(filters.motorSerial, (serial) => eq(failureRecords.motorSerial, normalName(serial))),
    );
    return pageOf(context, page, failureRecords, {
      where: and(validIn(failureRecords, dataset, isExcluded), filter),
      by: filters.orderBy === 'added' ? ['addedIn', 'position'] : ['time', 'addedIn', 'position'],
      isDescending: filters.orderBy === 'longest',
      total: filter || isExcluded ? undefined : () => dataset.recordCount,
    });
  }

  @FieldResolver(() => MotorEventConnection, {
    complexity: pageCost,
    description: 'What the lab knows of its logged motors, in the order in which it was added.',
  })
  motorEvents(
    @Root() dataset: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('motorSerial', () => String, { nullable: true, description: "Only this motor's." }) motorSerial: string | null,
    @IsExcludedArg isExcluded: boolean,
    @Ctx() context: Context,
  ) {
    const where = and(
      validIn(motorEvents, dataset, isExcluded),
      when(motorSerial, (serial) => eq(motorEvents.motorSerial, normalName(serial))),
    );
    return pageOf(context, page, motorEvents, { where, by: ['addedIn', 'position'] });
  }

  @FieldResolver(() => TestRunConnection, { complexity: pageCost, description: 'Its test runs, oldest first.' })
  testRuns(
    @Root() { id }: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @IncludeRetiredRunsArg includeRetired: boolean,
    @Ctx() context: Context,
  ) {
    const where = and(eq(testRuns.datasetId, id), listedRuns(includeRetired));
    return pageOf(context, page, testRuns, { where, by: ['sequence'] });
  }

  @FieldResolver(() => ImportConnection, { complexity: pageCost, description: 'Its files, oldest first.' })
  imports(
    @Root() { id }: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('includeRetired', () => Boolean, {
      defaultValue: false,
      description: 'Whether to list those that no longer count too.',
    })
    includeRetired: boolean,
    @Ctx() context: Context,
  ) {
    const where = and(eq(imports.datasetId, id), includeRetired ? undefined : isNull(imports.retiredIn));
    return pageOf(context, page, imports, { where, by: ['addedIn'] });
  }

  @FieldResolver(() => Fit, {
    nullable: true,
    complexity: 5,
    description: 'Its latest approved fit, else its latest draft. It may be stale.',
  })
  currentFit(@Root() { id }: DatasetRow, @Args(() => SeriesArgs) series: SeriesArgs, @Ctx() context: Context) {
    return currentFit(context, id, series);
  }

  @FieldResolver(() => FitConnection, {
    complexity: pageCost,
    description: "Its fits of one kind, oldest first. Each one's `changes` says what moved it.",
  })
  parameterHistory(
    @Root() { id }: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @Args(() => SeriesArgs) series: SeriesArgs,
    @Arg('newestFirst', () => Boolean, { defaultValue: false, description: 'Whether to turn the order round.' })
    newestFirst: boolean,
    @Ctx() context: Context,
  ) {
    return history(context, id, series, page, newestFirst);
  }
}
export const DatasetConnection = connectionOf('Dataset', () => Dataset);
