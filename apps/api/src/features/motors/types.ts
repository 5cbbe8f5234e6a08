import { and, eq, isNull, sql } from 'drizzle-orm';
import { datasets } from '../../schema/datasets.ts';
import { Dataset } from '../datasets/types.ts';
import { designs } from '../../schema/designs.ts';
import { Design } from '../designs/types.ts';
import { Attribute, attributeList } from '../../platform/graphql/attributes.ts';
import { connectionOf, PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { Args, COST, Ctx, DateTime, field, Float, ID, objectType, optional, Root } from '../../platform/graphql/declare.ts';
import { pageOf } from '../../platform/graphql/keyset.ts';
import { imports } from '../../schema/imports.ts';
import { ImportConnection } from '../imports/types.ts';
import { ChannelArgs, ChannelSeries, channelSeriesOf } from '../logged-motors/channel-series.ts';
import { includeRetiredRuns, listedRuns } from './retired-runs.ts';
import { motors, testRuns } from '../../schema/motors.ts';
import type { MotorRow, TestRunRow } from '../../schema/motors.ts';

@objectType('Motor', 'A serial number of a design. Importing a log makes those that it names.')
export class Motor {
  @field(() => ID, 'Opaque.') id!: string;
  @field(() => String, 'Unique within its design.') serial!: string;
  @field(() => DateTime, 'When it was made known.') createdAt!: Date;

  @field(() => [Attribute], 'Free attributes.')
  attributes(@Root() motor: MotorRow) {
    return attributeList(motor.attributes);
  }

  @field(() => Design, 'Its design.')
  design(@Root() { designId }: MotorRow, @Ctx() context: Context) {
    return context.byId(designs, designId);
  }

  @field(() => TestRunConnection, 'Its test runs, oldest first.', pageCost)
  testRuns(
    @Root() { id }: MotorRow,
    @Args(() => PageArgs) page: PageArgs,
    @includeRetiredRuns includeRetired: boolean,
    @Ctx() context: Context,
  ) {
    const where = and(eq(testRuns.motorId, id), listedRuns(includeRetired));
    return pageOf(context, page, testRuns, { where, by: ['sequence'] });
  }

  @field(
    () => [ChannelSeries],
    'For each failure condition, the value that it compares over all its logs. Empty without logs.',
    COST.wholeFile,
  )
  channelSeries(@Root() motor: MotorRow, @Args(() => ChannelArgs) args: ChannelArgs, @Ctx() context: Context) {
    return channelSeriesOf(context, motor, args);
  }
}
export const MotorConnection = connectionOf('Motor', () => Motor);

@objectType('TestRun', "A motor on a bench. A log goes to its motor's latest run in the dataset.")
export class TestRun {
  @field(() => ID, 'Opaque.') id!: string;
  @optional(() => String, "The bench's name.") bench?: string;
  @optional(() => Float, 'The test temperature in °C, which an ARRHENIUS analysis uses.') temperature?: number;
  @optional(() => Float, 'In rpm.') speed?: number;
  @optional(() => Float, 'The torque, in N·m.') load?: number;
  @field(() => DateTime, 'When it was made known.') createdAt!: Date;

  @field(() => Motor, 'Its motor.')
  motor(@Root() { motorId }: TestRunRow, @Ctx() context: Context) {
    return context.byId(motors, motorId);
  }

  @field(() => Dataset, 'Its dataset.')
  dataset(@Root() { datasetId }: TestRunRow, @Ctx() context: Context) {
    return context.byId(datasets, datasetId);
  }

  @field(
    () => ImportConnection,
    'Its logs, in the order of their import. An analysis joins them in time order.',
    pageCost,
  )
  logs(@Root() { id }: TestRunRow, @Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    const isOwn = sql`${imports.id} in (select import_id from test_run_logs where test_run_id = ${id})`;
    return pageOf(context, page, imports, { where: and(isOwn, isNull(imports.retiredIn)), by: ['addedIn'] });
  }
}
export const TestRunConnection = connectionOf('TestRun', () => TestRun);
