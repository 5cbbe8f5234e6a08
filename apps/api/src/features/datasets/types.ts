import { and, eq, isNull } from 'drizzle-orm';
import { designs } from '../../schema/designs.ts';
import { Design } from '../designs/types.ts';
import { SeriesArgs } from '../fits/series-args.ts';
import { Fit, FitConnection } from '../fits/types.ts';
import { currentFit, history } from '../fits/view.ts';
import { connectionOf, PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import {
  arg,
  Args,
  Ctx,
  DateTime,
  field,
  ID,
  Int,
  objectType,
  optional,
  optionalArg,
  Root,
} from '../../platform/graphql/declare.ts';
import { normalName } from '../../platform/errors/input-checks.ts';
import { pageOf, when } from '../../platform/graphql/keyset.ts';
import { imports } from '../../schema/imports.ts';
import { ImportConnection } from '../imports/types.ts';
import { includeRetiredRuns, listedRuns } from '../motors/retired-runs.ts';
import { testRuns } from '../../schema/motors.ts';
import { TestRunConnection } from '../motors/types.ts';
import { listsExcluded, RecordFilterArgs } from '../records/inputs.ts';
import { failureRecords, motorEvents } from '../../schema/records.ts';
import { FailureRecordConnection, MotorEventConnection } from '../records/types.ts';
import { validIn } from '../records/validity.ts';
import type { DatasetRow } from '../../schema/datasets.ts';

@objectType('Dataset', 'What an engineer analyses, such as one endurance campaign or the field returns.')
export class Dataset {
  @field(() => ID, 'Opaque.') id!: string;
  @field(() => String, 'Unique within its design.') name!: string;
  @optional(() => String, 'Of all its times, such as h or km. Null until it is given, or the first data settle it.')
  timeUnit?: string;
  @field(() => Int, 'Raised by each change to its data.') version!: number;
  @field(() => Boolean, 'Whether it is closed to writes.') isArchived!: boolean;
  @field(() => DateTime, 'When it was made.') createdAt!: Date;

  @field(() => Design, 'Its design.')
  design(@Root() { designId }: DatasetRow, @Ctx() context: Context) {
    return context.byId(designs, designId);
  }

  @field(
    () => FailureRecordConnection,
    'Its imported and entered records. What logs come to depends on the criteria: see `Fit.records`.',
    pageCost,
  )
  failureRecords(
    @Root() dataset: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @Args(() => RecordFilterArgs) filters: RecordFilterArgs,
    @listsExcluded isExcluded: boolean,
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

  @field(
    () => MotorEventConnection,
    'What the lab knows of its logged motors, in the order in which it was added.',
    pageCost,
  )
  motorEvents(
    @Root() dataset: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('motorSerial', () => String, "Only this motor's.") motorSerial: string | null,
    @listsExcluded isExcluded: boolean,
    @Ctx() context: Context,
  ) {
    const where = and(
      validIn(motorEvents, dataset, isExcluded),
      when(motorSerial, (serial) => eq(motorEvents.motorSerial, normalName(serial))),
    );
    return pageOf(context, page, motorEvents, { where, by: ['addedIn', 'position'] });
  }

  @field(() => TestRunConnection, 'Its test runs, oldest first.', pageCost)
  testRuns(
    @Root() { id }: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @includeRetiredRuns includeRetired: boolean,
    @Ctx() context: Context,
  ) {
    const where = and(eq(testRuns.datasetId, id), listedRuns(includeRetired));
    return pageOf(context, page, testRuns, { where, by: ['sequence'] });
  }

  @field(() => ImportConnection, 'Its files, oldest first.', pageCost)
  imports(
    @Root() { id }: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @arg('includeRetired', () => Boolean, 'Whether to list those that no longer count too.', false)
    includeRetired: boolean,
    @Ctx() context: Context,
  ) {
    const where = and(eq(imports.datasetId, id), includeRetired ? undefined : isNull(imports.retiredIn));
    return pageOf(context, page, imports, { where, by: ['addedIn'] });
  }

  @optional(() => Fit, 'Its latest approved fit, else its latest draft. It may be stale.', 5)
  currentFit(@Root() { id }: DatasetRow, @Args(() => SeriesArgs) series: SeriesArgs, @Ctx() context: Context) {
    return currentFit(context, id, series);
  }

  @field(() => FitConnection, "Its fits of one kind, oldest first. Each one's `changes` says what moved it.", pageCost)
  parameterHistory(
    @Root() { id }: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @Args(() => SeriesArgs) series: SeriesArgs,
    @arg('newestFirst', () => Boolean, 'Whether to turn the order round.', false) newestFirst: boolean,
    @Ctx() context: Context,
  ) {
    return history(context, id, series, page, newestFirst);
  }
}
export const DatasetConnection = connectionOf('Dataset', () => Dataset);
