import { Arg, Authorized, Ctx, Field, Float, ID, InputType, Mutation, Query, Resolver } from 'type-graphql';
import { Attribute } from '../../platform/graphql/attributes.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { motors, testRuns } from '../../schema/motors.ts';
import { IdempotencyKeyArg } from '../datasets/idempotency-key.ts';
import { createMotor, createTestRun, updateMotor, updateTestRun } from './motors.ts';
import { Motor, TestRun } from './types.ts';

@InputType('MotorInput', { description: 'A new motor.' })
class MotorInput {
  @Field(() => ID, { description: 'Its design.' }) designId!: string;
  @Field(() => String, { description: 'Unique within the design.' }) serial!: string;
  @Field(() => [Attribute], { nullable: true, description: 'Free attributes.' }) attributes?: Attribute[] | null;
}

@InputType('TestRunChangeInput', { description: 'A field that is left out stays as it is, and null clears it.' })
class TestRunChangeInput {
  @Field(() => String, { nullable: true, description: "The bench's name." }) bench?: string | null;
  @Field(() => Float, { nullable: true, description: 'The test temperature, in °C.' }) temperature?: number | null;
  @Field(() => Float, { nullable: true, description: 'In rpm.' }) speed?: number | null;
  @Field(() => Float, { nullable: true, description: 'The torque, in N·m.' }) load?: number | null;
}

@InputType('TestRunInput', { description: 'A new test run.' })
class TestRunInput extends TestRunChangeInput {
  @Field(() => ID, { description: 'Its dataset.' }) datasetId!: string;
  @Field(() => ID, { description: "A motor of the dataset's design." }) motorId!: string;
}

const MotorPayload = payloadOf('MotorPayload', { motor: [() => Motor, 'The motor.'] });
const TestRunPayload = payloadOf('TestRunPayload', { testRun: [() => TestRun, 'The test run.'] });

@Resolver()
export class MotorOperationResolver {
  @Authorized('viewer')
  @Query(() => Motor, { nullable: true, description: 'A motor. `Design.motor` finds one by its serial number.' })
  motor(@Arg('id', () => ID, { description: 'The motor.' }) id: string, @Ctx() context: Context) {
    return context.byId(motors, id);
  }

  @Authorized('viewer')
  @Query(() => TestRun, { nullable: true, description: 'A test run.' })
  testRun(@Arg('id', () => ID, { description: 'The test run.' }) id: string, @Ctx() context: Context) {
    return context.byId(testRuns, id);
  }

  @Authorized('engineer')
  @Mutation(() => MotorPayload, { description: 'Makes a motor known before any log names it.' })
  async motorCreate(
    @Arg('input', () => MotorInput, { description: 'The motor.' }) input: MotorInput,
    @Ctx() context: Context,
  ) {
    return { motor: await context.write((writing) => createMotor(writing, input)) };
  }

  @Authorized('engineer')
  @Mutation(() => MotorPayload, { description: "Sets a motor's attributes." })
  async motorUpdate(
    @Arg('id', () => ID, { description: 'The motor.' }) id: string,
    @Arg('attributes', () => [Attribute], { description: 'In place of any so far.' }) attributes: Attribute[],
    @Ctx() context: Context,
  ) {
    return { motor: await context.write((writing) => updateMotor(writing, id, attributes)) };
  }

  @Authorized('engineer')
  @Mutation(() => TestRunPayload, { description: "Starts a run, which takes the motor's logs from now on." })
  async testRunCreate(
    @Arg('input', () => TestRunInput, { description: 'The run.' }) input: TestRunInput,
    @IdempotencyKeyArg key: string | null,
    @Ctx() context: Context,
  ) {
    return {
      testRun: await context.byId(testRuns, await context.write((writing) => createTestRun(writing, input, key))),
    };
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
    @Ctx() context: Context,
  ) {
    return { testRun: await context.write((writing) => updateTestRun(writing, id, change, reason ?? null)) };
  }
}
