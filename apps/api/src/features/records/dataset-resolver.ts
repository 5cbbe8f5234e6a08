import { Arg, Args, Ctx, FieldResolver, Float, Resolver, Root } from 'type-graphql';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { Dataset } from '../datasets/types.ts';
import { ageBins } from './age-bins.ts';
import { failureModes, MOST_MODES } from './failure-modes.ts';
import { IsExcludedArg, RecordFilterArgs } from './inputs.ts';
import { countRecordedMotors, listEvents, listRecords } from './lists.ts';
import { MOST_TEMPERATURES, temperaturesOf } from './temperatures.ts';
import { AgeBin, FailureRecordConnection, MotorEventConnection } from './types.ts';

@Resolver(() => Dataset)
export class DatasetRecordsResolver {
  @FieldResolver(() => FailureRecordConnection, {
    complexity: pageCost,
    description: 'Its imported and entered records. What logs come to depends on the criteria: see `Fit.records`.',
  })
  failureRecords(
    @Root() dataset: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @Args(() => RecordFilterArgs) filters: RecordFilterArgs,
    @IsExcludedArg isExcluded: boolean,
    @Ctx() { scope }: Context,
  ) {
    return listRecords(scope, page, dataset, filters, isExcluded);
  }

  @FieldResolver(() => Float, {
    complexity: COST.computed,
    description: 'How many motors its `failureRecords` stand for.',
  })
  recordedMotors(@Root() dataset: DatasetRow, @Ctx() { scope }: Context) {
    return countRecordedMotors(scope, dataset);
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
    @Ctx() { scope }: Context,
  ) {
    return listEvents(scope, page, dataset, motorSerial, isExcluded);
  }

  @FieldResolver(() => [AgeBin], {
    complexity: COST.chart,
    description: 'All its failure records, counted in some dozen equal spans of age from 0. Empty without records.',
  })
  ageBins(@Root() dataset: DatasetRow, @Ctx() { scope }: Context) {
    return ageBins(scope, dataset);
  }

  @FieldResolver(() => [String], {
    complexity: COST.computed,
    description: `Up to ${MOST_MODES} failure modes that its records and events name. A failure detected in a log has the type of its condition for a mode.`,
  })
  failureModes(@Root() dataset: DatasetRow, @Ctx() { scope }: Context) {
    return failureModes(scope, dataset);
  }

  @FieldResolver(() => [Float], {
    complexity: COST.computed,
    description: `The lowest ${MOST_TEMPERATURES} temperatures that its records and test runs name, in °C.`,
  })
  temperatures(@Root() dataset: DatasetRow, @Ctx() { scope }: Context) {
    return temperaturesOf(scope, dataset);
  }
}
