import { and, eq, isNull, sql } from 'drizzle-orm';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Args, Ctx, Field, FieldResolver, Float, ID, ObjectType, Resolver, Root } from 'type-graphql';
import { Attribute, attributeList } from '../../platform/graphql/attributes.ts';
import { connectionOf, PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { pageOf } from '../../platform/graphql/keyset.ts';
import { datasets } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import { imports } from '../../schema/imports.ts';
import { motors, testRuns } from '../../schema/motors.ts';
import type { MotorRow, TestRunRow } from '../../schema/motors.ts';
import { Dataset } from '../datasets/types.ts';
import { Design } from '../designs/types.ts';
import { ImportConnection } from '../imports/types.ts';
import { ChannelArgs, ChannelSeries, channelSeriesOf } from '../logged-motors/channel-series.ts';
import { IncludeRetiredRunsArg, listedRuns } from './retired-runs.ts';

@ObjectType('Motor', { description: 'A serial number of a design. Importing a log makes those that it names.' })
export class Motor {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => String, { description: 'Unique within its design.' }) serial!: string;
  @Field(() => GraphQLDateTimeISO, { description: 'When it was made known.' }) createdAt!: Date;
}

@Resolver(() => Motor)
export class MotorResolver {
  @FieldResolver(() => [Attribute], { description: 'Free attributes.' })
  attributes(@Root() motor: MotorRow) {
    return attributeList(motor.attributes);
  }

  @FieldResolver(() => Design, { description: 'Its design.' })
  design(@Root() { designId }: MotorRow, @Ctx() context: Context) {
    return context.byId(designs, designId);
  }

  @FieldResolver(() => TestRunConnection, { complexity: pageCost, description: 'Its test runs, oldest first.' })
  testRuns(
    @Root() { id }: MotorRow,
    @Args(() => PageArgs) page: PageArgs,
    @IncludeRetiredRunsArg includeRetired: boolean,
    @Ctx() context: Context,
  ) {
    const where = and(eq(testRuns.motorId, id), listedRuns(includeRetired));
    return pageOf(context, page, testRuns, { where, by: ['sequence'] });
  }

  @FieldResolver(() => [ChannelSeries], {
    complexity: COST.wholeFile,
    description: 'For each failure condition, the value that it compares over all its logs. Empty without logs.',
  })
  channelSeries(@Root() motor: MotorRow, @Args(() => ChannelArgs) args: ChannelArgs, @Ctx() context: Context) {
    return channelSeriesOf(context, motor, args);
  }
}
export const MotorConnection = connectionOf('Motor', () => Motor);

@ObjectType('TestRun', { description: "A motor on a bench. A log goes to its motor's latest run in the dataset." })
export class TestRun {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => String, { nullable: true, description: "The bench's name." }) bench?: string;
  @Field(() => Float, { nullable: true, description: 'The test temperature in °C, which an ARRHENIUS analysis uses.' })
  temperature?: number;
  @Field(() => Float, { nullable: true, description: 'In rpm.' }) speed?: number;
  @Field(() => Float, { nullable: true, description: 'The torque, in N·m.' }) load?: number;
  @Field(() => GraphQLDateTimeISO, { description: 'When it was made known.' }) createdAt!: Date;
}

@Resolver(() => TestRun)
export class TestRunResolver {
  @FieldResolver(() => Motor, { description: 'Its motor.' })
  motor(@Root() { motorId }: TestRunRow, @Ctx() context: Context) {
    return context.byId(motors, motorId);
  }

  @FieldResolver(() => Dataset, { description: 'Its dataset.' })
  dataset(@Root() { datasetId }: TestRunRow, @Ctx() context: Context) {
    return context.byId(datasets, datasetId);
  }

  @FieldResolver(() => ImportConnection, {
    complexity: pageCost,
    description: 'Its logs, in the order of their import. An analysis joins them in time order.',
  })
  logs(@Root() { id }: TestRunRow, @Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    const isOwn = sql`${imports.id} in (select import_id from test_run_logs where test_run_id = ${id})`;
    return pageOf(context, page, imports, { where: and(isOwn, isNull(imports.retiredIn)), by: ['addedIn'] });
  }
}
export const TestRunConnection = connectionOf('TestRun', () => TestRun);
