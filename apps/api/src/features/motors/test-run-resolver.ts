import { Arg, Args, Authorized, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { ExpectedArg } from '../../platform/graphql/expected-arg.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import type { TestRunRow } from '../../schema/motors.ts';
import { findDataset } from '../datasets/service.ts';
import { Dataset, IdempotencyKeyArg } from '../datasets/types.ts';
import { IncludeRetiredRunsArg, TestRunChangeInput, TestRunInput } from './inputs.ts';
import { findMotor } from './motors.ts';
import { createTestRun, findTestRun, listTestRuns, updateTestRun } from './test-runs.ts';
import { Motor, TestRun, TestRunConnection } from './types.ts';

const TestRunPayload = payloadOf('TestRunPayload', { testRun: [() => TestRun, 'The test run.'] });

@Resolver(() => TestRun)
export class TestRunResolver {
  @Authorized('viewer')
  @Query(() => TestRun, { nullable: true, description: 'A test run.' })
  testRun(@Arg('id', () => ID, { description: 'The test run.' }) id: string, @Ctx() { scope }: Context) {
    return findTestRun(scope, id);
  }

  @Authorized('engineer')
  @Mutation(() => TestRunPayload, { description: "Starts a run, which takes the motor's logs from now on." })
  async testRunCreate(
    @Arg('input', () => TestRunInput, { description: 'The run.' }) input: TestRunInput,
    @IdempotencyKeyArg key: string | null,
    @Ctx() { scope }: Context,
  ) {
    const id = await createTestRun(scope, input, key);
    return { testRun: await findTestRun(scope, id) };
  }

  @Authorized('engineer')
  @Mutation(() => TestRunPayload, {
    description: "Changes a run's bench or conditions, which makes its dataset's fits stale.",
  })
  async testRunUpdate(
    @Arg('id', () => ID, { description: 'The test run.' }) id: string,
    @Arg('change', () => TestRunChangeInput, { description: 'What to change.' }) change: TestRunChangeInput,
    @Arg('reason', () => String, {
      nullable: true,
      description: 'Why. It is needed to alter or clear a temperature that was set.',
    })
    reason: string | null | undefined,
    @ExpectedArg('bench, temperature, speed, load') expected: unknown,
    @Ctx() { scope }: Context,
  ) {
    return { testRun: await updateTestRun(scope, id, change, reason ?? null, expected) };
  }

  @FieldResolver(() => Motor, { description: 'Its motor.' })
  motor(@Root() { motorId }: TestRunRow, @Ctx() { scope }: Context) {
    return findMotor(scope, motorId);
  }

  @FieldResolver(() => Dataset, { description: 'Its dataset.' })
  dataset(@Root() { datasetId }: TestRunRow, @Ctx() { scope }: Context) {
    return findDataset(scope, datasetId);
  }
}

@Resolver(() => Dataset)
export class DatasetTestRunsResolver {
  @FieldResolver(() => TestRunConnection, { complexity: pageCost, description: 'Its test runs, oldest first.' })
  testRuns(
    @Root() { id }: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @IncludeRetiredRunsArg includeRetired: boolean,
    @Ctx() { scope }: Context,
  ) {
    return listTestRuns(scope, page, 'datasetId', id, includeRetired);
  }
}
